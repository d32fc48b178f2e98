// The exchange writes spread options' strikes in cents, in tenths of a cent and in dollars in
// different places, and which of them Databento passes on is unknown. A wrong guess would put every
// premium at the wrong strike, so the unit is proved from the prices themselves.

import { groupBy } from '../../engine/collections.ts';
import { intrinsicValue, type Right } from '../../engine/contracts/option.ts';
import type { Product } from '../../engine/contracts/products.ts';
import { Decimal, isMultiple } from '../../engine/decimal.ts';
import { fail, ok, type Result } from '../../engine/result.ts';

/** One option's settlement, with the spread that its futures settled at on that day. */
export interface Evidence {
  /** The same for all options of one series on one day. */
  readonly chain: string;
  readonly right: Right;
  readonly rawStrike: Decimal;
  readonly premium: Decimal;
  readonly spread: Decimal;
}

const SCALES = ['1', '0.1', '0.01', '100'].map((scale) => new Decimal(scale));

/** The exchange's own settlements break each rule now and then, so a few may. */
const SHARE_THAT_MUST_HOLD = 0.95;

/** These options are European, so interest takes a little off what is in the money. */
const MOST_DISCOUNT = 0.1;

/** The finest step on which the product's strikes have ever been listed. */
export const finestStep = ({ strikeSteps }: Product): Decimal =>
  Decimal.min(...strikeSteps.map(({ value }) => value.consecutive));

const holdsFor = <Item>(share: number, items: readonly Item[], holds: (item: Item) => boolean) =>
  items.filter(holds).length >= share * items.length;

/** Each call that has a put at the same strike, with the difference of their premiums. */
function parityPairs(evidence: readonly Evidence[]) {
  const byStrike = groupBy(evidence, ({ chain, rawStrike }) => `${chain} ${rawStrike.toString()}`);
  return [...byStrike.values()].flatMap((options) => {
    const call = options.find(({ right }) => right === 'call');
    const put = options.find(({ right }) => right === 'put');
    return call && put ? [{ ...call, callLessPut: call.premium.minus(put.premium) }] : [];
  });
}

function fits(scale: Decimal, evidence: readonly Evidence[], product: Product): boolean {
  const step = finestStep(product);
  const isOnStep = ({ rawStrike }: Evidence) => isMultiple(rawStrike.times(scale), step);
  const coversIntrinsic = ({ right, rawStrike, premium, spread }: Evidence) =>
    intrinsicValue({ right, strike: rawStrike.times(scale) }, spread)
      .times(1 - MOST_DISCOUNT)
      .lte(premium.plus(product.premiumTick));
  return (
    holdsFor(SHARE_THAT_MUST_HOLD, evidence, isOnStep) &&
    holdsFor(SHARE_THAT_MUST_HOLD, evidence, coversIntrinsic) &&
    // Put-call parity must hold at the median.
    holdsFor(0.5, parityPairs(evidence), ({ rawStrike, spread, callLessPut }) => {
      const expected = spread.minus(rawStrike.times(scale));
      return callLessPut.minus(expected).abs().lte(expected.abs().times(MOST_DISCOUNT).plus(step));
    })
  );
}

/**
 * What one product's raw strikes must be multiplied by, if exactly one scale fits its prices. A scale
 * that was `proved` earlier in the same download need only fit.
 */
export function proveStrikeScale(
  evidence: readonly Evidence[],
  product: Product,
  proved?: Decimal,
): Result<Decimal> {
  if (evidence.length === 0) return fail('there are no futures settlements to check them against');
  if (proved && fits(proved, evidence, product)) return ok(proved);
  // A strike of zero is the same at every scale.
  const scales = evidence.every(({ rawStrike }) => rawStrike.isZero())
    ? SCALES.slice(0, 1)
    : SCALES;
  const [scale, ...others] = scales.filter((each) => fits(each, evidence, product));
  if (!scale) return fail('their premiums fit none of the known units');
  return others.length > 0 ? fail('their premiums fit more than one unit') : ok(scale);
}
