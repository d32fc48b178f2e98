import { isBusinessDay } from '../../engine/calendar/business-days.ts';
import { formatDate } from '../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { FIRST_PRICE_DATE } from '../../engine/calendar/trade-date.ts';
import { memoize } from '../../engine/collections.ts';
import type { MarketRow } from '../../engine/market/market.ts';
import type { Other } from '../cells/other-markets.ts';
import { distinctCells } from '../grid/column-values.ts';
import { Report, type Skip, type Tally } from '../grid/report.ts';
import { COMBINATIONS, FROM_DOLLARS } from '../grid/tallies.ts';
import { InstrumentReader } from '../rows/instrument-reader.ts';
import { RowReader } from '../rows/row-reader.ts';
import { skipOther } from '../rows/row-subject.ts';
import { futuresAreInDollars } from '../rows/row-unit.ts';
import { whyUnlikely } from './unlikely-prices.ts';
import type { Layout, LayoutContext } from './layout.ts';
import type { MarketField } from './market-columns.ts';
import { foreignUnitRefusal, isForeignUnit } from './price-columns.ts';
import { SettlementReader } from './settlement-reader.ts';
import { wantedStatistics } from './statistics.ts';
import type { TradeDays } from './trade-days.ts';

export interface ReadRow extends MarketRow {
  readonly line: number;
  /** The price failed a check of likelihood, and the user has chosen to keep it. */
  readonly isUnlikely: boolean;
}

const OFF_CALENDAR: Tally = (rows, days) =>
  `Skipped ${rows} dated before 2008 or on a closed day (${days}).`;
export const OPEN_SESSION: Tally = (rows, days) =>
  `Skipped ${rows} of ${days}, since that day’s session had not closed when the file was made.`;
const OTHER_STATISTICS: Tally = (rows, kinds) =>
  `Skipped ${rows} of figures other than settlements (${kinds}).`;
const NO_PRICE: Skip = { reason: (rows) => `Skipped ${rows} without a price.` };
const UNUSED_SIDES: Skip = {
  reason: (rows) =>
    `Skipped ${rows} without a price. A bid and an offer count only for an option that has both.`,
};
const MINIS: Skip = {
  reason: (rows) =>
    `Skipped ${rows} of minis, which settle at the same prices as the full contracts.`,
};

const isPriceDay = memoize((date: IsoDate) => date >= FIRST_PRICE_DATE && isBusinessDay(date));

export interface BlockJob extends TradeDays {
  readonly row: RowReader<MarketField>;
  readonly layout: Layout;
  /** Other blocks use the same rows, so this block's cells may be empty in some of them. */
  readonly sharesRows: boolean;
}

export function blockRows(
  { row, layout, dayOf, openSession, sharesRows }: BlockJob,
  { hints, ask }: LayoutContext,
  report: Report,
): ReadRow[] {
  const rows: ReadRow[] = [];
  const { date: dateColumn, fetched, statistic, settle, unit } = row.columns;
  const instruments = new InstrumentReader(row, layout);
  const wanted =
    statistic === undefined ? undefined : wantedStatistics(distinctCells(row.section, statistic));

  const dateOfRow = (): IsoDate => {
    if (layout.date) return layout.date;
    if (layout.stamp) return row.checkedAt(settle, dayOf(layout.stamp));
    // A row's own observation date wins over the day on which it was fetched.
    const column = fetched === undefined || row.textAt(dateColumn) ? dateColumn : fetched;
    const text = row.textAt(column);
    return text ? row.checkedAt(column, dayOf(text)) : row.failAt(column, 'The date is missing.');
  };
  const settlements = new SettlementReader(row, {
    allowUnlikely: true,
    futuresInDollars:
      !sharesRows && futuresAreInDollars(row, settle, () => instruments.read(dateOfRow())),
    onConvert: () => report.count(FROM_DOLLARS),
  });

  const passOver = (other: Other): Skip => {
    if (layout.symbol && sharesRows && !row.has('commodity'))
      report.note(`Skipped the column ${layout.symbol}, which belongs to another market.`);
    if (other.standing === 'combination' && !(other.cause && row.text('strike')))
      return { reason: COMBINATIONS, name: other.name };
    return skipOther(other, hints.skipUnknown, () => ask('skipUnknown'));
  };

  row.forEach(report, () => {
    if (sharesRows && !row.textAt(settle) && !row.text('bid')) return NO_PRICE;
    if (wanted && !wanted.has(row.textAt(statistic)))
      return { reason: OTHER_STATISTICS, name: row.textAt(statistic) };
    const date = dateOfRow();
    if (!isPriceDay(date)) return { reason: OFF_CALENDAR, name: date };
    if (openSession.hasRow(date)) return { reason: OPEN_SESSION, name: formatDate(date) };

    const found = instruments.read(date);
    if (found.kind === 'other') return passOver(found);
    const { instrument } = found;
    if (instrument.kind === 'futures' && instrument.mini) return MINIS;
    if (unit !== undefined && isForeignUnit(row.textAt(unit)))
      row.failAt(unit, foreignUnitRefusal(row.textAt(unit)));
    const settlement = settlements.read(found);
    if (!settlement) return row.text('bid') || row.text('ask') ? UNUSED_SIDES : NO_PRICE;
    const reason = whyUnlikely({ date, instrument, settlement });
    if (reason) ask('keepUnlikely');
    if (reason && !hints.keepUnlikely) row.failAt(settle, reason);
    rows.push({ date, instrument, settlement, line: row.line, isUnlikely: reason !== undefined });
    return undefined;
  });
  return rows;
}
