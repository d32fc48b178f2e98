import { addDays, daysBetween } from '../calendar/iso-date.ts';
import { minBy, range } from '../collections.ts';
import { type Contract, nextContract } from '../contracts/contract.ts';
import { contractsOf, dollarsPerUnitOf, isOption } from '../contracts/instrument.ts';
import { lastTradingDay } from '../contracts/last-days.ts';
import { isCalendarSpread } from '../contracts/products.ts';
import { Decimal, sum } from '../decimal.ts';
import { type Scenario, underScenario } from '../valuation/scenario.ts';
import type { Snapshot } from '../valuation/snapshot.ts';
import type { ValuedPosition } from './book-value.ts';
import type { Curve } from './held-months.ts';
import { totalChangeIn } from './scenario-change.ts';

/** Time and volatility, which move for every commodity at once. */
export interface Horizon {
  readonly days: number;
  readonly volScale: number;
}

/** A what-if for one commodity. */
export interface CurveMove extends Horizon {
  /** The move of the nearest month. */
  readonly level: Decimal;
  /** The move of every spread between neighbouring months, held or not. A rise is toward inversion. */
  readonly spread: Decimal;
}

export function curveScenario(snapshot: Snapshot, curve: Curve, move: CurveMove): Scenario {
  let contract = curve[0];
  let amount = move.level;
  const moves = new Map([[contract, amount]]);
  while (contract !== curve.at(-1)) {
    contract = nextContract(contract);
    amount = amount.minus(move.spread);
    moves.set(contract, amount);
  }
  return { date: addDays(snapshot.date, move.days), volScale: move.volScale, moves };
}

const ROUND_DIGITS = [1, 1.5, 2, 3, 4, 5, 10];

function roundStep(size: number): Decimal {
  const power = new Decimal(10).pow(Math.floor(Math.log10(size)));
  const digits = size / power.toNumber();
  return power.times(minBy(ROUND_DIGITS, (round) => Math.abs(round - digits)) ?? 1);
}

/** As shares of the price. Corn at 450 gets steps of 15 and 4. */
const LEVEL_STEP = 1 / 30;
const SPREAD_STEP = 0.009;
const LEVEL_MULTIPLES = [4, 2, 1, 0, -1, -2, -4];
const SPREAD_MULTIPLES = [-3, -2, -1, 0, 1, 2, 3];

export interface GridAxes {
  readonly levels: readonly Decimal[];
  readonly spreads: readonly Decimal[];
}

export function gridAxes(snapshot: Snapshot, nearest: Contract): GridAxes {
  const price = snapshot.priceOf(nearest).price.toNumber();
  const axis = (share: number, multiples: readonly number[]) =>
    multiples.map((multiple) => roundStep(price * share).times(multiple));
  return {
    levels: axis(LEVEL_STEP, LEVEL_MULTIPLES),
    spreads: axis(SPREAD_STEP, SPREAD_MULTIPLES),
  };
}

const positionsIn = (positions: readonly ValuedPosition[], [{ commodity }]: Curve) =>
  positions.filter(({ instrument }) =>
    contractsOf(instrument).some((contract) => contract.commodity === commodity),
  );

/** Whether a commodity is held only as calendar spreads, their options, and futures that offset each other. */
export function holdsOnlySpreads(positions: readonly ValuedPosition[], curve: Curve): boolean {
  const outright = positionsIn(positions, curve).filter(
    ({ instrument }) => !('series' in instrument && isCalendarSpread(instrument.series.product)),
  );
  const sizes = outright.map(({ instrument, quantity }) =>
    dollarsPerUnitOf(instrument).times(quantity),
  );
  return outright.every(({ instrument }) => instrument.kind === 'futures') && sum(sizes).isZero();
}

/**
 * Even steps from today to `last` days ahead or, if that is 0, to the next expiry of the commodity's
 * options. Without options, time changes nothing and today is the only step.
 */
export function daysAhead(
  { date }: Snapshot,
  positions: readonly ValuedPosition[],
  curve: Curve,
  last: number,
): number[] {
  const toExpiries = positionsIn(positions, curve)
    .filter(({ instrument }) => isOption(instrument))
    .map(({ instrument }) => daysBetween(date, lastTradingDay(instrument)));
  const end = last || (minBy(toExpiries, (days) => days || Infinity) ?? 0);
  const steps = LEVEL_MULTIPLES.length - 1;
  return [...new Set(range(0, steps).map((step) => Math.round((end * step) / steps)))];
}

/** What the whole book gains by a move of one commodity, while time passes for all of them. */
export const changeByMove = (
  snapshot: Snapshot,
  positions: readonly ValuedPosition[],
  curve: Curve,
  move: CurveMove,
): Decimal =>
  totalChangeIn(underScenario(snapshot, curveScenario(snapshot, curve, move)), positions);
