import { minBy, neighbours } from '../collections.ts';
import { type Commodity, nameInSentence } from '../contracts/commodities.ts';
import type { Contract } from '../contracts/contract.ts';
import type { Position } from '../contracts/position.ts';
import { ALL_PRODUCTS, isCalendarSpread } from '../contracts/products.ts';
import { fullSeriesName, type Series, seriesOf } from '../contracts/series.ts';
import { Decimal, nearestMultiple, ZERO } from '../decimal.ts';
import { formatPercent } from '../notation/numbers.ts';
import { solve } from '../formulas/solve.ts';
import { chanceAbove } from '../valuation/pricer.ts';
import { type Scenario, under } from '../valuation/scenario.ts';
import { carryOf, type SeriesPricing } from '../valuation/series-pricing.ts';
import type { Snapshot } from '../valuation/snapshot.ts';
import { moveTo } from '../valuation/what-if.ts';
import { type Curve, heldMonths } from './held-months.ts';

export interface Stress {
  readonly name: string;
  /** How it is made, in a sentence or two for the user. */
  readonly method: string;
  readonly scenario: Scenario;
  /** What it should have moved and could not, with the reason. */
  readonly gap?: string;
}

type Curves = ReadonlyMap<Commodity, Curve>;

const PRICE_SHOCK = 0.07;
const RARE_CHANCE = 0.01;
/** Far enough out to hold the rare level of any model here, however heavy its tail. */
const FURTHEST_DEVIATIONS = 30;

/**
 * Brings each spread between two of the book's neighbouring months to a level of its own. The
 * nearest month stays, so each later month also carries the moves of those before it.
 */
function spreadsTo(
  snapshot: Snapshot,
  curves: Curves,
  levelOf: (series: Series, moved: Snapshot) => Decimal | undefined,
  whyNot: string,
): Pick<Stress, 'scenario' | 'gap'> {
  const moves = new Map<Contract, Decimal>();
  const unmoved: string[] = [];
  for (const [first, second] of [...curves.values()].flatMap((curve) => neighbours(curve))) {
    const series = seriesOf(first, second);
    const now = snapshot.priceOf(first).price.minus(snapshot.priceOf(second).price);
    const level = series.ok ? levelOf(series.value, under(snapshot, { moves })) : undefined;
    if (!level) unmoved.push(series.ok ? fullSeriesName(series.value) : `${first.id}-${second.id}`);
    const rise = level ? nearestMultiple(level.minus(now), first.commodity.tick) : ZERO;
    moves.set(second, (moves.get(first) ?? ZERO).minus(rise));
  }
  const gap = unmoved.length > 0 ? `Not moved, ${whyNot}: ${unmoved.join(', ')}.` : undefined;
  return { scenario: { moves }, gap };
}

/** The level that the series' model gives one chance in 100 of being passed at expiry. */
function rareLevel({ pricer, deviation }: SeriesPricing): Decimal | undefined {
  if (deviation === 0) return undefined;
  const level = solve(
    (tried) => chanceAbove(pricer, tried) - RARE_CHANCE,
    pricer.underlying,
    pricer.underlying + FURTHEST_DEVIATIONS * deviation,
  );
  return level === undefined ? undefined : new Decimal(level);
}

function calendarStresses(snapshot: Snapshot, curves: Curves): Stress[] {
  if ([...curves.values()].every((curve) => curve.length === 1)) return [];
  return [
    {
      name: 'Every spread goes to full carry',
      method:
        'The nearest month stays, and each later month goes to full carry over the one before it.',
      ...spreadsTo(
        snapshot,
        curves,
        (series, moved) => carryOf(moved, series)?.amount.neg(),
        'for want of a storage rate',
      ),
    },
    {
      name: 'Every spread makes a 1-in-100 rise',
      method:
        'The nearest month stays. Each spread goes today to the level that its model gives one chance in 100 of being passed at its options’ expiry.',
      ...spreadsTo(
        snapshot,
        curves,
        (series) => rareLevel(snapshot.pricingOf(series)),
        'as their options have expired',
      ),
    },
  ];
}

/** One for each product between two commodities, by the book's series that expires first. */
function crossStresses(snapshot: Snapshot, curves: Curves, held: readonly Series[]): Stress[] {
  return ALL_PRODUCTS.filter((product) => !isCalendarSpread(product)).flatMap((product) => {
    const pricing = minBy(
      held
        .filter((series) => series.product === product && series.expiry > snapshot.date)
        .map(snapshot.pricingOf),
      ({ days }) => days,
    );
    const level = pricing && rareLevel(pricing);
    const rise = level && moveTo(pricing, level).moves?.get(pricing.series.first);
    if (!rise) return [];
    const move = nearestMultiple(rise, product.first.tick);
    return {
      name: `${product.name} makes a 1-in-100 rise`,
      method: `Every month of ${nameInSentence(product.first)} rises today by as much as brings ${fullSeriesName(pricing.series)} to the level that its model gives one chance in 100 of being passed at expiry.`,
      scenario: { moves: new Map(curves.get(product.first)?.map((month) => [month, move])) },
    };
  });
}

function priceStress(snapshot: Snapshot, curves: Curves, share: number): Stress {
  const size = formatPercent(Math.abs(share));
  const moves = [...curves.values()]
    .flat()
    .map((contract) => [contract, snapshot.priceOf(contract).price.times(share)] as const);
  return {
    name: `Every price ${share < 0 ? 'falls' : 'rises'} ${size}`,
    method: `Each month moves today by ${size} of its own price.`,
    scenario: { moves: new Map(moves) },
  };
}

/** The stresses that bear on some positions. None changes the date or a volatility. */
export function standardStresses(
  snapshot: Snapshot,
  positions: readonly Pick<Position, 'instrument'>[],
): Stress[] {
  const curves = heldMonths(positions, snapshot.date);
  const held = positions.flatMap(({ instrument }) =>
    'series' in instrument ? instrument.series : [],
  );
  return [
    ...calendarStresses(snapshot, curves),
    ...crossStresses(snapshot, curves, held),
    priceStress(snapshot, curves, -PRICE_SHOCK),
    priceStress(snapshot, curves, PRICE_SHOCK),
  ];
}
