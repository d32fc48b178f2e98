import { memoize } from '../../engine/collections.ts';
import { LOWEST_CABINET, type Price } from '../../engine/contracts/premium.ts';
import { Decimal } from '../../engine/decimal.ts';

export const DECIMAL_PATTERN = String.raw`-?\d+(?:\.\d+)?`;
export const PRICE_PATTERN = String.raw`(?:${DECIMAL_PATTERN}|cab\d*)`;

/**
 * The reverse of `priceText`, for text that matches `PRICE_PATTERN`. Years of history repeat a few
 * thousand prices, so each is read once.
 */
export const storedPrice = memoize((text: string): Price => {
  if (!text.startsWith('cab')) return new Decimal(text);
  return text === 'cab' ? LOWEST_CABINET : { cabinetDollars: Number(text.slice(3)) };
});
