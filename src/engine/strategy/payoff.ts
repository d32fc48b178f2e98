import { neighbours } from '../collections.ts';
import { intrinsicValue, type OptionTerms, strikesOf } from '../contracts/option.ts';
import { isRatio, type Product } from '../contracts/products.ts';
import { Decimal, distinct, sum, unsignedZero, ZERO } from '../decimal.ts';

/** Lots of one option or, without `option`, of the futures spread. */
export interface Holding {
  readonly option?: OptionTerms;
  /** Negative when short. */
  readonly quantity: number;
  /** The premium and fees paid for all the lots, in dollars; negative when received. */
  readonly cost: Decimal;
  /**
   * For a futures spread, its lots times its price, in dollars. Its profit is measured from this
   * amount, but unlike a premium it is not paid.
   */
  readonly entry?: Decimal;
}

/** A single price where `from` equals `to`, and otherwise a stretch that may be unbounded. */
export interface Breakeven {
  readonly from: Decimal;
  readonly to: Decimal;
}

export interface PayoffProfile {
  readonly breakevens: Breakeven[];
  /** The highest profit in dollars, or Infinity. */
  readonly maxProfit: Decimal;
  /** The lowest profit in dollars, so negative for a loss, or −Infinity. */
  readonly maxLoss: Decimal;
}

/** A point of the payoff line. */
interface Corner {
  readonly at: Decimal;
  readonly profit: Decimal;
}

const INFINITY = new Decimal(Infinity);

export const totalCost = (holdings: readonly Holding[]): Decimal =>
  sum(holdings.map(({ cost }) => cost));

/** What the holdings must be worth for there to be no profit and no loss. */
export const breakevenValue = (holdings: readonly Holding[]): Decimal =>
  totalCost(holdings).plus(sum(holdings.flatMap(({ entry }) => entry ?? [])));

export function profitAtExpiry(
  product: Product,
  holdings: readonly Holding[],
  underlying: Decimal,
): Decimal {
  const values = holdings.map(({ option, quantity }) =>
    (option ? intrinsicValue(option, underlying) : underlying).times(quantity),
  );
  return unsignedZero(sum(values).times(product.dollarsPerUnit).minus(breakevenValue(holdings)));
}

/** Where the line through two points is at zero. */
const rootOf = (a: Corner, b: Corner): Decimal =>
  unsignedZero(a.at.minus(a.profit.times(b.at.minus(a.at)).div(b.profit.minus(a.profit))));

const changesSign = (a: Decimal, b: Decimal): boolean => a.times(b).lt(0);

/**
 * Extends the payoff line past its last corner, given one more point on it. Returns the point where
 * it crosses zero, if it does, and its end.
 */
function beyond(corner: Corner, next: Corner): Corner[] {
  const rise = next.profit.minus(corner.profit);
  const at = INFINITY.times(next.at.minus(corner.at));
  const end = { at, profit: rise.isZero() ? corner.profit : INFINITY.times(rise) };
  return changesSign(corner.profit, rise)
    ? [{ at: rootOf(corner, next), profit: ZERO }, end]
    : [end];
}

/** Every corner, zero and end of the payoff line, from left to right. */
function outline(product: Product, holdings: readonly Holding[]): Corner[] {
  const cornerAt = (at: Decimal): Corner => ({ at, profit: profitAtExpiry(product, holdings, at) });
  // A ratio cannot go below zero, so its line starts there. For a spread, the extra point makes
  // sure that there is a corner even without strikes.
  const prices = distinct([ZERO, ...strikesOf(holdings)]);
  const lowest = Decimal.min(...prices);
  const highest = Decimal.max(...prices);

  const between = neighbours(prices.map(cornerAt)).flatMap(([left, right]) =>
    changesSign(left.profit, right.profit)
      ? [{ at: rootOf(left, right), profit: ZERO }, right]
      : [right],
  );
  return [
    ...(isRatio(product) ? [] : beyond(cornerAt(lowest), cornerAt(lowest.minus(1))).reverse()),
    cornerAt(lowest),
    ...between,
    ...beyond(cornerAt(highest), cornerAt(highest.plus(1))),
  ];
}

/** Exact, since the payoff is straight between strikes and beyond them. */
export function payoffProfile(product: Product, holdings: readonly Holding[]): PayoffProfile {
  const corners = outline(product, holdings);
  const breakevens: Breakeven[] = [];
  corners.forEach(({ at, profit }, index) => {
    if (!profit.isZero()) return;
    const stretch = corners[index - 1]?.profit.isZero() ? breakevens.pop() : undefined;
    breakevens.push({ from: stretch?.from ?? at, to: at });
  });
  const profits = corners.map(({ profit }) => profit);
  return { breakevens, maxProfit: Decimal.max(...profits), maxLoss: Decimal.min(...profits) };
}

/** The stretches of the underlying over which the holdings end with a profit, from left to right. */
export function profitableStretches(
  product: Product,
  holdings: readonly Holding[],
  { breakevens } = payoffProfile(product, holdings),
): { readonly from: Decimal; readonly to: Decimal }[] {
  const bounds = distinct([
    isRatio(product) ? ZERO : INFINITY.neg(),
    ...breakevens.flatMap(({ from, to }) => [from, to]),
    INFINITY,
  ]);
  // Profit keeps its sign between two bounds, so any one point there tells it.
  const pointIn = (from: Decimal, to: Decimal): Decimal => {
    if (to.isFinite()) return from.isFinite() ? from.plus(to).div(2) : to.minus(1);
    return from.isFinite() ? from.plus(1) : ZERO;
  };
  return neighbours(bounds)
    .filter(([from, to]) => profitAtExpiry(product, holdings, pointIn(from, to)).gt(0))
    .map(([from, to]) => ({ from, to }));
}
