import { describe, expect, test } from 'vitest';
import { netPositions } from '../valuation/net-positions.ts';
import { ALL_PRODUCTS, PRODUCTS } from '../contracts/products.ts';
import { ladderAround } from '../listing/ladder.ts';
import { listedSeries } from '../listing/listed-series.ts';
import { strikeStep } from '../listing/strike-step.ts';
import { held, snapshotOn } from '../testing/books.ts';
import { dec, futures, on, option, series, spread } from '../testing/builders.ts';
import { pricingOf } from '../testing/pricers.ts';
import { nameOf } from './draft-name.ts';
import { profitOf } from './draft-value.ts';
import { checkDraft, lotsOf, sizeOf, traded, withStrikesMoved } from './draft.ts';
import { greekInDollars } from './greek-units.ts';
import { boardOf, openPreset, suits } from './open-preset.ts';
import { profitAtExpiry, totalCost } from './payoff.ts';
import { PRESETS } from './presets.ts';
import { asHoldings, isInSeries, pricedDraft } from './priced-draft.ts';

const leg = (quantity, right, strike, price) => ({
  option: { right, strike: dec(strike) },
  quantity,
  price,
});

describe.each(ALL_PRODUCTS)('on $name', (product) => {
  const asOf = on('2026-12-21');

  test('every preset that suits opens at listed strikes, and names itself', () => {
    for (const pair of listedSeries(product, asOf)) {
      const pricing = snapshotOn(asOf.date).pricingOf(pair);
      const step = strikeStep(pair, asOf);
      const listed = ladderAround(product, pricing.underlying, step);
      for (const preset of PRESETS.filter((candidate) => suits(candidate, product))) {
        const draft = openPreset(preset, boardOf(pricing, step), 7);
        expect(
          draft.filter(
            ({ option }) => option && !listed.some((strike) => strike.eq(option.strike)),
          ),
        ).toEqual([]);
        expect(nameOf(draft.toReversed()).name).toMatch(
          preset.outlook === 'hedge' ? /^(Long|Short) (call|put)$|risk reversal$/ : preset.name,
        );
      }
    }
  });
});

test.each([
  ['Bear put spread', [leg(2000, 'put', -8), leg(-2000, 'put', -12)]],
  ['Broken-wing call butterfly', [leg(1, 'call', 0), leg(-2, 'call', 2), leg(1, 'call', 7)]],
  ['Long call', [leg(1, 'call', 0), leg(2, 'call', 0)]],
  ['Custom strategy', [leg(3, 'call', 0), leg(1, 'put', 9)]],
])('a draft knows that it is a %s', (name, draft) => {
  expect(nameOf(draft).name).toBe(name);
});

test('selling what was bought removes the leg', () => {
  const { option } = leg(1, 'call', 0);
  expect(traded(traded([], option, 1), option, -1)).toEqual([]);
});

test('a moved leg drops its typed price, and a ratio’s strike stays above zero', () => {
  const draft = [leg(1, 'put', 0.05, dec(0.001)), leg(1, 'call', 2, dec(0.4))];
  const ratio = series('ZSX27/ZCZ27');
  expect(withStrikesMoved(ratio, draft, dec(-0.05))).toBe(draft);
  expect(withStrikesMoved(ratio, draft, dec(0.05), 1)).toEqual([draft[0], leg(1, 'call', 2.05)]);
});

test('a leg costs its premium or its cabinet dollars, and a fee on either side', () => {
  const draft = [leg(2, 'put', -8, dec(1.75)), leg(-2, 'put', -12, { cabinetDollars: 3 })];
  const costs = pricedDraft(pricingOf('ZCH27-ZCK27', 452.25, 460.75), draft, dec(1.5)).map(
    ({ cost }) => Number(cost),
  );
  expect(costs).toEqual([178, -3]);
});

test('a futures spread costs no premium, and counts from its price', () => {
  const pricing = pricingOf('ZCH27-ZCK27', 452.25, 460.75);
  const legs = pricedDraft(pricing, [{ quantity: -300 }, leg(-300, 'put', -10, dec(0.75))]);
  expect([Number(totalCost(legs)), ...legs.map(({ from }) => from)]).toEqual([
    -11250,
    'futures',
    'entered',
  ]);
  expect([
    Number(profitAtExpiry(PRODUCTS.corn, legs, dec(-14))),
    profitOf(legs)({ pricer: { ...pricing.pricer, underlying: -14, days: 0 } }),
  ]).toEqual([33750, 33750]);
});

test('the book’s rows of a series become holdings, with a price assumed for those that give none', () => {
  const put = option('ZCH27-ZCK27', 'put', -8);
  const book = [
    held(2, put, { price: dec(1) }),
    held(1, put),
    held(-1, spread('ZCH27-ZCK27'), { price: dec(-8) }),
    held(1, futures('ZCH27')),
    held(1, spread('ZCK27-ZCN27')),
  ];
  const inSeries = netPositions(book).filter((position) => isInSeries(position, put.series));
  expect(
    asHoldings(inSeries, () => dec(3)).map(({ quantity, cost, entry }) => [
      quantity,
      Number(cost),
      entry?.toNumber(),
    ]),
  ).toEqual([
    [3, 250, undefined],
    [-1, 0, 400],
  ]);
});

test('a draft knows its lots of an option, and its size', () => {
  const draft = [leg(6, 'put', -8), leg(-4, 'call', -8), leg(2, 'put', -8)];
  expect([lotsOf(draft, draft[0].option), lotsOf(draft), sizeOf(draft), sizeOf([])]).toEqual([
    8, 0, 2, 1,
  ]);
  expect(traded(draft.slice(0, 2), draft[1].option, 1).map(({ quantity }) => quantity)).toEqual([
    6, -3,
  ]);
});

test('a draft holds 50 legs and 10,000,000 lots, and no more', () => {
  const error = (legs, lots) =>
    checkDraft([...Array(legs - 1).fill(leg(1, 'put', 0)), leg(lots, 'put', 0)]).error;
  expect([error(50, -1e7), error(51, 1), error(2, -1e7 - 1)]).toEqual([
    undefined,
    expect.stringMatching(/50 legs/),
    expect.stringMatching(/lots/),
  ]);
});

test('Greeks in dollars are per cent, per hundredth of the ratio and per day', () => {
  const corn = ALL_PRODUCTS[0];
  const ratio = ALL_PRODUCTS.at(-1);
  expect([
    greekInDollars(corn, 'delta', 0.5),
    greekInDollars(ratio, 'delta', 0.5),
    greekInDollars(corn, 'theta', -3.65),
    greekInDollars(ratio, 'gamma', 2),
    greekInDollars(ratio, 'vega', 0.5),
  ]).toEqual([25, 50, -0.5, 2, 50]);
});
