import { futuresOf, type Instrument } from '../contracts/instrument.ts';
import type { Right } from '../contracts/option.ts';
import type { Position } from '../contracts/position.ts';
import { PRODUCTS, type Product } from '../contracts/products.ts';
import type { Series } from '../contracts/series.ts';
import { underlyingOf } from '../contracts/underlying.ts';
import { nearestMultiple } from '../decimal.ts';
import { listedSeries } from '../listing/listed-series.ts';
import { strikeStep } from '../listing/strike-step.ts';
import { samplePrice } from '../market/sample.ts';
import { instrumentOf } from '../strategy/draft.ts';
import { levelsOf, type LimitRules } from './headroom.ts';

/** A made-up book for a trade date, sized to that day's limits so that some of them are near. */
export function exampleBook(rules: LimitRules): Position[] {
  const lots = (product: Product, share: number) =>
    Math.round((share * levelsOf(product.first, rules).single) / 100) * 100;
  const rows = (
    account: string,
    product: Product,
    make: (
      series: Series,
      option: (right: Right, steps: number) => Instrument,
    ) => [Instrument, number][],
  ) =>
    listedSeries(product, rules)
      .slice(0, 1)
      .flatMap((series) => {
        const prices = {
          first: samplePrice(series.first, rules.date),
          second: samplePrice(series.second, rules.date),
        };
        const step = strikeStep(series, rules);
        const middle = nearestMultiple(underlyingOf(product, prices), step);
        const held = make(series, (right, steps) =>
          instrumentOf(series, { right, strike: middle.plus(step.times(steps)) }),
        );
        return held.map(([instrument, share]) => ({
          account,
          instrument,
          quantity: lots(product, share),
        }));
      });

  return [
    ...rows('Example hedge', PRODUCTS.corn, ({ first, second }, option) => [
      [futuresOf(first), -0.55],
      [futuresOf(second), 0.2],
      [option('put', 0), 0.6],
      [{ ...futuresOf(second), mini: true }, 0.05],
    ]),
    ...rows('Example spec', PRODUCTS.soybeans, (series, option) => [
      [instrumentOf(series), 0.15],
      [option('call', 2), -0.2],
    ]),
    ...rows('Example spec', PRODUCTS['wheat-corn'], (_, option) => [[option('call', 1), 0.1]]),
    ...rows('Example spec', PRODUCTS['soybean-corn'], (_, option) => [[option('put', 0), 0.02]]),
  ];
}
