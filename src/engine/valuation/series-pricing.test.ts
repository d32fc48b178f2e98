import fc from 'fast-check';
import { expect, test } from 'vitest';
import { overlaid } from '../market/overlay.ts';
import { smileVol } from '../formulas/smile.ts';
import { between } from '../testing/arbitraries.ts';
import { snapshotOn } from '../testing/books.ts';
import { dec, futuresMarket, option, quoteRow, series } from '../testing/builders.ts';
import { chainRows } from './chain-rows.ts';
import { priceOption } from './pricer.ts';

const ID = 'ZCN11-ZCZ11';
const DATE = '2011-01-12';
// From CME's settlements of that day.
const QUOTES = [
  ['put', 30, 5],
  ['call', 80, 29.25],
  ['put', 80, 25],
  ['call', 150, 10],
];

function priced(quotes, { inputs, rate = 0, legs = { ZCN11: 644.25, ZCZ11: 560 } } = {}) {
  const rows = quotes.map(([right, strike, settle]) =>
    quoteRow(DATE, option(ID, right, strike), settle),
  );
  return snapshotOn(DATE, futuresMarket({ [DATE]: legs }, ...rows), inputs, rate).pricingOf(
    series(ID),
  );
}

test.each([0, 0.04])('at a rate of %s the smile gives back the quotes out of the money', (rate) => {
  const { pricer } = priced(QUOTES, { rate });
  expect(pricer.model.settings.smile.map(({ strike }) => strike)).toEqual([30, 80, 150]);
  for (const [right, strike, settle] of QUOTES.toSpliced(1, 1))
    expect(priceOption(pricer, right, strike)).toBeCloseTo(settle, 9);
});

test('volatility is the user’s entry, else the quotes’, else the starting value', () => {
  expect(priced(QUOTES, { inputs: { vol: 50 } }).pricer.model).toMatchObject({
    vol: 50,
    source: 'entered',
  });
  expect(priced(QUOTES).pricer.model.source).toBe('quotes');
  expect(priced([]).pricer.model).toMatchObject({ source: 'starting' });
});

test('quotes are never read against sample futures', () => {
  const { pricer, quotes } = priced(QUOTES, { legs: {} });
  expect([pricer.model.source, quotes.length, quotes[0].vol]).toEqual(['starting', 4, undefined]);
});

test('parity is broken only by more than two ticks, and beyond both the plain and the discounted', () => {
  const off = (call, rate) =>
    priced(
      [
        ['call', 30, call],
        ['put', 30, 5],
      ],
      { rate },
    ).quotes[0].ticksOffParity;
  expect([off(59.25, 0), off(59.5, 0), off(59.625, 0), off(58.375, 0.04), off(58.375, 0)]).toEqual([
    undefined,
    undefined,
    3,
    undefined,
    7,
  ]);
});

test('a quote below its discounted intrinsic value is flagged', () => {
  const below = (rate) => priced([['call', 30, 54]], { rate }).quotes[0].belowIntrinsic;
  expect([below(0), below(0.04)]).toEqual([true, false]);
});

test('retyping a price on the day after the quotes changes no premium', () => {
  const rows = QUOTES.map(([right, strike, settle]) =>
    quoteRow(DATE, option(ID, right, strike), settle),
  );
  const imported = futuresMarket({ [DATE]: { ZCN11: 644.25, ZCZ11: 560 } }, ...rows);
  const typed = overlaid(imported, futuresMarket({ '2011-01-13': { ZCN11: 644.25 } }), 'typed');
  const call = (market) =>
    priceOption(snapshotOn('2011-01-13', market).pricingOf(series(ID)).pricer, 'call', 80);
  expect(call(typed)).toBe(call(imported));
  expect(call(typed)).toBeCloseTo(29.2, 1);
});

test('the ratio model’s own premiums are in parity, which goes by the ratio’s forward', () => {
  const legs = { '2026-12-21': { ZSX27: 1100, ZCZ27: 450 } };
  const pricingWith = (...rows) =>
    snapshotOn('2026-12-21', futuresMarket(legs, ...rows), {}, 0.04).pricingOf(
      series('ZSX27/ZCZ27'),
    );
  const rows = chainRows(pricingWith(), [2.2, 2.45, 2.7].map(dec)).flatMap((row) =>
    ['call', 'put'].map((side) =>
      quoteRow('2026-12-21', option('ZSX27/ZCZ27', side, row.strike), row[side].premium),
    ),
  );
  expect(pricingWith(...rows).quotes.map(({ ticksOffParity }) => ticksOffParity)).toEqual(
    Array(6).fill(undefined),
  );
});

test('a smile never overshoots its neighbours, and is flat beyond its ends', () => {
  const points = fc.uniqueArray(
    fc.record({ strike: fc.integer({ min: -50, max: 50 }), vol: between(1, 100) }),
    { selector: ({ strike }) => strike, minLength: 1 },
  );
  const property = fc.property(points, between(-60, 60), (unsorted, strike) => {
    const smile = unsorted.toSorted((a, b) => a.strike - b.strike);
    const sides = [
      smile.findLast((point) => point.strike <= strike),
      smile.find((point) => point.strike >= strike),
    ]
      .filter(Boolean)
      .map(({ vol }) => vol);
    expect(smileVol(smile, strike)).toBeGreaterThanOrEqual(Math.min(...sides) - 1e-9);
    expect(smileVol(smile, strike)).toBeLessThanOrEqual(Math.max(...sides) + 1e-9);
  });
  fc.assert(property, { numRuns: 500 });
});
