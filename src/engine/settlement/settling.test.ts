import { expect, test } from 'vitest';
import { linesOf } from '../limits/lines.ts';
import { EMPTY_MARKET } from '../market/market.ts';
import { figuresOf, snapshotOn } from '../testing/books.ts';
import {
  dec,
  futures,
  futuresMarket,
  on,
  option,
  series,
  standardOption,
} from '../testing/builders.ts';
import { trade } from '../testing/dated-books.ts';
import { netOf } from '../valuation/exposure.ts';
import { expiryDay } from './expiry-day.ts';
import { expiryResult, restResult, snapshotAtClose } from './expiry-result.ts';
import { limitsAfterwards } from './limits-afterwards.ts';
import {
  draftToSettle,
  lotsToSettle,
  outcomesOf,
  restsOnSample,
  startingOption,
  totalNet,
} from './settling.ts';

const EXPIRY = '2026-12-24';
const snapshot = snapshotOn(
  EXPIRY,
  futuresMarket({ [EXPIRY]: { ZSF27: 1055.25, ZSH27: 1064, ZCH27: 452 } }),
);
const CALL = option('ZSF27-ZSH27', 'call', -12);
const STANDARD = standardOption('ZSF27', 'call', 1040);
const NOTHING_SUPPOSED = { closeOn: () => undefined, markOn: () => undefined };

function settled(lots, instructedLots = () => undefined) {
  const toSettle = lotsToSettle(lots, EXPIRY, { realised: dec(1000), allowsSample: false });
  const day = expiryDay(snapshot, toSettle.expiring, NOTHING_SUPPOSED);
  return { ...toSettle, day, outcomes: outcomesOf(toSettle.positions, day, instructedLots) };
}

test('standard options are exercised beside the spread options of their day', () => {
  const { outcomes, rest, day } = settled([trade(100, CALL, 2), trade(1500, STANDARD, 10)]);
  expect(outcomes.map(({ fate, value }) => [fate, Number(value)])).toEqual([
    ['exercised', 100 * 3.25 * 50],
    ['exercised', 1500 * 15.25 * 50],
  ]);
  const { booked, checks } = limitsAfterwards(outcomes, rest, snapshotAtClose(day, []), on(EXPIRY));
  expect(booked.map((month) => [month.contract.id, Number(netOf(month))])).toEqual([
    ['ZSF27', 1600],
    ['ZSH27', -100],
  ]);
  expect(figuresOf(checks[1].rows).ZSF27).toEqual([1600, 1200, -400]);
});

test('a standard option settles on its own, and can be abandoned', () => {
  const { outcomes, day } = settled([trade(5, STANDARD, 10)], () => 0);
  expect([day.series, day.legs.map(({ id }) => id)]).toEqual([[], ['ZSF27']]);
  expect([outcomes[0].fate, Number(outcomes[0].net)]).toEqual(['abandoned', -2500]);
});

test('the net holds the options, the rest of the book and what was realised before', () => {
  const lots = [trade(60, CALL, 2), trade(40, CALL, 2), trade(10, futures('ZCH27'), 450)];
  const { positions, outcomes, portfolio, day } = settled(lots);
  const expected = 100 * 1.25 * 50 + 10 * 2 * 50 + 1000;
  expect(positions.map(({ quantity }) => quantity)).toEqual([100]);
  expect(Number(totalNet(outcomes, restResult(portfolio, day), portfolio))).toBe(expected);
  expect(Number(expiryResult(portfolio, day).net)).toBe(expected);
});

test('lots without an option of that day have nothing to settle', () => {
  const lots = [trade(1, futures('ZSF27')), trade(1, option('ZCH27-ZCK27', 'call', -8))];
  expect(lotsToSettle(lots, EXPIRY, { allowsSample: false })).toBeUndefined();
});

test('a draft pays a fee on every lot, and counts against the limits with the book', () => {
  const draft = [{ option: { right: 'call', strike: dec(-12) }, quantity: 3 }, { quantity: -2 }];
  const book = linesOf([trade(7, futures('ZSF27'))]);
  const pricing = snapshot.pricingOf(series('ZSF27-ZSH27'));
  const { positions, portfolio, rest } = draftToSettle(draft, pricing, book, dec(1.5));
  expect([positions.length, Number(portfolio.fees)]).toEqual([1, 7.5]);
  expect(rest.map(({ quantity }) => quantity)).toEqual([7, -2]);
});

test('a premium from a chain on sample prices is a sample, even at real closes', () => {
  const bare = snapshotOn('2026-12-21', EMPTY_MARKET);
  const pair = series('ZSF27-ZSH27');
  const day = expiryDay(bare, [pair], { ...NOTHING_SUPPOSED, closeOn: () => dec(1050) });
  const isSample = (price) => {
    const draft = [{ option: { right: 'call', strike: dec(-12) }, quantity: 1, price }];
    return restsOnSample(draftToSettle(draft, bare.pricingOf(pair), [], dec(0)), day);
  };
  expect([isSample(), isSample(dec(2))]).toEqual([true, false]);
});

test('one option starts as a call two strikes in the money', () => {
  const ladder = Array.from({ length: 21 }, (_, index) => dec(index - 18));
  expect(startingOption(ladder)).toEqual([
    { option: { right: 'call', strike: dec(-10) }, quantity: 1 },
  ]);
});
