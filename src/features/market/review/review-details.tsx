import { useMemo } from 'react';
import { formatDate } from '../../../engine/calendar/date-names.ts';
import type { Decimal } from '../../../engine/decimal.ts';
import { INTEREST_MARGIN } from '../../../engine/market/full-carry.ts';
import { storageRateFor } from '../../../engine/market/storage-rates.ts';
import { MOST_MISSING, type StorageReview } from '../../../engine/market/storage-review.ts';
import { countOf, formatNumber, formatPercent } from '../../../engine/notation/numbers.ts';
import { tableExport } from '../../../state/derived/exports.ts';
import { Chart } from '../../../ui/chart/chart.tsx';
import { Stat, Stats } from '../../../ui/stats.tsx';
import { Hint } from '../../../ui/text.tsx';
import { reviewChart } from './review-chart.ts';

const cents = (rate: Decimal): string => `${rate.toString()}¢`;

const undecidedWords = ({ missing, days }: StorageReview): string =>
  missing / (missing + days.length) > MOST_MISSING
    ? 'Too many days are missing to tell the result.'
    : 'The result is too close to call, since the average is within a point of a threshold.';

export function outcomeWords(review: StorageReview): string {
  const { outcome, remaining, storage, raised, lowered, effective } = review;
  if (outcome === 'too-close') return undecidedWords(review);
  const from = `on ${formatDate(effective)}`;
  const result =
    outcome === 'rises'
      ? `rises to ${cents(raised)} ${from}`
      : outcome === 'falls' && lowered
        ? `falls to ${cents(lowered)} ${from}`
        : `stays at ${cents(storage.value)}`;
  return `${remaining > 0 ? 'If this average holds' : 'By this average'}, the daily storage rate ${result}.`;
}

function neededWords({ needed, remaining, lowered }: StorageReview): string | undefined {
  if (!needed) return undefined;
  const toLower = lowered
    ? `, or ${formatPercent(needed.toLower, 1)} or less to lower it`
    : '. It is at its minimum, so it cannot fall';
  return `The remaining ${countOf(remaining, 'day')} must average ${formatPercent(needed.toRaise, 1)} or more to raise the rate${toLower}.`;
}

/** Each day of a review, and what the days to come must average to change the rate. */
export function ReviewDetails({ review }: { review: StorageReview }) {
  const { series, average, days, missing, remaining, storage } = review;
  const chart = useMemo(() => reviewChart(review), [review]);
  if (average === undefined) return null;
  const carriedAt = storageRateFor(series).value;
  const target = {
    ...tableExport(`storage-review-${series.id}`, {
      series: series.id,
      storage: storage.value.toString(),
    }),
    caption: `The storage review of ${series.id}, from your prices.`,
  };
  return (
    <>
      <Stats>
        <Stat label="Average % of full carry">{formatPercent(average, 1)}</Stat>
        <Stat label="Days counted">{days.length}</Stat>
        <Stat label="Days missing" tone={missing > 0 ? 'accent' : undefined}>
          {missing}
        </Stat>
        <Stat label="Days to come">{remaining}</Stat>
      </Stats>
      {review.needed && <p>{neededWords(review)}</p>}
      <Chart
        title="Storage review"
        summary={outcomeWords(review)}
        {...chart}
        target={target}
        height={10}
      />
      <Hint>
        This is our estimate. It uses storage of {cents(storage.value)} a day ({storage.source}) and
        the federal funds rate plus {formatNumber(100 * INTEREST_MARGIN, 2)} points. The exchange’s
        own result decides.{' '}
        {!carriedAt.eq(storage.value) &&
          `The Spreads card and the chain show other shares, since this pair is carried at ${cents(carriedAt)}.`}{' '}
        {storage.unconfirmed}
      </Hint>
    </>
  );
}
