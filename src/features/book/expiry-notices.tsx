// Notices about past and coming expiries, and the questions that the user must answer about them.

import { useMemo } from 'react';
import { type ComingExpiry, comingExpiries } from '../../engine/book/expiring-soon.ts';
import { closedAtZero } from '../../engine/book/expiry-trades.ts';
import { settlementOf } from '../../engine/book/final-prices.ts';
import type { Undecided } from '../../engine/book/held-book.ts';
import { typedPriceOn } from '../../engine/book/settlements.ts';
import { formatDate, formatDay } from '../../engine/calendar/date-names.ts';
import { groupBy } from '../../engine/collections.ts';
import { futuresOf } from '../../engine/contracts/instrument.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { netPositions } from '../../engine/valuation/net-positions.ts';
import { addRows, asRows, dateBeforeExercise } from '../../state/book/book-edits.ts';
import { isBookRow } from '../../state/book/book-format.ts';
import { useExpiryInputs, useHeldBook, useOpenPositions } from '../../state/derived/book.ts';
import { writePositions, writePrice } from '../../state/derived/notation.ts';
import { useSnapshot } from '../../state/derived/snapshot.ts';
import { useAsOf, useNotation } from '../../state/derived/terms.ts';
import { openDialog } from '../../state/dialogs.ts';
import { goTo } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import { Stack } from '../../ui/layout.tsx';
import { Notice } from '../../ui/notice.tsx';
import {
  confirmAsSettlements,
  dayName,
  distinctDays,
  SettlementsForm,
} from './settlements-form.tsx';

/** Later questions appear as the first ones are answered. */
const MOST_ASKED = 3;

type OfOneDay = readonly [Undecided, ...Undecided[]];

const named = (expired: readonly Undecided[]): string => writePositions(netPositions(expired));

function MissingSettlements({ expired }: { expired: OfOneDay }) {
  const inputs = useExpiryInputs();
  const missing = distinctDays(expired.flatMap(({ final }) => final.restsOn)).filter(
    (day) => !settlementOf(inputs, day),
  );
  const days = [...new Set(missing.map(({ date }) => formatDate(date)))].join(' and ');
  return (
    <Notice actions={<Button onClick={() => openDialog('prices')}>Import settlements</Button>}>
      <Stack tight>
        <p>
          Expired, and no longer counted: {named(expired)}. The outcome depends on the settlements
          of {days}. Import those prices or confirm them here, and the totals will include it.
        </p>
        <SettlementsForm days={missing} />
      </Stack>
    </Notice>
  );
}

function Disrupted({ expired }: { expired: OfOneDay }) {
  const { status, date } = expired[0].final;
  return (
    <Notice>
      The totals leave out {named(expired)}. A leg settled at its daily limit, so{' '}
      {status === 'disrupted'
        ? 'the cash settlement waits for the first day without a disruption.'
        : `the exchange set the final ratio on ${formatDate(date)}. Close the position in the book at the exchange’s cash settlement price.`}
    </Notice>
  );
}

function ExerciseQuestion({ expired }: { expired: OfOneDay }) {
  const { date: today } = useAsOf();
  const [{ account, final }] = expired;
  const suspects = [...new Set(expired.flatMap((each) => each.suspects))].filter(isBookRow);
  const closings = expired.map((each) => closedAtZero(each, final.date));
  const actions = (
    <>
      <Button
        onClick={() =>
          addRows(asRows(closings, today), 'Closed the options, and kept the futures as they are.')
        }
      >
        Yes, they include it
      </Button>
      <Button onClick={() => dateBeforeExercise(suspects, final.date, 'Added the exercise.')}>
        No, add the exercise
      </Button>
    </>
  );
  return (
    <Notice actions={actions}>
      {named(expired)} expired in the money on {formatDate(final.date)}. {account || 'The book'}{' '}
      also holds futures with no date: {writePositions(suspects)}.{' '}
      <b>Do they already include that exercise?</b> Until you answer, the exercise is left out and
      the limit check is incomplete.
    </Notice>
  );
}

/** A price that is typed over a settlement changes the marks, but no expiry until it is confirmed. */
function TypedOverSettlements() {
  const { expiries } = useHeldBook();
  const inputs = useExpiryInputs();
  const notation = useNotation();
  const { market } = inputs;
  const finals = [...new Set(expiries.map(({ final }) => final))];
  const disputed = distinctDays(finals.flatMap(({ restsOn }) => restsOn)).flatMap((day) => {
    const used = settlementOf(inputs, day);
    const price = typedPriceOn(market, day.contract, day.date);
    return used && price && !price.eq(used) ? { day, used, price } : [];
  });
  if (disputed.length === 0) return null;
  const typed = disputed.map(({ day, price }) => ({ ...day, price }));
  return (
    <Notice
      actions={
        <Button onClick={() => confirmAsSettlements(typed, market)}>Use what I typed</Button>
      }
    >
      {disputed.map(({ day, used, price }) => {
        const [settled, own] = [used, price].map((each) =>
          writePrice(each, futuresOf(day.contract), notation),
        );
        return `The expiry was worked out with the settlement of ${settled} for ${dayName(day)}, and not with the ${own} that you typed. `;
      })}
    </Notice>
  );
}

function wouldLeave({ futures, paysCash }: ComingExpiry): string {
  if (!futures) return 'There are no recent prices to show whether they would be exercised.';
  const left = futures.length > 0 ? writePositions(futures) : 'no futures';
  return `At today’s prices, exercise would leave ${left}${paysCash ? ', and the ratio options would settle in cash' : ''}.`;
}

function ComingExpiries() {
  const positions = useOpenPositions();
  const snapshot = useSnapshot();
  const coming = useMemo(() => comingExpiries(positions, snapshot), [positions, snapshot]);
  return coming.map((expiry) => {
    const { date, options } = expiry;
    const open = () => goTo({ screen: 'settle', subject: 'book', expiry: date });
    return (
      <Notice key={date} actions={<Button onClick={open}>Open in Settle</Button>}>
        <b>Expiring {date === snapshot.date ? 'today' : `on ${formatDay(date)}`}:</b>{' '}
        {writePositions(options)}. {wouldLeave(expiry)}
      </Notice>
    );
  });
}

function noticeFor({ final, suspects }: Undecided) {
  if (suspects.length > 0) return ExerciseQuestion;
  return final.status === 'needs-prices' ? MissingSettlements : Disrupted;
}

export function ExpiryNotices() {
  const { undecided } = useHeldBook();
  // The latest expiry comes first, as it is the one whose futures may still trade.
  const groups = [
    ...groupBy(undecided.toReversed(), ({ final, suspects, account }) =>
      [final.date, final.status, suspects.length > 0 && account].join('\n'),
    ),
  ];
  return (
    <>
      {groups.slice(0, MOST_ASKED).map(([key, expired]) => {
        const Shown = noticeFor(expired[0]);
        return <Shown key={key} expired={expired} />;
      })}
      {groups.length > MOST_ASKED && (
        <Notice>
          The totals also leave out{' '}
          {countOf(groups.length - MOST_ASKED, 'earlier expiry', 'earlier expiries')}, which the
          book’s list of trades shows.
        </Notice>
      )}
      <TypedOverSettlements />
      <ComingExpiries />
    </>
  );
}
