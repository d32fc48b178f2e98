import { type IsoDate, yearOf } from '../../engine/calendar/iso-date.ts';
import { monthOf } from '../../engine/calendar/iso-month.ts';
import { groupBy } from '../../engine/collections.ts';
import type { Commodity } from '../../engine/contracts/commodities.ts';
import type { OptionsAddress, PartAddress } from './part-address.ts';

/** Which of the stored prices a screen's figures can depend on. */
export interface Needs {
  readonly date: IsoDate;
  /** The commodities whose options are shown or held. */
  readonly commodities: ReadonlySet<Commodity>;
  /** The earliest year of delivery whose futures are needed for those commodities. */
  readonly firstYear: number;
  /** The symbols in the book, whose options are marked on every day since they were traded. */
  readonly held: ReadonlySet<string>;
  /** The series' id, if the screen prices the options of only one series outside the book. */
  readonly onlySeries?: string;
}

/** A series is listed for up to two years, and inherits strikes from others that were listed with it. */
const YEARS_BACK = 2;

/** Of the months in which an option symbol has quotes, a chain looks through this many. */
const QUOTED_MONTHS = 3;

/** The first year of delivery whose futures the figures of one trade date can depend on. */
export const firstRecentYear = (date: IsoDate): number => yearOf(date) - YEARS_BACK;

function neededOfOneSymbol<Part extends OptionsAddress>(parts: Part[], needs: Needs): Part[] {
  const months = [...new Set(parts.map(({ month }) => month))].sort();
  // Of a series that is not priced, the latest month is enough to show that it has quotes.
  const isPriced = parts.some(
    ({ symbol, isSpreadOption }) => !isSpreadOption || symbol === (needs.onlySeries ?? symbol),
  );
  const latest = months.slice(isPriced ? -QUOTED_MONTHS : -1);
  return parts.filter(
    ({ symbol, month, expiry, commodities }) =>
      needs.held.has(symbol) ||
      (expiry >= needs.date &&
        latest.includes(month) &&
        commodities.some((commodity) => needs.commodities.has(commodity))),
  );
}

/**
 * The parts that meet the needs. This year's and later futures of every commodity are among them, so
 * that no price on the page is a sample merely because the real one was not asked for.
 */
export function neededParts<Part extends PartAddress>(
  parts: readonly Part[],
  needs: Needs,
): Part[] {
  const thisYear = yearOf(needs.date);
  const futures = parts.filter(
    (part) =>
      part.kind === 'futures' &&
      part.year >= (needs.commodities.has(part.commodity) ? needs.firstYear : thisYear),
  );
  const options = parts.filter(
    (part): part is Part & OptionsAddress =>
      part.kind === 'options' && part.month <= monthOf(needs.date),
  );
  const bySymbol = groupBy(options, ({ symbol }) => symbol);
  return [...futures, ...[...bySymbol.values()].flatMap((own) => neededOfOneSymbol(own, needs))];
}
