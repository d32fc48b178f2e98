import { addBusinessDays, businessDaysIn } from '../calendar/business-days.ts';
import { futuresDates } from '../calendar/futures-dates.ts';
import type { IsoDate } from '../calendar/iso-date.ts';
import { byText, minBy, neighbours } from '../collections.ts';
import type { Contract } from '../contracts/contract.ts';
import { contractsOf, isOption } from '../contracts/instrument.ts';
import { lastTradingDay } from '../contracts/last-days.ts';
import { type Ending, endingOf } from '../valuation/equivalents.ts';
import { netOf } from '../valuation/exposure.ts';
import { underScenario } from '../valuation/scenario.ts';
import type { Snapshot } from '../valuation/snapshot.ts';
import { type BookCheck, checkBook, type Verdict, verdictOf } from './check-book.ts';
import { isOver, type LimitRow, type LimitRules, shareUsed } from './headroom.ts';
import type { LimitLine } from './lines.ts';
import { atAnyDelta, standingAcross } from './swings.ts';

/** The book on a coming day. */
export interface TimelineDay {
  readonly date: IsoDate;
  readonly expiring: readonly (LimitLine & { readonly ending: Ending })[];
  readonly becomeSpot: readonly Contract[];
  /** The limit of which the largest share is used. */
  readonly tightest?: LimitRow;
  /** An expiry day is checked at the close and after exercise. The close is reported only if it is over. */
  readonly when: 'close' | 'after-exercise';
  readonly verdict: Verdict;
}

export interface Timeline {
  /** The days on which something happens, with the first on which the book is over. */
  readonly days: readonly TimelineDay[];
  readonly firstOver?: TimelineDay;
  /** Whether it stays within its limits whatever the deltas in doubt are. */
  readonly staysWithin: boolean;
}

interface CheckedDay extends TimelineDay {
  /** Whether a change of deltas alone could pass a limit before anything else happens. */
  readonly canDriftOver: () => boolean;
}

const breaches = ({ tightest }: TimelineDay): boolean => !!tightest && isOver(tightest);

function canDriftOver({ lines, rows, rules }: BookCheck, snapshot: Snapshot): boolean {
  const standingOf = standingAcross(atAnyDelta(lines, snapshot), rules);
  return rows.some((row) => standingOf(row) !== 'within');
}

function dayOf(
  lines: readonly LimitLine[],
  today: Snapshot,
  rules: LimitRules,
  date: IsoDate,
): CheckedDay {
  const expiring = lines.flatMap((line) =>
    isOption(line.instrument) && lastTradingDay(line.instrument) === date
      ? [{ ...line, ending: endingOf(today, line.instrument) }]
      : [],
  );
  const close = checkBook(lines, underScenario(today, { date }), rules);
  const evening = underScenario(today, { date, afterExercise: true });
  const after = expiring.length > 0 ? checkBook(lines, evening, rules) : close;
  const shown = close.rows.some(isOver) ? close : after;
  return {
    date,
    expiring,
    becomeSpot: after.exposures
      .filter(
        (month) => !netOf(month).isZero() && futuresDates(month.contract.month).spotFrom === date,
      )
      .map(({ contract }) => contract),
    tightest: minBy(
      shown.rows.filter(({ net }) => !net.isZero()),
      (row) => -shareUsed(row),
    ),
    when: shown === close ? 'close' : 'after-exercise',
    verdict: verdictOf([...close.rows, ...after.rows]),
    canDriftOver: () => canDriftOver(after, evening),
  };
}

/** The days on which an option expires, a month becomes spot, or an expired month drops out. */
function eventDates(lines: readonly LimitLine[], today: IsoDate): IsoDate[] {
  const dates = lines.flatMap(({ instrument }) => [
    ...(isOption(instrument) ? [lastTradingDay(instrument)] : []),
    ...contractsOf(instrument).flatMap(({ month }) => {
      const { spotFrom, lastTrade } = futuresDates(month);
      return [spotFrom, addBusinessDays(lastTrade, 1)];
    }),
  ]);
  return [...new Set([today, ...dates])].filter((date) => date >= today).sort();
}

/** Deltas drift between events, and can pass a limit and come back, so each such day is checked. */
function firstDayOver(
  events: readonly CheckedDay[],
  check: (date: IsoDate) => CheckedDay,
): TimelineDay | undefined {
  for (const [from, to] of neighbours(events)) {
    if (breaches(from)) return from;
    if (!from.canDriftOver()) continue;
    for (const date of businessDaysIn(from.date, to.date).slice(1, -1)) {
      const day = check(date);
      if (breaches(day)) return day;
    }
  }
  return events.slice(-1).find(breaches);
}

/** The book through its expiries and spot months, if prices stay and nothing is traded. */
export function timelineOf(
  book: readonly LimitLine[],
  today: Snapshot,
  rules: LimitRules,
): Timeline {
  const lines = book.filter(({ quantity }) => quantity !== 0);
  const check = (date: IsoDate) => dayOf(lines, today, rules, date);
  const events = eventDates(lines, today.date).map(check);
  const firstOver = firstDayOver(events, check);
  const eventful: TimelineDay[] = events.filter(
    (day) => day.expiring.length + day.becomeSpot.length > 0,
  );
  const days = [...new Set([...eventful, ...(firstOver ? [firstOver] : [])])];
  return {
    days: days.sort((a, b) => byText(a.date, b.date)),
    firstOver,
    staysWithin: !firstOver && events.every(({ verdict }) => verdict === 'within'),
  };
}
