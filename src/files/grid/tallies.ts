import type { Tally } from './report.ts';

// The reasons for leaving a row out, or for changing it, that several readers give.

export const OTHER_MARKETS: Tally = (rows, names) => `Skipped ${rows} of other markets (${names}).`;
export const TOTALS: Tally = (rows) => `Skipped ${rows} of totals.`;
export const FROM_DOLLARS: Tally = (rows) => `Converted ${rows} from dollars to cents.`;
export const GROUPS: Tally = (rows) => `Skipped ${rows} of subtotals by product or strategy.`;
export const OTHER_PARTS: Tally = (rows, names) =>
  `Skipped ${rows} outside the open positions (${names}).`;
export const COMBINATIONS: Tally = (rows, names) =>
  `Skipped ${rows} of indexes, butterflies and other combinations (${names}).`;
