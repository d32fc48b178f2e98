import { expect, test } from 'vitest';
import { businessDaysIn } from '../calendar/business-days.ts';
import { PRODUCTS } from '../contracts/products.ts';
import { futuresMarket, series } from '../testing/builders.ts';
import { historyOf } from './history.ts';
import { realisedOver } from './realised.ts';

const MARCH_MAY = series('ZCH27-ZCK27');

test('a spread that moves 2¢ on each of 40 days over 56 has a volatility of 2 × √(40 × 365 ÷ 56)', () => {
  const days = businessDaysIn('2026-09-14', '2026-11-09');
  const market = futuresMarket(
    Object.fromEntries(
      days.map((day, at) => [day, { ZCH27: 450 + 4 * (at % 2), ZCK27: 460 + 2 * (at % 2) }]),
    ),
  );
  const realised = realisedOver(PRODUCTS.corn, historyOf(market, MARCH_MAY), '2026-11-09');
  expect(realised.vol).toBeCloseTo(2 * Math.sqrt((40 * 365) / 56), 10);
  expect(realised.legs.correlation).toBeCloseTo(1, 10);
  expect(realisedOver(PRODUCTS.corn, historyOf(market, MARCH_MAY), '2026-09-30')).toBeUndefined();
});

test('a run of unchanged prices is no volatility', () => {
  const days = businessDaysIn('2026-09-14', '2026-11-09');
  const realised = (pricesOn) =>
    realisedOver(
      PRODUCTS.corn,
      historyOf(
        futuresMarket(Object.fromEntries(days.map((day, at) => [day, pricesOn(at)]))),
        MARCH_MAY,
      ),
      '2026-11-09',
    );
  expect(realised(() => ({ ZCH27: 450, ZCK27: 460 }))).toBeUndefined();
  expect(realised((at) => ({ ZCH27: 450 + at, ZCK27: 460 + at }))).toBeUndefined();
});
