import type { Quotation } from '../contracts/quotation.ts';
import { formatNumber, formatPercent } from '../notation/numbers.ts';
import { formatPrice, withSymbol } from '../notation/prices.ts';
import type { Step } from '../notation/step.ts';
import type { FullCarry } from './full-carry.ts';

export function carryWorking(carry: FullCarry, quotation: Quotation): Step[] {
  const { days, interest, firstPrice, storage, amount, spread, share } = carry;
  const total = withSymbol(formatNumber(amount.toNumber(), 2), quotation);
  return [
    { what: 'Days between the two months’ first business days', sum: String(days) },
    {
      what: 'Days × (interest ÷ 360 × first leg + daily storage), with interest at the rate plus 2 points',
      sum: `${days} × (${formatPercent(interest.toNumber(), 1)} ÷ 360 × ${firstPrice.toString()} + ${storage.toString()}) = ${total}`,
    },
    {
      what: 'The share of it that the spread pays',
      sum: `${formatPrice(spread.neg(), quotation, 'decimal')} ÷ ${total} = ${formatPercent(share)}`,
    },
  ];
}

export const carryWords = ({ share }: FullCarry): string =>
  share < 0 ? 'Inverted' : formatPercent(share);
