import type { Right } from '../contracts/option.ts';
import { type Decimal, nearestMultiple, unsignedZero, ZERO } from '../decimal.ts';
import { type Draft, type Leg, lotsOf } from '../strategy/draft.ts';
import { type Board, openPreset } from '../strategy/open-preset.ts';
import { type Holding, profitAtExpiry } from '../strategy/payoff.ts';
import { type Preset, ROLL_PRESETS } from '../strategy/presets.ts';
import { pricedDraft, type PricedLeg } from '../strategy/priced-draft.ts';
import { coveredLots } from './held-to-roll.ts';
import { type Roll, type RollOption, type RollSide, signOf, type WayId } from './roll.ts';

/** One way to roll. */
export interface Way {
  readonly id: WayId;
  readonly name: string;
  /** How many of the hedge's lots it applies to. */
  readonly lots: number;
  /** What is traded today, or is already held. A futures spread among them is rolled now. */
  readonly legs: readonly PricedLeg[];
  /** The legs plus the hedge's own exposure to the spread, whose profit counts from today's level. */
  readonly holdings: readonly Holding[];
}

/** A draft with a one-lot leg and no leg larger than this is a pattern, and is scaled to the hedge. */
const MOST_LOTS_IN_A_PATTERN = 4;

/** The call and the put to compare: the user's own, or else those of the chain's collar preset. */
export function rollOptions(
  board: Board,
  side: RollSide,
  own: Partial<Record<Right, RollOption>> = {},
): Record<Right, RollOption> {
  const collar = openPreset(ROLL_PRESETS[side].collar, board);
  const usual = (right: Right): RollOption => ({
    strike:
      collar?.find(({ option }) => option?.right === right)?.option?.strike ??
      nearestMultiple(board.underlying, board.step),
  });
  return { call: own.call ?? usual('call'), put: own.put ?? usual('put') };
}

/** A preset's lots and sides, at the roll's own strikes and premiums. */
const presetLegs = ({ legs }: Preset, { options }: Roll, lots: number): Leg[] =>
  legs.map(([each, right]) =>
    right === 'spread'
      ? { quantity: each * lots }
      : {
          option: { right, strike: options[right].strike },
          quantity: each * lots,
          price: options[right].premium,
        },
  );

/**
 * The chain's draft as a way to roll. A futures spread on the hedger's own side represents the
 * hedge, so it is not counted again. One on the other side is a roll today, and replaces `rolled`.
 * A pattern is traded once for each lot that is left to roll.
 */
function draftLegs({ side, lots, rolledNow = 0 }: Roll, draft: Draft, rolled: Leg): Leg[] {
  const legs = draft.filter(({ option, quantity }) => option ?? quantity * signOf(side) > 0);
  if (legs.length === 0) return [];
  const sizes = legs.map(({ quantity }) => Math.abs(quantity));
  const isPattern = sizes.includes(1) && Math.max(...sizes) <= MOST_LOTS_IN_A_PATTERN;
  const times = (count: number) => legs.map((leg) => ({ ...leg, quantity: leg.quantity * count }));
  if (lotsOf(legs) !== 0) return times(isPattern ? lots : 1);
  return [rolled, ...times(isPattern ? lots - rolledNow : 1)];
}

function wayOf(roll: Roll, id: WayId, name: string, traded: Draft): Way {
  const { pricing, side, lots, fee = ZERO } = roll;
  const legs = pricedDraft(
    pricing,
    traded.filter(({ quantity }) => quantity !== 0),
    fee,
  );
  const quantity = -signOf(side) * lots;
  // Every lot is rolled once. What is not rolled today pays its fee on expiry day.
  const exposure = pricedDraft(pricing, [{ quantity }]).map((leg) => ({
    ...leg,
    cost: fee.times(Math.abs(quantity + lotsOf(legs))),
  }));
  return { id, name, lots, legs, holdings: [...legs, ...exposure] };
}

export const rollingNow = (roll: Roll): Way =>
  wayOf(roll, 'now', 'Roll now', [{ quantity: signOf(roll.side) * roll.lots }]);

/**
 * Roll now, wait, each single option, the collar, and the draft if it has anything to add. On the
 * options' last day nothing can wait, so a roll today is the only way.
 */
function waysForUncovered(roll: Roll, draft: Draft): [Way, ...Way[]] {
  const { pricing, side, lots, rolledNow = 0 } = roll;
  if (pricing.days === 0) return [rollingNow(roll)];
  const rolled = { quantity: signOf(side) * rolledNow };
  const withOptions = (id: 'buy' | 'sell' | 'collar', name: string) =>
    wayOf(roll, id, name, [rolled, ...presetLegs(ROLL_PRESETS[side][id], roll, lots - rolledNow)]);
  const drafted = draftLegs(roll, draft, rolled);
  return [
    rollingNow(roll),
    wayOf(roll, 'wait', 'Wait', [rolled]),
    withOptions('buy', `Buy ${rightOf(side, 'buy')}s`),
    withOptions('sell', `Sell ${rightOf(side, 'sell')}s`),
    withOptions('collar', 'Collar'),
    ...(drafted.length > 0 ? [wayOf(roll, 'draft', 'Your draft', drafted)] : []),
  ];
}

/** Options that are already held come first, and the other ways apply to the lots that they leave. */
export function waysToRoll(roll: Roll, draft: Draft = []): [Way, ...Way[]] {
  const { side, lots, held = [] } = roll;
  const covered = coveredLots(held, side, lots);
  if (covered === 0) return waysForUncovered(roll, draft);
  return [
    wayOf({ ...roll, lots: covered }, 'held', 'What I hold', held),
    ...(covered < lots ? waysForUncovered({ ...roll, lots: lots - covered }, draft) : []),
  ];
}

/** Which option a hedger buys, or sells. */
export const rightOf = (side: RollSide, id: 'buy' | 'sell'): Right =>
  ROLL_PRESETS[side][id].legs.some(([, right]) => right === 'call') ? 'call' : 'put';

/** What the hedge, or the lots of one way, gain when the carry moves by one in the hedger's favour. */
export const dollarsPerPoint = ({ pricing, lots }: Roll, way?: Way): Decimal =>
  pricing.series.product.dollarsPerUnit.times(way?.lots ?? lots);

/** Converts a profit since today into the carry that is earned or paid for each unit. */
export const carryFromProfit = (roll: Roll, way: Way, profit: Decimal): Decimal =>
  unsignedZero(
    profit.times(signOf(roll.side)).div(dollarsPerPoint(roll, way)).minus(roll.pricing.underlying),
  );

/** The carry earned or paid for each unit, after premium and fees, if the spread expires here. */
export const carryAt = (roll: Roll, way: Way, spread: Decimal): Decimal =>
  carryFromProfit(roll, way, profitAtExpiry(roll.pricing.series.product, way.holdings, spread));
