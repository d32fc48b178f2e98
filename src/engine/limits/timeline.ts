import { addBusinessDays, businessDaysIn } from '../calendar/business-days.ts';
import { futuresDates } from '../calendar/futures-dates.ts';
import type { IsoDate } from '../calendar/iso-date.ts';
import { byText, minBy, neighbours } from '../collections.ts';
import type { Contract } from '../contracts/contract.ts';
import { contractsOf, isOption, lastTradingDay } from '../contracts/instrument.ts';
import type { Piecewise } from '../piecewise.ts';

import { countLines, exposuresOf, isExpired, type Line } from './check-book.ts';
import type { DeltaDesk } from './deltas.ts';
import { netOf } from './exposure.ts';
import { isOver, limitRows, shareUsed, type LimitRow, type LimitRules } from './headroom.ts';
import { endingOf, linesHeldAfter, type Ending } from './held-after.ts';

/** The book on a coming day, after that evening's exercise. */
export interface TimelineDay {
  readonly date: IsoDate;
  readonly expiring: readonly (Line & { readonly ending: Ending })[];
  readonly becomeSpot: readonly Contract[];
  /** The limit of which the largest share is used. */
  readonly tightest?: LimitRow;
}

export interface Timeline {
  readonly days: readonly TimelineDay[];
  readonly firstOver?: TimelineDay;
}

const breaches = ({ tightest }: TimelineDay): boolean => !!tightest && isOver(tightest);

function dayOf(lines: readonly Line[], desk: DeltaDesk, rules: LimitRules): TimelineDay {
  const { date } = rules;
  const held = countLines(linesHeldAfter(lines, desk, date), desk, { date });
  const months = exposuresOf(held).filter((month) => !netOf(month).isZero());
  return {
    date,
    expiring: lines.flatMap((line) =>
      isOption(line.instrument) && lastTradingDay(line.instrument) === date
        ? [{ ...line, ending: endingOf(line.instrument, desk) }]
        : [],
    ),
    becomeSpot: months
      .map(({ contract }) => contract)
      .filter(({ month }) => futuresDates(month).spotFrom === date),
    tightest: minBy(limitRows(months, rules), (row) => -shareUsed(row)),
  };
}

/** The book through its expiries and spot months, if prices stay and nothing is traded. */
export function* timelineOf(
  lines: readonly Line[],
  desk: DeltaDesk,
  rules: LimitRules,
): Piecewise<Timeline> {
  const live = lines.filter(
    (line) => line.quantity !== 0 && !isExpired(line.instrument, rules.date),
  );
  const on = (date: IsoDate) => dayOf(live, desk, { ...rules, date });
  const dates = live.flatMap(({ instrument }) => [
    ...(isOption(instrument) ? [lastTradingDay(instrument)] : []),
    ...contractsOf(instrument).map(({ month }) => futuresDates(month).spotFrom),
  ]);
  const events: TimelineDay[] = [];
  for (const date of [...new Set([rules.date, ...dates])]
    .filter((day) => day >= rules.date)
    .sort()) {
    events.push(on(date));
    yield;
  }

  // Deltas drift between events, furthest by the eve of the next, and may pass a limit on the way.
  let firstOver = events.slice(0, 1).find(breaches);
  for (const [from, to] of neighbours(events)) {
    if (firstOver) break;
    const driftsOver = breaches(on(addBusinessDays(to.date, -1)));
    for (const date of driftsOver ? businessDaysIn(from.date, to.date) : [to.date]) {
      yield;
      firstOver = [on(date)].find(breaches);
      if (firstOver) break;
    }
  }

  const eventful = events.filter(
    (day) => day.expiring.length + day.becomeSpot.length > 0 && day.date !== firstOver?.date,
  );
  const days = [...eventful, ...(firstOver ? [firstOver] : [])].sort((a, b) =>
    byText(a.date, b.date),
  );
  return { days, firstOver };
}
