import { expect, test } from 'vitest';
import { snapshotOn } from '../testing/books.ts';
import { contract, dec, futures, futuresMarket, option, series } from '../testing/builders.ts';
import { equivalentsOf } from './equivalents.ts';
import { netOf } from './exposure.ts';
import { underScenario } from './scenario.ts';
import { moveLegsTo } from './what-if.ts';

const TODAY = '2026-12-21';
const PRICES = { [TODAY]: { ZCH27: 452, ZCK27: 460, ZSH27: 1090 } };
const SNAPSHOT = snapshotOn(TODAY, futuresMarket(PRICES), { vol: 9 });
const CALL = option('ZCH27-ZCK27', 'call', -10);

const counts = (scenario, instrument = CALL, delta = undefined) =>
  equivalentsOf(underScenario(SNAPSHOT, scenario), instrument, delta).perLot.map((month) => [
    month.contract.id,
    Number(month.futures),
    Number(month.options),
  ]);

test('an option in the money counts as an option until it is exercised, and as futures after', () => {
  const asFutures = [
    ['ZCH27', 1, 0],
    ['ZCK27', -1, 0],
  ];
  expect(counts({ date: '2027-02-19' })).toEqual([
    ['ZCH27', 0, 1],
    ['ZCK27', 0, -1],
  ]);
  expect(counts({ date: '2027-02-19', afterExercise: true }, CALL, 0.2)).toEqual(asFutures);
  expect(counts({ date: '2027-02-22' })).toEqual(asFutures);
  expect(counts({ date: '2027-02-18', afterExercise: true })[0][1]).toBe(0);
});

test('a future counts through its last trading day, 12 March, and not after', () => {
  const on = (date) => counts({ date }, futures('ZCH27')).length;
  expect([on('2027-03-12'), on('2027-03-15')]).toEqual([1, 0]);
});

test('a given delta rests on no prices, unless a scenario moves it or it is the ratio’s', () => {
  const unpriced = snapshotOn(TODAY);
  const sources = (snapshot, instrument) => [
    ...equivalentsOf(snapshot, instrument, 0.5).provenance.sources,
  ];
  expect(sources(unpriced, CALL)).toEqual([]);
  expect(sources(underScenario(unpriced, { date: '2027-01-21' }), CALL)).toEqual(['sample']);
  expect(sources(unpriced, option('ZSH27/ZCH27', 'call', 2.4))).toEqual(['sample']);
});

test('where the model’s delta is already full, a given one stays as it is', () => {
  const deep = option('ZCH27-ZCK27', 'call', -100);
  const moves = new Map([[contract('ZCH27'), dec(5)]]);
  const { perLot } = equivalentsOf(underScenario(SNAPSHOT, { moves }), deep, 0.9);
  expect(perLot.map((month) => Number(netOf(month)))).toEqual([0.9, -0.9]);
});

test('both legs can be moved to given prices, and stay marked by their source', () => {
  const pair = series('ZCH27-ZCK27');
  const scenario = moveLegsTo(SNAPSHOT.pricingOf(pair), { first: dec(440), second: dec(455) });
  const { underlying, legs } = underScenario(SNAPSHOT, scenario).pricingOf(pair);
  expect([Number(underlying), Number(legs.second.price), legs.first.source]).toEqual([
    -15,
    455,
    'imported',
  ]);
});
