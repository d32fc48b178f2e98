import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range } from '../../collections.ts';
import { STARTING_SHAPE } from '../../market/shape.ts';
import { carryFormula } from '../../formulas/carry-model.ts';
import { discountOf } from '../../formulas/conditions.ts';
import { pricedDraft } from '../../strategy/priced-draft.ts';
import { between } from '../../testing/arbitraries.ts';
import { dec, futuresMarket, numbers, option, quoteRow, series } from '../../testing/builders.ts';
import { pricingOf } from '../../testing/pricers.ts';
import { referenceRows } from '../../testing/reference.ts';
import { entryPrice } from '../chain-rows.ts';
import { chanceAbove, fittedPrice, priceOption, valueOption, volAt } from '../pricer.ts';
import { snapshotOf } from '../snapshot.ts';

const TODAY = '2026-12-21';
const MARCH_MAY = series('ZCH27-ZCK27');
const LEGS = { ZCH27: 452.25, ZCK27: 460.75 };
const quote = (side, strike, settle, extra) =>
  quoteRow(TODAY, option(MARCH_MAY.id, side, strike), settle, extra);
const pricingWith = (quotes, { date = TODAY, later = {}, inputs } = {}) =>
  snapshotOf({
    market: futuresMarket({ [TODAY]: LEGS, ...later }, ...quotes),
    date,
    modelInputs: () => inputs,
  }).pricingOf(MARCH_MAY);

test.each(referenceRows('pricing-carry'))('the formula matches quadrature (%#)', (row) => {
  const { price, chance } = carryFormula(row)(row);
  expect(Math.abs(price - row.price) + Math.abs(chance - row.chance)).toBeLessThan(1e-10);
});

describe('without quotes', () => {
  const { pricer, model } = pricingWith([]);

  test('it is a calendar spread’s default, and starts from the distance to full carry', () => {
    expect([
      model.kind,
      model.source,
      model.vol.toFixed(3),
      chanceAbove(pricer, 0).toFixed(3),
    ]).toEqual(['carry', 'starting', '14.115', '0.084']);
    expect(pricingOf('ZWH27-ZCH27', 600, 450).model).toMatchObject({ kind: 'normal', vol: 132 });
  });

  test.each([
    ['put', -14, '0.2752', '11.551', '-0.1194'],
    ['call', -8, '2.0805', '14.432', '0.4632'],
    ['call', 0, '0.5810', '19.661', '0.1423'],
  ])(
    'the %s at %s has the normal model’s delta at its own volatility',
    (side, strike, ...expected) => {
      const { price, delta } = valueOption(pricer, side, strike);
      expect([price.toFixed(4), volAt(pricer, strike).toFixed(3), delta.toFixed(4)]).toEqual(
        expected,
      );
    },
  );

  test('switching models leaves the middle of the chain alone', () => {
    const prices = ['carry', 'normal', 'two-leg'].map((kind) =>
      priceOption(pricingWith([], { inputs: { kind } }).pricer, 'call', -8.5),
    );
    const byHand = Math.exp((-0.0363 * 60) / 365) * 14.115 * Math.sqrt(60 / 365 / (2 * Math.PI));
    expect(prices).toEqual(Array(3).fill(expect.closeTo(byHand, 3)));
  });

  test('beyond full carry, only the first leg’s share is left of the starting volatility', () => {
    expect(pricingOf(MARCH_MAY.id, 450, 490).vol).toBeCloseTo(
      0.017 * 450 * Math.sqrt(63 / 365),
      10,
    );
  });

  test('far strikes, no time and no volatility give sound figures', () => {
    const edges = [
      pricingWith([], { date: '2027-02-19' }),
      pricingWith([], { inputs: { vol: 0 } }),
      pricingWith([], { inputs: { shape: { tails: 0.05, skew: 4 } } }),
    ];
    for (const edge of [pricer, ...edges.map((each) => each.pricer)]) {
      expect([priceOption(edge, 'put', -400), priceOption(edge, 'call', 9000)]).toEqual([
        expect.closeTo(0, 9),
        expect.closeTo(0, 6),
      ]);
      expect(Object.values(valueOption(edge, 'call', -400)).every(Number.isFinite)).toBe(true);
    }
  });
});

describe('with quotes', () => {
  test.each([
    ['out of the money', quote('call', -5, 2)],
    ['in the money, if it is the only one', quote('call', -10, 4)],
  ])('one %s sets the volatility, and leaves the shape', (_, row) => {
    const { pricer, model } = pricingWith([row]);
    expect(priceOption(pricer, 'call', Number(row.instrument.strike))).toBeCloseTo(
      Number(row.settlement.settle),
      6,
    );
    expect(model.settings.shape).toEqual({
      tails: expect.closeTo(0.75, 5),
      skew: expect.closeTo(0.75, 5),
    });
  });

  test('each strike gives its typed quote, or else the one that is less in the money', () => {
    const strikes = (...quotes) =>
      pricingWith(quotes).fitted.map(({ right: side, strike }) => `${strike} ${side}`);
    expect(strikes(quote('call', -10, 4), quote('put', -10, 1), quote('call', -9, 3))).toEqual([
      '-10 put',
      '-9 call',
    ]);
    expect(strikes(quote('call', -10, 4, { source: 'typed' }), quote('put', -10, 1))).toEqual([
      '-10 call',
    ]);
  });

  const STRIKES = range(-7, 7).map((step) => 2 * step - 8);
  const chainOf = (shape, vol, noise = () => 1) =>
    STRIKES.map((strike, index) => {
      const side = strike < -8.5 ? 'put' : 'call';
      const { price } = carryFormula(shape)({
        right: side,
        forward: -8.5,
        strike,
        years: 60 / 365,
        rate: 0.0363,
        vol,
      });
      return quote(side, strike, price * noise(index));
    });

  test('many give back the shape that made them', () => {
    const { model } = pricingWith(chainOf({ tails: 1.1, skew: 0.2 }, 25));
    expect([model.vol, model.settings.shape]).toEqual([
      expect.closeTo(25, 0),
      { tails: expect.closeTo(1.1, 1), skew: expect.closeTo(0.2, 1) },
    ]);
  });

  test('however rough they are, the chain passes through them and keeps parity, and the fit has no negative butterfly', () => {
    const property = fc.property(
      between(0.2, 1.5),
      between(-1, 2),
      between(5, 40),
      fc.array(between(0.5, 2), { minLength: 15, maxLength: 15 }),
      (tails, skew, vol, noise) => {
        const quotes = chainOf({ tails, skew }, vol, (index) => noise[index]);
        const { pricer } = pricingWith(quotes);
        for (const { instrument, settlement } of quotes) {
          const price = priceOption(pricer, instrument.right, Number(instrument.strike));
          if (settlement.settle.gt(0.125)) expect(price).toBeCloseTo(Number(settlement.settle), 9);
          else if (pricer.model.source === 'quotes') expect(price).toBeLessThan(0.125 + 1e-9);
        }
        const call = (strike) => priceOption(pricer, 'call', strike);
        const fitted = (strike) => fittedPrice(pricer, 'call', strike);
        for (const strike of range(-30, 20)) {
          const butterfly = fitted(strike - 1) - 2 * fitted(strike) + fitted(strike + 1);
          expect(butterfly).toBeGreaterThan(-1e-9);
          expect(call(strike) - priceOption(pricer, 'put', strike)).toBeCloseTo(
            discountOf(pricer) * (-8.5 - strike),
            9,
          );
        }
      },
    );
    fc.assert(property, { numRuns: 40 });
  });

  test('on a later day the fit follows the square root of the starting volatility', () => {
    const quotes = [quote('call', -5, 2)];
    const later = pricingWith(quotes, {
      date: '2026-12-23',
      later: { '2026-12-23': { ZCH27: 452.25, ZCK27: 450.75 } },
    });
    // The spread is 10 cents further from full carry.
    expect(later.vol / pricingWith(quotes).vol).toBeCloseTo(Math.sqrt(22.615 / 14.115), 4);
    expect([later.quotes, later.fitted[0].date]).toEqual([[], TODAY]);
  });

  test('between quoted strikes the factor is on a straight line, and beyond them it is flat', () => {
    const { pricer, model } = pricingWith([
      quote('put', -12, 0.5),
      quote('call', -8, 3),
      quote('call', -4, 1.25),
    ]);
    const factor = (strike) => volAt(pricer, strike) / model.fitted.volAt(strike);
    expect(Math.abs(factor(-8) - factor(-12))).toBeGreaterThan(0.1);
    expect([factor(-11), factor(-30), factor(20)]).toEqual(
      [0.75 * factor(-12) + 0.25 * factor(-8), factor(-12), factor(-4)].map((expected) =>
        expect.closeTo(expected, 12),
      ),
    );
  });

  test('a thin quote brings a dearer model down to one tick', () => {
    const { pricer } = pricingWith([quote('call', -8, 4.25), quote('call', 10, 0.125)]);
    expect(fittedPrice(pricer, 'call', 10)).toBeGreaterThan(0.5);
    expect([10, -8].map((strike) => priceOption(pricer, 'call', strike))).toEqual([
      expect.closeTo(0.125, 9),
      expect.closeTo(4.25, 9),
    ]);
  });

  test('an entered volatility wins over them, while an entered shape still passes through them', () => {
    const quotes = [quote('put', -12, 0.5), quote('call', -8, 3)];
    const call = (inputs) => priceOption(pricingWith(quotes, { inputs }).pricer, 'call', -8);
    expect(call({ vol: 14.115, shape: STARTING_SHAPE })).toBeCloseTo(2.0805, 3);
    expect(call({ shape: { tails: 1.5, skew: 0 } })).toBeCloseTo(3, 9);
  });

  test('its settings give the same premiums beside other quotes', () => {
    const sent = pricingWith([quote('put', -12, 0.5), quote('call', -8, 3), quote('call', 0, 0.5)]);
    const received = pricingWith([quote('call', -8, 1)], { inputs: sent.model.settings });
    const calls = ({ pricer }) => STRIKES.map((strike) => priceOption(pricer, 'call', strike));
    expect(calls(received)).toEqual(calls(sent));
  });

  test('a quote is rich or cheap against the model without it', () => {
    const alone = pricingWith([quote('call', 0, 1)]);
    expect(alone.richnessOf(alone.quotes[0])).toMatchObject({
      ticks: expect.closeTo((1 - 0.581) * 8, 2),
      againstQuotes: false,
    });

    const chain = pricingWith(chainOf(STARTING_SHAPE, 20, (index) => (index === 8 ? 0.8 : 1)));
    const cheap = chain.quotes[8];
    const { ticks, vol, againstQuotes } = chain.richnessOf(cheap);
    expect([ticks, vol < 0, againstQuotes]).toEqual([
      expect.closeTo(-Number(cheap.settle) * 0.25 * 8, 4),
      true,
      true,
    ]);
  });

  test('a trade pays the offer or gets the bid, and a mark takes the middle', () => {
    const pricing = pricingWith([quote('call', -8, 2.125, { bid: dec(2), ask: dec(2.25) })]);
    const call = { right: 'call', strike: dec(-8) };
    const paid = pricedDraft(pricing, [
      { option: call, quantity: 5 },
      { option: call, quantity: -5 },
    ]).map((leg) => leg.paid);
    expect(numbers([...paid, entryPrice(pricing, call).price])).toEqual([2.25, 2, 2.125]);
  });
});
