import { minBy, range } from '../collections.ts';
import { isCabinet } from '../contracts/premium.ts';
import type { Product } from '../contracts/products.ts';
import { type Decimal, isMultiple, sum, unsignedZero, ZERO } from '../decimal.ts';
import { LARGEST_PRICE } from '../market/price-checks.ts';
import { formatPremium } from '../notation/prices.ts';
import { fail, ok, type Result } from '../result.ts';
import type { Draft } from './draft.ts';
import type { PricedLeg } from './priced-draft.ts';
import { quantityOf } from './ticket.ts';

/** A cabinet trade is for less than a tick, so it adds nothing to a net price. */
const premiumOf = ({ paid }: PricedLeg): Decimal => (isCabinet(paid) ? ZERO : paid);

/** The premium of one package's options, in the product's unit. It is negative for a credit. */
export function netPriceOf(legs: readonly PricedLeg[]): Decimal {
  const options = legs.filter(({ option }) => option);
  const total = sum(options.map((leg) => premiumOf(leg).times(leg.quantity)));
  return unsignedZero(total.div(quantityOf(legs)));
}

/** One option of a package, while a change of the net price is shared out. */
interface Share {
  readonly leg: PricedLeg;
  /** Its lots in one package; negative when sold. */
  readonly lots: number;
  /** Its premium cannot go under a tick, unless it was there already. */
  readonly fewestTicks: number;
  ticks: number;
}

const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/**
 * Moves the premiums toward the net price, each in proportion to its size, and the dearest ones by
 * the odd ticks. Returns the ticks that could not be placed in this way.
 */
function shareInProportion(shares: readonly Share[], difference: number): number {
  const weightOf = ({ ticks }: Share) => Math.max(1, ticks);
  let left = difference;
  for (;;) {
    const toward = ({ lots }: Share) => Math.sign(lots * left);
    const roomOf = (share: Share) =>
      toward(share) > 0 ? Infinity : share.ticks - share.fewestTicks;
    const movable = shares.filter(
      (share) => roomOf(share) > 0 && Math.abs(share.lots) <= Math.abs(left),
    );
    const dearest = minBy(movable, ({ ticks }) => -ticks);
    if (!dearest) return left;

    const perWeight =
      Math.abs(left) / total(movable.map((share) => Math.abs(share.lots) * weightOf(share)));
    const sizes = movable.map((share) =>
      Math.min(roomOf(share), Math.floor(perWeight * weightOf(share))),
    );
    const moves = movable.map((share, index) => {
      const size = total(sizes) > 0 ? (sizes[index] ?? 0) : Number(share === dearest);
      return { share, ticks: toward(share) * size };
    });
    for (const { share, ticks } of moves) {
      share.ticks += ticks;
      left -= share.lots * ticks;
    }
  }
}

const MOST_TICKS_TRIED = 100;

/**
 * Places a remainder that is smaller than any movable leg's lots, by moving two legs against each
 * other. In a 2 × 3 spread, for example, one tick more takes two on the first leg and one on the second.
 */
function shareBetweenTwo(shares: readonly Share[], left: number): boolean {
  const pairs = shares.flatMap((a) => shares.filter((b) => b !== a).map((b) => ({ a, b })));
  const ways = pairs.flatMap(({ a, b }) =>
    range(-MOST_TICKS_TRIED, MOST_TICKS_TRIED)
      .map((onA) => ({ a, b, onA, onB: (left - a.lots * onA) / b.lots }))
      .filter(
        ({ onA, onB }) =>
          Number.isInteger(onB) && a.ticks + onA >= a.fewestTicks && b.ticks + onB >= b.fewestTicks,
      ),
  );
  const least = minBy(ways, ({ onA, onB }) => Math.abs(onA) + Math.abs(onB));
  if (!least) return false;
  least.a.ticks += least.onA;
  least.b.ticks += least.onB;
  return true;
}

/** The draft with a price on every option, in whole ticks, such that one package costs `net`. */
export function withNetPrice(
  product: Product,
  legs: readonly PricedLeg[],
  net: Decimal,
): Result<Draft> {
  const tick = product.premiumTick;
  const tickText = formatPremium(tick, product, 'eighths');
  if (!isMultiple(net, tick)) return fail(`A net price is a whole number of ticks of ${tickText}.`);

  const quantity = quantityOf(legs);
  const shares = legs
    .filter(({ option }) => option)
    .map((leg): Share => {
      // An imported quote can lie between two ticks.
      const ticks = premiumOf(leg).div(tick).round().toNumber();
      return { leg, lots: leg.quantity / quantity, ticks, fewestTicks: Math.min(1, ticks) };
    });
  const difference =
    net.div(tick).toNumber() - total(shares.map(({ lots, ticks }) => lots * ticks));
  const left = shareInProportion(shares, difference);
  if (left !== 0 && !shareBetweenTwo(shares, left))
    return fail(`These legs cannot make that price with premiums of ${tickText} or more.`);
  if (shares.some(({ ticks }) => tick.times(ticks).gt(LARGEST_PRICE)))
    return fail('That price is too large.');

  return ok(
    legs.map((leg) => {
      const { option, quantity: lots, price, paid } = leg;
      const share = shares.find((each) => each.leg === leg);
      if (!share) return { quantity: lots, price };
      const staysCabinet = share.ticks === 0 && isCabinet(paid);
      return { option, quantity: lots, price: staysCabinet ? paid : tick.times(share.ticks) };
    }),
  );
}
