import erfc from '@stdlib/math-base-special-erfc';
import { describe, expect, test } from 'vitest';
import { overlaid } from '../market/overlay.ts';
import { snapshotOn } from '../testing/books.ts';
import {
  contract,
  dec,
  futures,
  futuresMarket,
  option,
  quoteRow,
  spread,
  standardOption,
} from '../testing/builders.ts';
import { equivalentsOf } from './equivalents.ts';
import { markOf } from './marks.ts';
import { underScenario } from './scenario.ts';
import { valueOf } from './value.ts';

const TODAY = '2026-12-21';
const LEGS = { ZCH27: 452, ZCK27: 460 };
const CALL = option('ZCH27-ZCK27', 'call', -8);
const ROOT_YEARS = Math.sqrt(60 / 365);

const today = (...quotes) =>
  snapshotOn(TODAY, futuresMarket({ [TODAY]: LEGS }, ...quotes), { vol: 9 });
const prices = (given) =>
  new Map(Object.entries(given).map(([id, price]) => [contract(id), dec(price)]));
const below = (z) => erfc(-z / Math.SQRT2) / 2;
const marked = (snapshot, instrument) => {
  const { price, method, provenance } = markOf(snapshot, instrument);
  return [price.cabinetDollars ? 'cab' : Number(price), method, ...provenance.sources];
};
const counted = (snapshot, instrument, delta) =>
  equivalentsOf(snapshot, instrument, delta).perLot.map(
    ({ contract: { id }, futures: lots, options }) => [id, Number(lots), Number(options)],
  );

describe('a mark', () => {
  test('is the day’s quote, else the model’s price on the tick', () => {
    expect(marked(today(quoteRow(TODAY, CALL, 2)), CALL)).toEqual([2, 'quote', 'imported']);
    // At the money that is 9 × √(60 ÷ 365) ÷ √(2π), or 1.456.
    expect(marked(today(), CALL)).toEqual([1.5, 'model', 'imported', 'model']);
    expect(marked(today(quoteRow('2026-12-18', CALL, 2)), CALL)[1]).toBe('model');
  });

  test('of futures is their price, and of a spread the difference', () => {
    expect(marked(today(), futures('ZCH27'))).toEqual([452, 'futures', 'imported']);
    expect(marked(today(), spread('ZCH27-ZCK27'))).toEqual([-8, 'futures', 'imported']);
  });

  test('is not an imported quote once a future under it has been typed over', () => {
    const put = standardOption('ZCH27', 'put', 450);
    const imported = futuresMarket(
      { [TODAY]: LEGS },
      quoteRow(TODAY, CALL, 2),
      quoteRow(TODAY, put, 15),
    );
    const methodsAt = (price) => {
      const typed = overlaid(imported, futuresMarket({ [TODAY]: { ZCH27: price } }), 'typed');
      return [CALL, put].map((each) => markOf(snapshotOn(TODAY, typed), each).method);
    };
    expect([methodsAt(452), methodsAt(470)]).toEqual([
      ['quote', 'quote'],
      ['model', 'model'],
    ]);
  });

  test('in a scenario moves by the change in the formula’s value, and its gap closes by expiry', () => {
    // The entered volatility gives 1.456. At the money that goes with the volatility, and with the
    // root of the time left.
    const quoted = today(quoteRow(TODAY, CALL, 2));
    const formula = (9 * ROOT_YEARS) / Math.sqrt(2 * Math.PI);
    expect(marked(underScenario(quoted, { volScale: 1.5 }), CALL)[0]).toBeCloseTo(
      2 + formula / 2,
      8,
    );
    expect(marked(underScenario(quoted, { date: '2027-02-04' }), CALL)).toEqual([
      expect.closeTo(formula / 2 + (2 - formula) / 4, 8),
      'model',
      'imported',
      'model',
    ]);
  });

  test('under its intrinsic value closes the gap evenly by expiry', () => {
    const deep = option('ZCH27-ZCK27', 'call', -48);
    const quoted = today(quoteRow(TODAY, deep, 38));
    expect(marked(underScenario(quoted, { date: '2027-01-20' }), deep)[0]).toBeCloseTo(39, 8);
  });

  test('from expiry on is the intrinsic value at the scenario’s prices', () => {
    const atExpiry = underScenario(today(), {
      date: '2027-02-19',
      prices: prices({ ZCH27: 470, ZCK27: 465 }),
    });
    expect(marked(atExpiry, CALL)).toEqual([13, 'expiry', 'supposed']);
  });
});

describe('futures equivalents', () => {
  const withDelta = today(quoteRow(TODAY, CALL, 1.5, { delta: 0.6 }));

  test('go by the row’s delta, then the exchange’s, then the model’s', () => {
    const deltas = [
      equivalentsOf(withDelta, CALL, 0.7),
      equivalentsOf(withDelta, CALL),
      equivalentsOf(today(), CALL),
    ];
    expect(
      deltas.map(({ delta, provenance }) => [delta.value, delta.source, provenance.oldest]),
    ).toEqual([
      [0.7, 'position', undefined],
      [0.6, 'exchange', undefined],
      [0.5, 'model', TODAY],
    ]);
  });

  test('move a given delta the same share of the way as the model’s', () => {
    const moved = (by) =>
      equivalentsOf(underScenario(withDelta, { moves: prices({ ZCH27: by }) }), CALL).delta.value;
    const model = below(2 / (9 * ROOT_YEARS));
    expect(moved(2)).toBeCloseTo(0.6 + (0.4 * (model - 0.5)) / 0.5, 9);
    expect(moved(-2)).toBeCloseTo((0.6 * (1 - model)) / 0.5, 9);
  });

  test.each([
    [
      option('ZCH27-ZCK27', 'put', 0),
      [
        ['ZCH27', -1, 0],
        ['ZCK27', 1, 0],
      ],
    ],
    [
      option('ZCH27-ZCK27', 'call', -9),
      [
        ['ZCH27', 1, 0],
        ['ZCK27', -1, 0],
      ],
    ],
    [standardOption('ZCH27', 'put', 470), [['ZCH27', -1, 0]]],
    [standardOption('ZCH27', 'call', 452), [['ZCH27', 0, 0]]],
    [option('ZSH27/ZCH27', 'call', 1), []],
  ])('after exercise are the futures that it leaves (%#)', (instrument, expected) => {
    expect(
      counted(underScenario(today(), { date: '2027-02-19', afterExercise: true }), instrument),
    ).toEqual(expected);
  });
});

test('valuing gives each kind of instrument its Greeks', () => {
  const greeks = (instrument) => valueOf(today(), instrument).greeks;
  expect(greeks(futures('ZCH27'))).toMatchObject({
    delta: 1,
    gamma: 0,
    firstDelta: 1,
    secondDelta: 0,
  });
  expect(greeks(spread('ZCH27-ZCK27'))).toMatchObject({ delta: 1, firstDelta: 1, secondDelta: -1 });
  expect(greeks(CALL)).toMatchObject({
    delta: 0.5,
    secondDelta: -0.5,
    vega: expect.closeTo(ROOT_YEARS / Math.sqrt(2 * Math.PI), 9),
  });
});
