import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { memoize } from '../../engine/collections.ts';
import { mightBeGrain, namesStrategy } from '../cells/other-markets.ts';
import { rootOf } from '../cells/roots.ts';
import { sampleOf } from '../grid/column-values.ts';
import type { Skip, Tally } from '../grid/report.ts';
import { GROUPS, OTHER_MARKETS, TOTALS } from '../grid/tallies.ts';
import { RowReader } from '../rows/row-reader.ts';
import { isClosed } from './closed-rows.ts';
import type { PositionField } from './position-columns.ts';
import type { PositionTable } from './position-tables.ts';
import { isNotFutures, isNotOpen, isPositionRecord } from './row-kinds.ts';
import { totalChecker } from './total-rows.ts';

const EMPTY: Skip = { reason: (rows) => `Skipped ${rows} with nothing in the tables’ columns.` };
const DETAILS: Skip = {
  reason: (rows) => `Skipped ${rows} of lots or trades, which other rows already count.`,
};
const NOT_OPEN: Tally = (rows, names) =>
  `Skipped ${rows} of closed positions or unfilled orders (${names}).`;
export const CLOSED: Skip = { reason: (rows) => `Skipped ${rows} of closed trades.` };

/** Returns a function that gives any reason to skip the current row before it is read. */
export function skipper(
  row: RowReader<PositionField>,
  table: PositionTable,
  today?: IsoDate,
): () => Skip | undefined {
  const { section, columns } = row;
  const details = sampleOf(section, columns.detail);
  // An order's row repeats its executions, just as a summary's row repeats its lots.
  const whole =
    details.find(isPositionRecord) ??
    [/^summary$/i, /^order$/i, /^(execution|trade)$/i]
      .map((pattern) => details.find((detail) => pattern.test(detail)))
      .find(Boolean);
  const isTotal = totalChecker(row);
  const isStock = memoize(isNotFutures);
  const namesGroup = memoize((text: string) => !!rootOf(text) || namesStrategy(text));
  const hasLots = () => !!(row.text('quantity') || row.text('long') || row.text('short'));

  return () => {
    const symbol = row.text('instrument');
    const assetClass = row.text('assetClass');
    if (table.sharesRows && !symbol && !hasLots()) return EMPTY;
    if (isTotal()) return { reason: TOTALS };
    if (whole && row.text('detail') && row.text('detail') !== whole) return DETAILS;
    if (row.has('status') && isNotOpen(row.text('status')))
      return { reason: NOT_OPEN, name: row.text('status') };
    if (isStock(assetClass) || (assetClass === 'OPT' && !mightBeGrain(symbol)))
      return { reason: OTHER_MARKETS, name: symbol || assetClass };
    if (isClosed(row, table, today)) return CLOSED;
    return namesGroup(symbol) && !row.text('month') && !hasLots() ? { reason: GROUPS } : undefined;
  };
}
