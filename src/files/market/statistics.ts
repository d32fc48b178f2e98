import { plainName } from '../grid/columns.ts';

const SETTLEMENT = /^(px|daily|final)?settle(ment)?(price)?$/;
const CLOSE = /^(px)?(close|closing|last)(price)?$/;
const OTHER =
  /^(px)?(open(ing)?|high|low|bid|ask|offer|mid|vwap|volume|openint(erest)?|oi|change|(prior|prev|previous)(day)?(settle|close))(price)?$/;

/** Whether a cell names a kind of figure, such as `Settle` or `High`. */
export const isStatistic = (cell: string): boolean =>
  [SETTLEMENT, CLOSE, OTHER].some((pattern) => pattern.test(plainName(cell)));

/** Chooses the kinds of figure to read: the settlements or, if there are none, the closes. */
export function wantedStatistics(kinds: readonly string[]): Set<string> {
  const [settlements = [], closes = []] = [SETTLEMENT, CLOSE].map((pattern) =>
    kinds.filter((kind) => pattern.test(plainName(kind))),
  );
  return new Set(settlements.length > 0 ? settlements : closes);
}
