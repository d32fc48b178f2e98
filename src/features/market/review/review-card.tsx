import { useState } from 'react';
import { formatDate, formatDayAndMonth } from '../../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../../engine/calendar/iso-date.ts';
import { seriesMonths } from '../../../engine/contracts/series.ts';
import {
  LOWERS_AT,
  RAISES_AT,
  reviewsToShow,
  type StorageReview,
  storageReview,
} from '../../../engine/market/storage-review.ts';
import { formatPercent } from '../../../engine/notation/numbers.ts';
import { useSeries, useSnapshot } from '../../../state/derived/snapshot.ts';
import { useOwnStorage } from '../../../state/derived/terms.ts';
import { Button } from '../../../ui/button.tsx';
import { Card } from '../../../ui/card.tsx';
import { Select } from '../../../ui/fields/choices.tsx';
import { Hint } from '../../../ui/text.tsx';
import { outcomeWords, ReviewDetails } from './review-details.tsx';

const RULE = `The exchange raises the daily storage rate if the spread averages ${formatPercent(RAISES_AT)} of full carry or more over these days. It lowers the rate at ${formatPercent(LOWERS_AT)} or less, unless the rate is at its minimum.`;

function Summary({ review, date }: { review: StorageReview; date: IsoDate }) {
  const { series, from, average, days, missing, remaining } = review;
  if (from > date) return <p>This review starts on {formatDate(from)}.</p>;
  if (average === undefined) {
    return (
      <p>
        To follow this review, you need prices of {series.first.id} and {series.second.id} from
        these days.
      </p>
    );
  }
  return (
    <p>
      The spread has averaged <b>{formatPercent(average)}</b> of full carry over {days.length} of{' '}
      {days.length + missing + remaining} days. {outcomeWords(review)}
    </p>
  );
}

/** Wheat's variable storage rate: the average that sets it, as far as the user's prices show. */
export function ReviewCard() {
  const { market, date } = useSnapshot();
  const inView = useSeries();
  const ownStorage = useOwnStorage()[inView.first.commodity.id];
  const [isOpen, setOpen] = useState(false);
  const [chosen, choose] = useState<string>();
  const { offered, current } = reviewsToShow(inView, date);
  const series = offered.find(({ id }) => id === chosen) ?? current;
  if (!series) return null;

  const review = storageReview(market, series, date, ownStorage);
  return (
    <Card
      title="Storage review"
      subtitle={`${seriesMonths(series)}, from ${formatDayAndMonth(review.from)} to ${formatDayAndMonth(review.to)}`}
      actions={
        <Button className="screen-only" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          Details
        </Button>
      }
    >
      <Summary review={review} date={date} />
      {isOpen && (
        <>
          <Hint>{RULE}</Hint>
          <span className="screen-only">
            <Select
              label="Pair reviewed"
              value={series.id}
              options={offered.map((each) => [each.id, seriesMonths(each)])}
              onChange={choose}
            />
          </span>
          <ReviewDetails review={review} />
        </>
      )}
    </Card>
  );
}
