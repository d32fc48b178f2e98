import { byText, neighbours } from '../collections.ts';
import { nameInSentence } from '../contracts/commodities.ts';
import type { Contract } from '../contracts/contract.ts';
import { ALL_PRODUCTS, isCalendarSpread, type Product } from '../contracts/products.ts';
import { seriesTitle, type Series, seriesOf } from '../contracts/series.ts';
import { Decimal, nearestMultiple, ZERO } from '../decimal.ts';
import { solve } from '../formulas/solve.ts';
import { listedSeries } from '../listing/listed-series.ts';
import { unwrap } from '../result.ts';
import { chanceAbove, deviationOf } from '../valuation/pricer.ts';
import { underScenario } from '../valuation/scenario.ts';
import { carryOf, type SeriesPricing } from '../valuation/series-pricing.ts';
import type { Snapshot } from '../valuation/snapshot.ts';
import { moveTo } from '../valuation/what-if.ts';
import { isSample } from './book-day.ts';
import type { Curve } from './held-months.ts';
import { frontMonth, monthsThrough, type Stress } from './stress.ts';

const RARE_CHANCE = 0.01;
/** Every pair is given the same time, so that a far one is not stressed harder than a near one. */
const HORIZON_DAYS = 60;
/** Far enough out to hold the rare level of any model here, however heavy its tail. */
const FURTHEST_DEVIATIONS = 30;

type Direction = 'rise' | 'fall';

/** The level that a series has one chance in 100 of passing, by its model. Undefined at zero volatility. */
function rareLevel({ pricer: today }: SeriesPricing, direction: Direction): Decimal | undefined {
  const pricer = { ...today, days: HORIZON_DAYS };
  const reach = FURTHEST_DEVIATIONS * deviationOf(pricer);
  if (reach === 0) return undefined;
  const chance = direction === 'rise' ? RARE_CHANCE : 1 - RARE_CHANCE;
  const level = solve(
    (tried) => chanceAbove(pricer, tried) - chance,
    pricer.underlying - reach,
    pricer.underlying + reach,
  );
  return level === undefined ? undefined : new Decimal(level);
}

/** Each pair of consecutive months, from the front month through the last one held. */
function consecutivePairs(snapshot: Snapshot, curve: Curve): Series[] {
  const months = monthsThrough(frontMonth(snapshot, curve[0].commodity), curve.at(-1) ?? curve[0]);
  return neighbours(months).map(([first, second]) => unwrap(seriesOf(first, second), 'pair'));
}

/**
 * Brings each pair's spread to a level of its own. The front month stays, so each later month also
 * carries the moves of those before it.
 */
function spreadsTo(
  snapshot: Snapshot,
  pairs: readonly Series[],
  levelOf: (series: Series, moved: Snapshot) => Decimal | undefined,
  whyNot: string,
): Pick<Stress, 'scenario' | 'gap'> {
  const moves = new Map<Contract, Decimal>();
  const unmoved: string[] = [];
  for (const series of pairs) {
    const { first, second } = series;
    const now = snapshot.priceOf(first).price.minus(snapshot.priceOf(second).price);
    const level = levelOf(series, underScenario(snapshot, { moves }));
    if (!level) unmoved.push(seriesTitle(series));
    const rise = level ? nearestMultiple(level.minus(now), first.commodity.tick) : ZERO;
    moves.set(second, (moves.get(first) ?? ZERO).minus(rise));
  }
  const gap = unmoved.length > 0 ? `Not moved, ${whyNot}: ${unmoved.join(', ')}.` : undefined;
  return { scenario: { moves }, gap };
}

/** A sentence that names the months of these pairs that have no price, if there are any. */
function sampleNote(snapshot: Snapshot, pairs: readonly Series[]): string {
  const months = new Set(pairs.flatMap(({ first, second }) => [first, second]));
  const sampled = [...months].filter((month) => isSample(snapshot, month)).map(({ id }) => id);
  return sampled.length > 0 ? ` Sample prices stand in for ${sampled.join(', ')}.` : '';
}

/** A calendar spread can fall no further than full carry, and can rise without limit. */
export function calendarStresses(snapshot: Snapshot, curves: readonly Curve[]): Stress[] {
  const pairs = curves.flatMap((curve) => consecutivePairs(snapshot, curve));
  if (pairs.length === 0) return [];
  const method = (move: string) =>
    `The nearest month with a price stays where it is. From there on, the spread between each month and the next, whether or not you hold it, ${move}.${sampleNote(snapshot, pairs)}`;
  return [
    {
      name: 'Every spread goes to full carry',
      method: method('goes to full carry at once'),
      ...spreadsTo(
        snapshot,
        pairs,
        (series, moved) => carryOf(moved, series)?.amount.neg(),
        'because carrying costs nothing at these rates',
      ),
    },
    {
      name: 'Every spread makes a 1-in-100 rise',
      method: method(
        `rises at once. By its model, a rise that large has a 1 in 100 chance over ${HORIZON_DAYS} days`,
      ),
      ...spreadsTo(
        snapshot,
        pairs,
        (series) => rareLevel(snapshot.pricingOf(series), 'rise'),
        'because the volatility is zero',
      ),
    },
  ];
}

/** A product's nearest listed series that has prices or, if none has, its nearest. There is none before its launch. */
function frontSeries(snapshot: Snapshot, product: Product): Series | undefined {
  const listed = listedSeries(product, { date: snapshot.date, edition: 'trade-date' });
  const nearestFirst = listed.toSorted((a, b) => byText(a.expiry, b.expiry));
  const isPriced = ({ first, second }: Series) =>
    !isSample(snapshot, first) && !isSample(snapshot, second);
  return nearestFirst.find(isPriced) ?? nearestFirst[0];
}

/** All the months of the first commodity move alike, which leaves its calendar spreads as they are. */
function crossStress(snapshot: Snapshot, series: Series, curve: Curve, direction: Direction) {
  const { product, first } = series;
  const pricing = snapshot.pricingOf(series);
  const level = rareLevel(pricing, direction);
  const exact = level && moveTo(pricing, level).moves?.get(first);
  const move = nearestMultiple(exact ?? ZERO, product.first.tick);
  return {
    name: `${product.name} makes a 1-in-100 ${direction}`,
    method: `Every month of ${nameInSentence(product.first)} ${direction}s by ${move.abs().toFixed()}¢ today, and ${nameInSentence(product.second)} stays where it is. By the model of ${seriesTitle(series)}, a ${direction} that large has a 1 in 100 chance over ${HORIZON_DAYS} days.${sampleNote(snapshot, [series])}`,
    scenario: { moves: new Map(curve.map((month) => [month, move])) },
    gap: exact ? undefined : 'Not moved, because the volatility is zero.',
  };
}

/** Wheat − Corn and the ratio each rise and fall, in a book that holds both of their commodities. */
export function crossStresses(snapshot: Snapshot, curves: readonly Curve[]): Stress[] {
  return ALL_PRODUCTS.filter((product) => !isCalendarSpread(product)).flatMap((product) => {
    const [first, second] = [product.first, product.second].map((commodity) =>
      curves.find(([nearest]) => nearest.commodity === commodity),
    );
    const series = frontSeries(snapshot, product);
    if (!first || !second || !series) return [];
    return (['fall', 'rise'] as const).map((way) => crossStress(snapshot, series, first, way));
  });
}
