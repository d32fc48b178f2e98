// Cuts a job into pieces, and works out the requests of each.

import { addBusinessDays, businessDaysIn } from '../../engine/calendar/business-days.ts';
import { addDays, daysBetween, type IsoDate } from '../../engine/calendar/iso-date.ts';
import { addMonths, monthOf, monthsBetween } from '../../engine/calendar/iso-month.ts';
import { byText, groupBy, range } from '../../engine/collections.ts';
import { COMMODITIES, type CommodityId } from '../../engine/contracts/commodities.ts';
import { contractOf } from '../../engine/contracts/contract.ts';
import { type ProductId, PRODUCTS } from '../../engine/contracts/products.ts';
import { exchangeCodesOf } from '../../engine/listing/exchange-codes.ts';
import { type Days, earlier, later, type Want } from './job.ts';
import { instantOf, type Query } from './protocol.ts';

/** The products that are wanted for the same days, and are asked for together. */
export interface Piece<Id> extends Days {
  readonly ids: readonly Id[];
}

/** A request that breaks off is still billed, so this bounds what one failure can waste. */
export const DAYS_IN_PIECE = { futures: 366, options: 31 };

/** The exchange lists grain futures some four years ahead. */
const MONTHS_AHEAD = 60;

/**
 * A final settlement arrives that evening or, for a Friday, on Sunday, and the open interest on the
 * next business morning. One more day allows for a correction.
 */
const BUSINESS_DAYS_UNTIL_FINAL = 2;

function cut({ from, to }: Days, length: number): Days[] {
  return range(0, Math.floor(daysBetween(from, to) / length)).map((index) => ({
    from: addDays(from, index * length),
    to: earlier(addDays(from, (index + 1) * length - 1), to),
  }));
}

/** The parts of `wants` that lie within `available` and have a business day, the earliest first. */
export function piecesOf<Id>(
  wants: readonly Want<Id>[],
  available: Days,
  length: number,
): Piece<Id>[] {
  const pieces = wants.flatMap(({ id, from, to }) =>
    cut({ from: later(from, available.from), to: earlier(to, available.to) }, length).map(
      (days) => ({ id, ...days }),
    ),
  );
  return [...groupBy(pieces, ({ from, to }) => from + to).values()]
    .map((alike) => ({ from: alike[0].from, to: alike[0].to, ids: alike.map(({ id }) => id) }))
    .filter(({ from, to }) => businessDaysIn(from, to).length > 0)
    .sort((a, b) => byText(a.from, b.from));
}

/**
 * Every outright month that may have been listed, with one digit of its year and with two, since
 * the exchange uses both. Their parent is no use, because it would bring every spread as well.
 */
function futuresSymbols({ ids, from, to }: Piece<CommodityId>): string[] {
  const months = range(0, monthsBetween(monthOf(from), monthOf(to)) + MONTHS_AHEAD).map((count) =>
    addMonths(monthOf(from), count),
  );
  return ids
    .flatMap((id) => months.map((month) => contractOf(COMMODITIES[id], month)))
    .flatMap((contract) => (contract.ok ? [contract.value.id] : []))
    .flatMap((id) => [id.slice(0, -2) + id.slice(-1), id]);
}

export const parentsOf = (ids: readonly ProductId[]): string[] =>
  ids.flatMap((id) => exchangeCodesOf(PRODUCTS[id]).map(({ globex }) => `${globex}.OPT`));

const timesOf = (first: IsoDate, last: IsoDate, latestEnd: string) => ({
  start: instantOf(first),
  end: earlier(instantOf(addDays(last, 1)), latestEnd),
});

const statisticsOf = ({ from, to }: Days, latestEnd: string) =>
  ({
    schema: 'statistics',
    ...timesOf(from, addBusinessDays(to, BUSINESS_DAYS_UNTIL_FINAL), latestEnd),
  }) as const;

export const futuresQuery = (piece: Piece<CommodityId>, latestEnd: string): Query => ({
  ...statisticsOf(piece, latestEnd),
  symbols: futuresSymbols(piece),
  symbolType: 'raw_symbol',
});

/** The definitions say what each option's symbol stands for, and the statistics give its prices. */
export function optionQueries(
  days: Days,
  parents: readonly string[],
  latestEnd: string,
): [definitions: Query, statistics: Query] {
  const symbols = { symbols: parents, symbolType: 'parent' } as const;
  return [
    { schema: 'definition', ...timesOf(days.from, days.to, latestEnd), ...symbols },
    { ...statisticsOf(days, latestEnd), ...symbols },
  ];
}
