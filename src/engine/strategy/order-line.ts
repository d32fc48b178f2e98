import { isCabinet } from '../contracts/premium.ts';
import { type Series, seriesTitle } from '../contracts/series.ts';
import { MINUS } from '../notation/numbers.ts';
import { formatPremium, formatPrice, type Notation } from '../notation/prices.ts';
import { tradeWords } from './leg-words.ts';
import { netPriceOf } from './net-price.ts';
import type { PricedLeg } from './priced-draft.ts';
import { quantityOf } from './ticket.ts';

/**
 * The draft as one line for a broker, in plain ASCII so that any chat or order system shows it:
 * `Corn Mar-May 2027 (ZCH27-ZCK27): buy 100 of the -8 call, sell 100 of the -3 call, at 1'6 net debit`
 */
export function orderLine(series: Series, legs: readonly PricedLeg[], notation: Notation): string {
  const { product } = series;
  const { quotation } = product;
  const options = legs.filter(({ option }) => option);

  const trades = options.map((leg) => tradeWords(product, leg));
  const futures = legs.flatMap((leg) =>
    leg.option || isCabinet(leg.paid)
      ? []
      : `${tradeWords(product, leg)} at ${formatPrice(leg.paid, quotation, notation)}`,
  );

  function priceWords(): string {
    const [only] = options;
    if (only && options.length === 1) return `at ${formatPremium(only.paid, product, notation)}`;
    const net = netPriceOf(legs);
    const ratio = options.map(({ quantity }) => Math.abs(quantity) / quantityOf(legs));
    const per = ratio.every((lots) => lots === 1) ? '' : ` per ${ratio.join('x')}`;
    if (net.isZero()) return 'at even money';
    return `at ${formatPremium(net.abs(), product, notation)} net ${net.gt(0) ? 'debit' : 'credit'}${per}`;
  }

  const orders = [
    ...(options.length > 0 ? [[...trades, priceWords()].join(', ')] : []),
    ...futures,
  ];
  return `${seriesTitle(series)} (${series.id}): ${orders.join('; ')}`
    .replaceAll(MINUS, '-')
    .replaceAll('–', '-')
    .replaceAll('÷', '/');
}
