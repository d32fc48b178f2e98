import { changing } from '../../engine/book/book-value.ts';
import { formatDayAndMonth } from '../../engine/calendar/date-names.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { writeInstrument, writePositions } from '../../state/derived/notation.ts';
import { Hint } from '../../ui/text.tsx';
import type { BookFigures } from './use-book-figures.ts';

const MOST_NAMED = 3;

function changeGaps({ day, book: { value } }: BookFigures): (string | false)[] {
  const positions = changing(value);
  const unchanged = positions.filter(({ change }) => !change);
  const days =
    day.earlier &&
    `${formatDayAndMonth(day.earlier.date)} and ${formatDayAndMonth(day.snapshot.date)}`;
  const estimated = positions.filter(({ changeWorking }) =>
    changeWorking?.provenance.sources.has('estimated'),
  );
  return [
    unchanged.length > 0 &&
      (value.change
        ? `The change leaves out ${writePositions(unchanged)}, because it needs prices for both ${days ?? 'days'}.`
        : `The day’s change needs prices for both ${days ?? 'the trade date and an earlier day'}.`),
    estimated.length > 0 &&
      `The change is partly estimated for ${writePositions(estimated)}, because a month has no price on one of the two days.`,
  ];
}

function profitGaps({ book: { value } }: BookFigures): (string | false)[] {
  const { valued, omitted, closed } = value;
  const unpaid = valued
    .filter(({ unpricedLots }) => unpricedLots !== 0)
    .map(({ instrument, unpricedLots }) => ({ instrument, quantity: unpricedLots }));
  const unrealised = [...valued, ...omitted, ...closed]
    .filter(({ closedWithoutPrice }) => closedWithoutPrice > 0)
    .map(
      (each) => `${countOf(each.closedWithoutPrice, 'lot')} of ${writeInstrument(each.instrument)}`,
    );
  const more = unrealised.length > MOST_NAMED ? ` and ${unrealised.length - MOST_NAMED} more` : '';
  return [
    unpaid.length > 0 &&
      `Open profit leaves out ${writePositions(unpaid)}, because the price paid is not known.`,
    unrealised.length > 0 &&
      `Realised profit leaves out ${unrealised.slice(0, MOST_NAMED).join(', ')}${more}, which were opened or closed without a price.`,
    omitted.length > 0 &&
      `These totals leave out ${writePositions(omitted)}, as the notice above explains.`,
  ];
}

/** Says what the headline figures leave out, and where they rest on an estimate. */
export const SummaryGaps = ({ figures }: { figures: BookFigures }) =>
  [...changeGaps(figures), ...profitGaps(figures)].map(
    (gap) => gap && <Hint key={gap}>{gap}</Hint>,
  );
