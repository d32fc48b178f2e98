import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays } from '../calendar/iso-date.ts';
import { dollarsPerLot, LOWEST_CABINET } from '../contracts/premium.ts';
import { nearestMultiple } from '../decimal.ts';
import { between, right } from '../testing/arbitraries.ts';
import { dec, futuresMarket, option, series } from '../testing/builders.ts';
import { markOf } from '../valuation/marks.ts';
import { underScenario } from '../valuation/scenario.ts';
import { snapshotOf } from '../valuation/snapshot.ts';
import { profitOf } from './draft-value.ts';
import { asPositions, pricedDraft } from './priced-draft.ts';

const TODAY = '2026-12-21';
const PRICES = { ZCH27: 452.25, ZCK27: 460.75, ZWH27: 575, ZSH27: 1090, ZLH27: 50, ZLK27: 50.4 };

/** A draft's profit as the chain's curves work it out, and as the same positions would show in the book. */
function bothProfits(today, pair, draft, scenario) {
  const legs = pricedDraft(today.pricingOf(pair), draft);
  const moved = underScenario(today, scenario);
  const dollars = (price) => Number(dollarsPerLot(price, pair.product.dollarsPerUnit));
  const inBook = asPositions(pair, legs).map(
    ({ instrument, quantity, price }) =>
      quantity * (dollars(markOf(moved, instrument).price) - dollars(price)),
  );
  return [profitOf(legs)(moved.pricingOf(pair)), inBook.reduce((total, each) => total + each, 0)];
}

test('100 puts bought at cabinet have made nothing while nothing has moved', () => {
  const today = snapshotOf({ market: futuresMarket({ [TODAY]: PRICES }), date: TODAY });
  const draft = [{ option: { right: 'put', strike: dec(-17) }, quantity: 100 }];
  const pair = series('ZCH27-ZCK27');
  expect(pricedDraft(today.pricingOf(pair), draft)[0].paid).toEqual(LOWEST_CABINET);
  expect(bothProfits(today, pair, draft, {})).toEqual([expect.closeTo(0, 9), 0]);
});

const CASES = [
  ['carry', 'ZCH27-ZCK27', -8, 2],
  ['carry', 'ZLH27-ZLK27', -0.4, 0.2],
  ['normal', 'ZWH27-ZCH27', 120, 20],
  ['two-leg', 'ZCH27-ZCK27', -8, 2],
  ['ratio', 'ZSH27/ZCH27', 2.4, 0.1],
];

/** Options from deep in the money to cabinet, and days on which some of them have quotes of any quality. */
function arbitraries(kind, id, middle, step) {
  const pair = series(id);
  const anyOption = fc.record({
    right,
    strike: fc.integer({ min: -10, max: 10 }).map((steps) => dec(step).times(steps).plus(middle)),
  });
  const anyPremium = fc
    .nat(40)
    .map((ticks) => (ticks === 0 ? LOWEST_CABINET : pair.product.premiumTick.times(ticks)));
  const anyQuote = fc.tuple(anyOption, anyPremium).map(([terms, settle]) => ({
    date: TODAY,
    instrument: option(id, terms.right, terms.strike),
    settlement: { settle },
  }));
  const anyDay = fc.array(anyQuote, { maxLength: 8 }).map((quotes) => {
    const market = futuresMarket({ [TODAY]: PRICES }, ...quotes);
    return snapshotOf({ market, date: TODAY, modelInputs: () => ({ kind }) });
  });
  return { pair, anyOption, anyDay };
}

test.each(CASES)('an empty scenario changes no mark (%s, %s)', (...terms) => {
  const { pair, anyOption, anyDay } = arbitraries(...terms);
  const property = fc.property(anyDay, fc.array(anyOption), (today, options) => {
    for (const each of [...options, ...today.pricingOf(pair).quotes]) {
      const instrument = option(pair.id, each.right, each.strike);
      expect(markOf(underScenario(today, {}), instrument).price).toEqual(
        markOf(today, instrument).price,
      );
    }
  });
  fc.assert(property, { numRuns: 40 });
});

test.each(CASES)(
  'the chain and the book agree on any draft in any scenario (%s, %s)',
  (...terms) => {
    const { pair, anyOption, anyDay } = arbitraries(...terms);
    const anyLeg = fc.record({ quantity: fc.integer({ min: -99, max: 99 }), option: anyOption });
    const anyMove = between(-0.05, 0.05).map((share) => {
      const { id, commodity } = pair.first;
      return new Map([[pair.first, nearestMultiple(dec(PRICES[id] * share), commodity.tick)]]);
    });
    const anyScenario = fc.record(
      {
        moves: anyMove,
        date: fc.nat(65).map((days) => addDays(TODAY, days)),
        volScale: between(0, 2),
      },
      { requiredKeys: [] },
    );
    const anyDraft = fc.array(anyLeg, { minLength: 1, maxLength: 4 });
    const property = fc.property(anyDay, anyDraft, anyScenario, (today, draft, scenario) => {
      const [inChain, inBook] = bothProfits(today, pair, draft, scenario);
      expect(inChain).toBeCloseTo(inBook, 3);
    });
    fc.assert(property, { numRuns: 60 });
  },
);
