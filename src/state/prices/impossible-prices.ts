import { formatDate } from '../../engine/calendar/date-names.ts';
import type { Instrument } from '../../engine/contracts/instrument.ts';
import { MINUS } from '../../engine/notation/numbers.ts';
import { quoted } from '../../files/cells/text.ts';
import type { Repaired } from '../storage/restore.ts';
import { dateOfLine, type PackedMarket, readKey } from './packed-market.ts';
import { DECIMAL_PATTERN, PRICE_PATTERN } from './price-text.ts';

const DATE = String.raw`20\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])`;
const RANGE = `(?:,(?:${DECIMAL_PATTERN})?){0,2}`;
const OTHER_FIGURES = String.raw`(?:,(?:${DECIMAL_PATTERN}(?:e-\d+)?)?){0,5}`;
const LINE = new RegExp(`^${DATE},(${PRICE_PATTERN})?${RANGE}${OTHER_FIGURES}$`);

/** The settlements that each kind of instrument cannot have. */
const IMPOSSIBLE: Record<Instrument['kind'], RegExp> = {
  futures: /^(?:-|cab|[0.]+$)/,
  'futures-spread': /^cab/,
  'spread-option': /^-/,
  'standard-option': /^-/,
};

export const describePrice = (key: string, price: string): string =>
  `${key} at ${price}`.replaceAll(' -', ` ${MINUS}`);

/** Describes the line for the user if it cannot be used, and otherwise returns undefined. */
function faultIn(line: string, key: string, { kind }: Instrument): string | undefined {
  const [whole, settle = ''] = LINE.exec(line) ?? [];
  if (!whole) return `a damaged price of ${key}`;
  return IMPOSSIBLE[kind].test(settle)
    ? `${describePrice(key, settle)} on ${formatDate(dateOfLine(line))}`
    : undefined;
}

/** No reader or field accepts these, so they come only from damage or an edited workspace file. */
export function withoutImpossiblePrices(market: PackedMarket): Repaired<PackedMarket> {
  const value: Record<string, string> = {};
  const leftOut: string[] = [];
  for (const [key, text] of Object.entries(market)) {
    const instrument = readKey(key);
    if (!instrument.ok) {
      leftOut.push(`the prices of ${quoted(key)}`);
      continue;
    }
    const kept = text.split('\n').filter((line) => {
      const fault = faultIn(line, key, instrument.value);
      if (fault) leftOut.push(fault);
      return !fault;
    });
    if (kept.length > 0) value[key] = kept.join('\n');
  }
  return { value, leftOut };
}
