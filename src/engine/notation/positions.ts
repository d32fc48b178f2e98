import { keyOf } from '../contracts/instrument.ts';
import type { Position } from '../contracts/position.ts';
import { priceText } from '../contracts/premium.ts';
import { capitalised } from './capitalised.ts';
import { formatNumber } from './numbers.ts';

/** `Long 2 ZCH27-ZCK27 call -8 at 1.75; short 1 …`, in decimals, for an export. */
export function describePositions(
  positions: readonly Pick<Position, 'instrument' | 'quantity' | 'price'>[],
): string {
  const parts = positions.map(({ instrument, quantity, price }) => {
    const size = `${quantity > 0 ? 'long' : 'short'} ${formatNumber(Math.abs(quantity))}`;
    return `${size} ${keyOf(instrument)}${price ? ` at ${priceText(price)}` : ''}`;
  });
  return capitalised(parts.join('; '));
}
