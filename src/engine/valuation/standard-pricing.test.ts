import erfc from '@stdlib/math-base-special-erfc';
import { expect, test } from 'vitest';
import { snapshotOn } from '../testing/books.ts';
import { contract, dec, futuresMarket, quoteRow, standardOption } from '../testing/builders.ts';
import { markOf } from './marks.ts';
import { underScenario } from './scenario.ts';
import { snapshotOf } from './snapshot.ts';
import { standardVol } from './standard-vol.ts';
import { valueOf } from './value.ts';

const TODAY = '2026-12-21';
const PRICES = { [TODAY]: { ZCH27: 452, ZCK27: 460, ZCN27: 466, ZCU27: 470, ZWH27: 575 } };

const call = (strike, month = 'ZCH27') => standardOption(month, 'call', strike);
const put = (strike, month = 'ZCH27') => standardOption(month, 'put', strike);
const today = (...quotes) => snapshotOn(TODAY, futuresMarket(PRICES, ...quotes));
const atInterest = (...quotes) => snapshotOn(TODAY, futuresMarket(PRICES, ...quotes), {}, 0.1);
const marchMoves = (by) => ({ moves: new Map([[contract('ZCH27'), dec(by)]]) });
const below = (z) => erfc(-z / Math.SQRT2) / 2;
/** Black's formula at the money, with no interest. */
const atTheMoney = (vol, future = 452, days = 60) =>
  future * (2 * below((vol * Math.sqrt(days / 365)) / 2) - 1);
const closeTo = (vols) => vols.map((vol) => expect.closeTo(vol, 6));

test('it takes its own quote’s volatility, else the nearest strike’s, else the starting one', () => {
  const quoted = today(
    quoteRow(TODAY, call(452), atTheMoney(0.3)),
    quoteRow(TODAY, put(452), atTheMoney(0.35)),
    quoteRow(TODAY, put(440), 0.125),
  );
  expect([call(452), put(452), put(440)].map((each) => standardVol(quoted, each))).toEqual(
    closeTo([0.3, 0.35, 0.3]),
  );
  expect(standardVol(today(), call(452))).toBe(0.22);
});

test('in a month without quotes it takes the volatility at the money of the nearest quoted month', () => {
  const quoted = today(
    quoteRow(TODAY, put(400), 5),
    quoteRow(TODAY, put(452), atTheMoney(0.3)),
    quoteRow(TODAY, put(400, 'ZCK27'), 0.125),
    quoteRow(TODAY, call(470, 'ZCU27'), atTheMoney(0.4, 470, 249)),
  );
  const others = [put(400, 'ZCK27'), put(400, 'ZCN27'), put(500, 'ZWH27')];
  expect(others.map((each) => standardVol(quoted, each))).toEqual(closeTo([0.3, 0.4, 0.32]));
});

test('a quote at its intrinsic value leaves the other strikes alone', () => {
  const premium = (...quotes) => {
    const market = futuresMarket({ [TODAY]: { ZCH27: 452.25 } }, ...quotes);
    return Number(markOf(snapshotOf({ market, date: TODAY }), call(450)).price);
  };
  expect([premium(), premium(quoteRow(TODAY, call(300), 152.25))]).toEqual([17.125, 17.125]);
});

test('it reads the latest quote that is not thin, against that day’s future', () => {
  const market = futuresMarket(
    { [TODAY]: { ZCH27: 452 }, '2026-12-23': { ZCH27: 500 } },
    quoteRow(TODAY, put(452), atTheMoney(0.3)),
    quoteRow('2026-12-22', put(452), 1),
    quoteRow('2026-12-23', put(300), 0.125),
  );
  expect(standardVol(snapshotOn('2026-12-23', market), put(452))).toBeCloseTo(0.3, 6);
});

test('a scenario scales its volatility', () => {
  const quoted = today(quoteRow(TODAY, call(452), atTheMoney(0.2)));
  const { price } = markOf(underScenario(quoted, { volScale: 2 }), call(452));
  expect(Number(price)).toBeCloseTo(atTheMoney(0.4), 6);
});

test('a put counts as short, and a call as long', () => {
  const delta = below((0.22 * Math.sqrt(60 / 365)) / 2);
  const counted = (option) => Number(valueOf(today(), option).equivalents.perLot[0].options);
  expect([put(452), call(452)].map(counted)).toEqual(closeTo([delta - 1, delta]));
});

test.each([
  [put(800), 348, -1],
  [call(300), 152, 1],
])(
  'held at its intrinsic value, it has a whole delta and no theta (%#)',
  (option, price, delta) => {
    const { mark, greeks, equivalents } = valueOf(atInterest(), option);
    expect([Number(mark.price), equivalents.delta.value]).toEqual([price, delta]);
    expect(greeks).toMatchObject({ delta, firstDelta: delta, gamma: 0, vega: 0, theta: 0 });
  },
);

test('no scenario takes it below its intrinsic value, unless its quote is there already', () => {
  const markUnder = (snapshot, scenario) =>
    Number(markOf(underScenario(snapshot, scenario), call(430)).price);
  // This quote is well under the formula's value at the starting volatility.
  expect(markUnder(atInterest(quoteRow(TODAY, call(430), 22)), marchMoves(200))).toBe(222);
  expect(markUnder(atInterest(quoteRow(TODAY, call(430), 21)), {})).toBe(21);
});
