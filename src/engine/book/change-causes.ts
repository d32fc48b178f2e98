// The earlier day's book is carried to the trade date one cause at a time, and valued in full after
// each. The causes therefore add up to the change exactly, with no remainder left unexplained.

import { groupBy } from '../collections.ts';
import { contractsOf, type Instrument } from '../contracts/instrument.ts';
import { isExpired, lastDayHeld } from '../contracts/last-days.ts';
import { type Decimal, sum, unsignedZero } from '../decimal.ts';
import { netPosition } from '../valuation/net-positions.ts';
import { type Scenario, underScenario } from '../valuation/scenario.ts';
import { baseOf, type Snapshot } from '../valuation/snapshot.ts';
import { type BookDay, lotDollars } from './book-day.ts';
import { type BookValue, changing, toCents } from './book-value.ts';
import type { DayChange } from './day-change.ts';
import { heldMonths } from './held-months.ts';

export interface ChangeCauses {
  /** Every month of a commodity moves as the book's nearest month did. */
  readonly level: Decimal;
  /** Each later month then moves to its actual price. */
  readonly spreads: Decimal;
  readonly time: Decimal;
  /** Each option then moves to its mark, so this includes the rounding of marks to the tick. */
  readonly volatility: Decimal;
  /** What the trades since the earlier day have made, from their own prices. */
  readonly trades: Decimal;
}

/** Lots that were held from one day's prices to another's. */
interface Stretch {
  readonly instrument: Instrument;
  readonly quantity: number;
  readonly from: Snapshot;
  readonly to: Snapshot;
}

/** An instrument that has expired moved only until its last day. */
const endOf = ({ snapshot }: BookDay, instrument: Instrument): Snapshot =>
  isExpired(instrument, baseOf(snapshot).date) ? snapshot.onDay(lastDayHeld(instrument)) : snapshot;

/** Lots that were already held count from the earlier day. Futures from an exercise count from its expiry. */
function stretchesOf(day: BookDay, { carried, recent, traded }: DayChange): Stretch[] {
  const { instrument } = traded;
  const to = endOf(day, instrument);
  const booked = recent.flatMap(({ entry, quantity, traded: expiry }) =>
    !entry && expiry && expiry < lastDayHeld(instrument)
      ? [{ instrument, quantity, from: day.snapshot.onDay(expiry), to }]
      : [],
  );
  return day.earlier && carried !== 0
    ? [{ instrument, quantity: carried, from: day.earlier, to }, ...booked]
    : booked;
}

/** The change after each step, for stretches that all run between the same two days. */
function stepsOf(stretches: readonly [Stretch, ...Stretch[]]) {
  const [{ from, to }] = stretches;
  const moves = new Map(
    [...heldMonths(stretches, to.date).values()].flatMap((curve) => {
      const move = to.priceOf(curve[0]).price.minus(from.priceOf(curve[0]).price);
      return curve.map((contract) => [contract, move] as const);
    }),
  );
  const prices = new Map(
    stretches
      .flatMap(({ instrument }) => contractsOf(instrument))
      .map((contract) => [contract, to.priceOf(contract)]),
  );
  function changeUnder(scenario: Scenario): Decimal {
    const moved = underScenario(from, scenario);
    return sum(
      stretches.map(({ instrument, quantity }) =>
        toCents(lotDollars(moved, instrument).minus(lotDollars(from, instrument)).times(quantity)),
      ),
    );
  }
  return {
    level: changeUnder({ moves }),
    spreads: changeUnder({ prices }),
    time: changeUnder({ prices, date: to.date }),
  };
}

function gainOfTrades(day: BookDay, { recent, traded: { instrument } }: DayChange): Decimal {
  const own = recent.filter(({ entry, price }) => entry && price);
  const { quantity, cost } = netPosition(instrument, own);
  if (quantity === 0) return cost.neg();
  return toCents(lotDollars(endOf(day, instrument), instrument).times(quantity).minus(cost));
}

export function changeCauses(day: BookDay, value: BookValue): ChangeCauses | undefined {
  const changes = changing(value).flatMap(({ changeWorking }) => changeWorking ?? []);
  if (!value.change || changes.length === 0) return undefined;

  const stretches = changes.flatMap((change) => stretchesOf(day, change));
  const alike = groupBy(stretches, ({ from, to }) => `${from.date} ${to.date}`);
  const steps = [...alike.values()].map(stepsOf);
  const after = (step: 'level' | 'spreads' | 'time') => sum(steps.map((each) => each[step]));
  const trades = unsignedZero(sum(changes.map((change) => gainOfTrades(day, change))));
  return {
    level: after('level'),
    spreads: after('spreads').minus(after('level')),
    time: after('time').minus(after('spreads')),
    volatility: value.change.minus(trades).minus(after('time')),
    trades,
  };
}
