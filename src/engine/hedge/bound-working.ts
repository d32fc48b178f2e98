import { intrinsicValue, strikesOf } from '../contracts/option.ts';
import { dollarsPerLot } from '../contracts/premium.ts';
import { type Decimal, sum } from '../decimal.ts';
import type { SignOption } from '../notation/numbers.ts';
import type { Step } from '../notation/step.ts';
import { lotsOf } from '../strategy/draft.ts';
import { totalCost } from '../strategy/payoff.ts';
import { type Roll, signOf } from './roll.ts';
import { carryAt, dollarsPerPoint, type Way } from './ways.ts';

/** The arithmetic of a way's floor or cap. The payoff bends only at strikes, so a bound is reached at one of them. */
export function boundWorking(
  roll: Roll,
  way: Way,
  bound: Decimal,
  write: (amount: Decimal, option?: SignOption) => string,
): Step[] {
  const { pricing, side } = roll;
  const { dollarsPerUnit } = pricing.series.product;
  const spread =
    strikesOf(way.legs).find((strike) => carryAt(roll, way, strike).eq(bound)) ??
    pricing.underlying;
  const options = way.legs.flatMap(({ option, ...leg }) => (option ? [{ option, ...leg }] : []));

  const premium = sum(
    options.map(({ paid, quantity }) => dollarsPerLot(paid, dollarsPerUnit).times(quantity)),
  );
  const worth = sum(
    options.map(({ option, quantity }) => intrinsicValue(option, spread).times(quantity)),
  );
  const rolledToday = lotsOf(way.legs) * signOf(side);
  const entry = sum(way.legs.flatMap((leg) => leg.entry ?? []));
  const part = (what: string, gain: Decimal): Step[] => {
    const amount = gain.times(signOf(side)).div(dollarsPerPoint(roll, way));
    return gain.isZero() ? [] : [{ what, sum: write(amount, { signed: true }) }];
  };

  return [
    { what: `The carry with the spread at ${write(spread)}`, sum: write(spread.neg()) },
    ...part(
      `For the ${rolledToday} of ${way.lots} lots that were rolled today instead`,
      spread.times(lotsOf(way.legs)).times(dollarsPerUnit).minus(entry),
    ),
    ...part('What the options are worth at that spread', worth.times(dollarsPerUnit)),
    ...part(premium.gt(0) ? 'Premium paid' : 'Premium collected', premium.neg()),
    ...part('Fees, on the options and on the roll', premium.minus(totalCost(way.holdings))),
    { what: side === 'short' ? 'Carry earned' : 'Carry paid', sum: write(bound) },
  ];
}
