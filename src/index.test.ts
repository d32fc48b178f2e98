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
  ['files', () => sb.readMarket('prices.csv')],
])('a bad %s is named', async (name, call) => {
  await expect(async () => await call()).rejects.toThrow(new RegExp(`^${name}: `));
});
