import { expect, test } from 'vitest';
import { textFile } from './files/testing/saved-files.ts';
import * as sb from './index.ts';

const marketOf = async (rows) =>
  (await sb.readMarket([textFile(`date,instrument,settle\n${rows}`)])).market;
const positionsOf = async (rows) =>
  (await sb.readPositions([textFile(`instrument,right,strike,quantity,price,delta\n${rows}`)]))
    .positions;
const plain = (value) => JSON.parse(JSON.stringify(value));

test('settle books both sides without netting, or asks for prices', async () => {
  const positions = await positionsOf(
    'ZCN11-ZCZ11,call,30,2,5,\nZCN11-ZCZ11,call,35,-1,,\nZCN11,,,9,,',
  );
  expect(
    plain(
      sb.settle(
        positions,
        await marketOf('2011-06-24,ZCN11,670\n2011-06-24,ZCZ11,632'),
        'ZCN11-ZCZ11',
      ),
    ),
  ).toEqual({
    status: 'settled',
    date: '2011-06-24',
    value: '650',
    futures: [
      { contract: 'ZCN11', quantity: 2, price: '670' },
      { contract: 'ZCZ11', quantity: -2, price: '640' },
      { contract: 'ZCN11', quantity: -1, price: '670' },
      { contract: 'ZCZ11', quantity: 1, price: '635' },
    ],
  });
  expect(sb.settle(positions, await marketOf('2011-06-23,ZCN11,670'), 'ZCN11-ZCZ11').status).toBe(
    'needs-prices',
  );
});

test('checkLimits is incomplete, and uses no sample, where an option has no delta', async () => {
  const result = sb.checkLimits(
    await positionsOf('ZCH11,,,15000,,\nZCN11-ZCZ11,call,80,10,,'),
    await marketOf(''),
    '2011-01-12',
  );
  expect(plain(result)).toMatchObject({
    complete: false,
    uncounted: ['ZCN11-ZCZ11 call 80'],
    rows: [
      { commodity: 'corn', scope: 'ZCH11', net: '15000', limit: '13500', headroom: '-1500' },
      { commodity: 'corn', scope: 'all', headroom: '7000' },
    ],
  });
});

test('payoffProfile takes the futures spread, and one series only', async () => {
  const covered = await positionsOf("ZCH27-ZCK27,,,1,-8'4,\nZCH27-ZCK27,call,-5,-1,0'4,");
  expect(plain(sb.payoffProfile(covered))).toEqual({
    breakevens: [{ from: '-9', to: '-9' }],
    maxProfit: '200',
    maxLoss: '-Infinity',
  });
  expect(() =>
    sb.payoffProfile([...covered, { ...covered[0], instrument: { kind: 'futures' } }]),
  ).toThrow(/^positions:/);
});

test('optionChain gives the chain’s figures, and nothing without both legs', async () => {
  const market = await marketOf('2026-12-21,ZCH27,452.25\n2026-12-21,ZCK27,460.75');
  const chain = sb.optionChain(market, 'ZCH27-ZCK27', '2026-12-21', { strikes: [-14, 0] });
  const [low, high] = chain.rows;
  expect(
    [
      chain.underlying,
      chain.fullCarry,
      chain.vol,
      chain.chanceAbove(0),
      low.put.price,
      high.call.vol,
      high.call.delta,
    ].map((figure) => figure.toFixed(3)),
  ).toEqual(['-8.500', '21.349', '14.115', '0.084', '0.275', '19.661', '0.142']);
  expect(
    sb
      .optionChain(market, 'ZCH27-ZCK27', '2026-12-21', { model: 'normal', vol: 9 })
      .rows.map(({ put }) => put.vol),
  ).toEqual(Array(21).fill(9));
  expect(sb.optionChain(market, 'ZCH27-ZCN27', '2026-12-21')).toBeUndefined();
});

test('storageReview gives a pair’s window and its average', async () => {
  const market = await marketOf('2026-01-05,ZWH26,600\n2026-01-05,ZWK26,610');
  expect(sb.storageReview(market, 'ZWH26-ZWK26', '2026-02-20')).toMatchObject({
    from: '2025-12-19',
    to: '2026-02-20',
    average: expect.closeTo(10 / (60 * ((0.0589 * 600) / 360 + 0.265)), 10),
    counted: 1,
    outcome: 'too-close',
  });
});

test('settle says when it could not check the ratio option for a limit move', async () => {
  const positions = await positionsOf('ZSX11/ZCZ11,put,2.3,1,,');
  const expiry = '2011-10-21,ZSX11,1212.25\n2011-10-21,ZCZ11,649.25';
  const notes = async (rows) => sb.settle(positions, await marketOf(rows), 'ZSX11/ZCZ11').notes;
  expect((await notes(expiry)).join()).toMatch(/ZCZ11.*limit|limit.*ZCZ11/);
  expect(await notes(`${expiry}\n2011-10-20,ZSX11,1225\n2011-10-20,ZCZ11,649.5`)).toBeUndefined();
});

test('checkLimits is incomplete on old prices, and gives their date', async () => {
  const market = await marketOf('2026-06-01,ZCH27,452.25\n2026-06-01,ZCK27,480');
  expect(
    sb.checkLimits(await positionsOf('ZCH27-ZCK27,call,-12,100000,,'), market, '2026-12-21'),
  ).toMatchObject({
    complete: false,
    verdict: 'incomplete',
    stale: [{ instrument: 'ZCH27-ZCK27 call -12', date: '2026-06-01' }],
  });
});

const NO_PRICES = await marketOf('');
const OPTION = {
  right: 'call',
  forward: 1,
  first: 2,
  second: 1,
  strike: 1,
  years: 1,
  rate: 0,
  vol: 1,
  firstVol: 0.2,
  secondVol: 0.2,
  correlation: 0,
};

test.each([
  ['month', () => sb.optionExpiry('2027-13')],
  ['product', () => sb.listedSeries('oats', '2026-12-21')],
  ['date', () => sb.listedSeries('corn', '2001-01-02')],
  ['edition', () => sb.listedSeries('corn', '2026-12-21', { edition: '1999' })],
  ['series', () => sb.openingStrikes('ZCK27-ZCH27', '1', '2026-12-21')],
  ['settlement', () => sb.openingStrikes('ZCH27-ZCK27', '', '2026-12-21')],
  ['settlement', () => sb.openingStrikes('ZSX27/ZCZ27', -1, '2026-12-21')],
  ['market', () => sb.underlyingOn({}, 'ZCH27-ZCK27', '2026-12-21')],
  ['right', () => sb.normalModel({ ...OPTION, right: 'Call' })],
  ['vol', () => sb.normalModel({ ...OPTION, vol: -1 })],
  ['years', () => sb.normalModel({ ...OPTION, years: NaN })],
  ['price', () => sb.impliedNormalVol(OPTION)],
  ['correlation', () => sb.twoLegModel({ ...OPTION, correlation: 1.1 })],
  ['second', () => sb.ratioModel({ ...OPTION, second: 0 })],
  ['tails', () => sb.carryModel({ ...OPTION, tails: 0 })],
  ['model', () => sb.optionChain(NO_PRICES, 'ZWH27-ZCH27', '2026-12-21', { model: 'carry' })],
  ['strikes', () => sb.optionChain(NO_PRICES, 'ZCH27-ZCK27', '2026-12-21', { strikes: ['x'] })],
  ['series', () => sb.storageReview(NO_PRICES, 'ZCH27-ZCK27', '2026-12-21')],
  [
    'overrides.corn.spot',
    () => sb.checkLimits([], NO_PRICES, '2026-12-21', { overrides: { corn: { spot: 'five' } } }),
  ],
  ['files', () => sb.readMarket('prices.csv')],
])('a bad %s is named', async (name, call) => {
  await expect(async () => await call()).rejects.toThrow(new RegExp(`^${name}: `));
});
