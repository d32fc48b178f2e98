import { DAYS_PER_YEAR } from '../calendar/iso-date.ts';
import { formatNumber } from '../notation/numbers.ts';
import { withSymbol } from '../notation/prices.ts';
import type { Step } from '../notation/step.ts';
import type { SeriesPricing } from './series-pricing.ts';
import { VOL_PER_DISTANCE, VOL_PER_PRICE } from './starting-values.ts';

/** Where a series' starting volatility came from. There are no steps without a full carry to start from. */
export function startingVolWorking({ series, carry, startingVol }: SeriesPricing): Step[] {
  if (!carry) return [];
  const { quotation } = series.product;
  const { spread, amount, firstPrice, days } = carry;
  const distance = Math.max(0, spread.plus(amount).toNumber());
  const figure = (value: number) =>
    formatNumber(value, quotation.decimals + Number(startingVol < 10));
  return [
    {
      what: 'How far the spread stands above full carry',
      sum: `${figure(spread.toNumber())} + ${figure(amount.toNumber())} ${distance > 0 ? '=' : 'counts as'} ${figure(distance)}`,
    },
    {
      what: 'The starting volatility, which is used when there are no quotes. It grows with that distance, with the first leg’s price and with the days between the months',
      sum: `${VOL_PER_DISTANCE} × ${figure(distance)} + ${VOL_PER_PRICE} × ${firstPrice.toString()} × √(${days} ÷ ${DAYS_PER_YEAR}) = ${withSymbol(figure(startingVol), quotation)}`,
    },
  ];
}
