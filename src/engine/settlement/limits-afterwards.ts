import { futuresDates } from '../calendar/futures-dates.ts';
import { contractsOf, futuresOf } from '../contracts/instrument.ts';
import { lastTradingDay } from '../contracts/last-days.ts';
import { Decimal } from '../decimal.ts';
import { type BookCheck, checkBook } from '../limits/check-book.ts';
import type { LimitRules } from '../limits/headroom.ts';
import { type LimitLine, linesOf } from '../limits/lines.ts';
import { type Exposure, inFutures, netOf, netted } from '../valuation/exposure.ts';
import { underScenario } from '../valuation/scenario.ts';
import type { Snapshot } from '../valuation/snapshot.ts';
import type { OptionOutcome } from './exercise.ts';

export interface LimitsAfterwards {
  /** What exercise booked, net in each month. */
  readonly booked: readonly Exposure[];
  /** One check for expiry evening, and one for the day on which the nearest leg becomes the spot month. */
  readonly checks: readonly BookCheck[];
}

/** Checks the position limits of the settled commodities, counting the new futures and the `rest` of the book. */
export function limitsAfterwards(
  outcomes: readonly OptionOutcome[],
  rest: readonly LimitLine[],
  atClose: Snapshot,
  rules: LimitRules,
): LimitsAfterwards {
  const bookings = outcomes.flatMap((outcome) => outcome.bookings);
  const booked = netted(
    bookings.map(({ contract, quantity }) => inFutures(contract, new Decimal(quantity))),
  );
  const options = outcomes.map(({ position }) => position.instrument);
  const legs = [...new Set(options.flatMap(contractsOf))];
  const commodities = new Set(legs.map(({ commodity }) => commodity));
  const lines = linesOf(
    booked.map((month) => ({
      account: '',
      instrument: futuresOf(month.contract),
      quantity: netOf(month).toNumber(),
    })),
    rest,
  );

  const [spotFrom] = legs.map(({ month }) => futuresDates(month).spotFrom).sort();
  const dates = options[0] && spotFrom ? [lastTradingDay(options[0]), spotFrom] : [];
  const checks = dates.map((date) => {
    const check = checkBook(lines, underScenario(atClose, { date, afterExercise: true }), rules);
    return { ...check, rows: check.rows.filter(({ commodity }) => commodities.has(commodity)) };
  });
  return { booked, checks: checks.filter(({ rows }) => rows.length > 0) };
}
