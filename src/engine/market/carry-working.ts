import type { Quotation } from '../contracts/quotation.ts';
import type { Cited } from '../contracts/terms.ts';
import { formatNumber, formatPercent } from '../notation/numbers.ts';
import { formatPrice, withSymbol } from '../notation/prices.ts';
import type { Step } from '../notation/step.ts';
import { type FullCarry, INTEREST_MARGIN } from './full-carry.ts';

export function carryWorking(carry: FullCarry, quotation: Quotation): Step[] {
  const { days, interest, firstPrice, storage, amount, spread, share } = carry;
  const total = withSymbol(formatNumber(amount.toNumber(), 2), quotation);
  const borrowing = formatPercent(interest.value + INTEREST_MARGIN, 2);
  const origin = ({ source, unconfirmed }: Cited<unknown>) =>
    unconfirmed ? `${source} (unconfirmed)` : source;
  return [
    { what: 'Days between the two months’ first business days', sum: String(days) },
    {
      what: `Interest: ${origin(interest)}, plus a borrower’s margin`,
      sum: `${formatPercent(interest.value, 2)} + ${formatPercent(INTEREST_MARGIN, 2)} = ${borrowing}`,
    },
    {
      what: `Storage a day: ${origin(storage)}`,
      sum: withSymbol(storage.value.toString(), quotation),
    },
    {
      what: 'Days × (interest ÷ 360 × first leg + storage)',
      sum: `${days} × (${borrowing} ÷ 360 × ${firstPrice.toString()} + ${storage.value.toString()}) = ${total}`,
    },
    {
      what: 'The share of full carry that the spread pays: (later month − earlier month) ÷ full carry',
      sum: `${formatPrice(spread.neg(), quotation, 'decimal')} ÷ ${total} = ${formatPercent(share)}`,
    },
  ];
}
