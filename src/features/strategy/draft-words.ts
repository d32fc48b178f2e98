// What a picture or an embedded chart says of the draft, since neither has the list of legs beside it.

import { formatDate } from '../../engine/calendar/date-names.ts';
import { isRatio } from '../../engine/contracts/products.ts';
import { type Series, underlyingInWords } from '../../engine/contracts/series.ts';
import { formatDollars, formatNumber } from '../../engine/notation/numbers.ts';
import { nameOf } from '../../engine/strategy/draft-name.ts';
import { type Holding, totalCost } from '../../engine/strategy/payoff.ts';
import type { PricedLeg } from '../../engine/strategy/priced-draft.ts';
import { useShownDraft } from '../../state/derived/draft.ts';
import { useSeriesExport } from '../../state/derived/exports.ts';
import { useWriters, type Writers } from '../../state/derived/notation.ts';
import { useSeries } from '../../state/derived/snapshot.ts';
import { useFee } from '../../state/derived/terms.ts';

/** `Buy 10 × −8 call at 2'1` */
export function legInWords({ option, quantity, paid }: PricedLeg, write: Writers): string {
  const lots = `${quantity > 0 ? 'Buy' : 'Sell'} ${formatNumber(Math.abs(quantity))}`;
  const what = option ? `${write.strike(option.strike)} ${option.right}` : 'futures spread';
  return `${lots} × ${what} at ${write.premium(paid)}`;
}

/** `March minus May 2027 corn, in ¢/bu` */
export const underlyingLabel = (series: Series): string =>
  underlyingInWords(series) +
  (isRatio(series.product) ? '' : `, in ${series.product.quotation.unit}`);

/** The exports of a chart of `holdings`, which are the draft's legs unless the book is included. */
export function useDraftExport(name: string, holdings: readonly Holding[]) {
  const series = useSeries();
  const write = useWriters(series.product);
  const { legs } = useShownDraft();
  const fees = useFee().isZero() ? '' : ', including fees';
  const hasBook = holdings !== legs;
  const hasLegs = legs.length > 0;
  const cost = totalCost(legs);
  const premium = `Net premium ${cost.lt(0) ? 'received' : 'paid'}: ${formatDollars(cost.abs(), { cents: true })}${fees}.`;
  const draftLines = [
    legs.map((leg) => legInWords(leg, write)).join('  ·  '),
    ...(legs.some(({ option }) => option)
      ? [`${premium} The options expire on ${formatDate(series.expiry)}.`]
      : []),
  ];
  const subject = hasLegs ? nameOf(legs).name : 'Positions held';
  return {
    ...useSeriesExport(name),
    heading: `${subject} on ${underlyingInWords(series)}`,
    details: [
      ...(hasLegs ? draftLines : []),
      ...(hasBook ? ['The chart includes the book’s positions in this series.'] : []),
    ],
  };
}
