import { formatDate } from '../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { MINUS } from '../../engine/notation/numbers.ts';
import type { Repaired } from '../storage/restore.ts';
import { DATE_LENGTH } from './lazy-days.ts';
import { instrumentOfKey, type PackedMarket } from './packed-market.ts';

/** Of the price that starts at `at` in packed lines, such as `-450` in `2026-12-21,-450`. */
type PriceTest = (text: string, at: number) => boolean;

const isBelowZero: PriceTest = (text, at) => text[at] === '-';
const isCabinet: PriceTest = (text, at) => text[at] === 'c';
const isNotAboveZero: PriceTest = (text, at) => /^(?:-|c|[0.]+(?:[,\n]|$))/.test(text.slice(at));

const IMPOSSIBLE = {
  futures: isNotAboveZero,
  'futures-spread': isCabinet,
  'spread-option': isBelowZero,
  'standard-option': isBelowZero,
};

/** It skips from line to line, which is quicker than a search of the whole text. */
function hasLineWith(isImpossible: PriceTest, text: string): boolean {
  let start = 0;
  do {
    if (isImpossible(text, start + DATE_LENGTH + 1)) return true;
    start = text.indexOf('\n', start) + 1;
  } while (start > 0);
  return false;
}

export const describePrice = (key: string, price: string): string =>
  `${key} at ${price}`.replaceAll(' -', ` ${MINUS}`);

/** No reader or field accepts these, so they come only from damage or an edited workspace file. */
export function withoutImpossiblePrices(market: PackedMarket): Repaired<PackedMarket> {
  const leftOut: string[] = [];
  const entries = Object.entries(market).map(([key, text]) => {
    const impossible = IMPOSSIBLE[instrumentOfKey(key).kind];
    if (!hasLineWith(impossible, text)) return [key, text] as const;
    const kept: string[] = [];
    for (const line of text.split('\n')) {
      const [date, settle = ''] = line.split(',');
      if (!hasLineWith(impossible, line)) kept.push(line);
      else leftOut.push(`${describePrice(key, settle)} on ${formatDate(date as IsoDate)}`);
    }
    return [key, kept.join('\n')] as const;
  });
  return { value: Object.fromEntries(entries.filter(([, text]) => text)), leftOut };
}
