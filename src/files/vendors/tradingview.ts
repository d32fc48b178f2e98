import { columnFinder } from '../grid/rewriting.ts';
import { NOT_DAILY_BARS, type Spelling, type VendorLayout } from './vendor.ts';

export const TRADINGVIEW_SYMBOLS: Spelling = {
  // ZS1!
  continuous: /(?<![A-Z0-9])([A-Z]{1,2})\d!/,
};

/** A chart's file ends in the length of its bars: `, 60.csv` in minutes, or `, 1W.csv`. */
const NOT_DAILY_NAME = /, (\d+|1[WM])\./i;

export const TRADINGVIEW_PRICES: VendorLayout = {
  rewrite: (section, { file }) =>
    NOT_DAILY_NAME.test(file) && columnFinder(section)('close') >= 0
      ? { ...section, refusal: NOT_DAILY_BARS }
      : undefined,
};
