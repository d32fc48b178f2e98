import { expect, test } from 'vitest';
import { contract, dec, futuresMarket, option, series } from '../testing/builders.ts';
import { closesFor } from './closes.ts';
import { scenarioOf } from './scenario.ts';

const JULY_DECEMBER = series('ZCN11-ZCZ11');
const EARLIER = { '2011-06-01': { ZCN11: 700, ZCZ11: 650 } };

function closes(prices, supposed = () => undefined) {
  const closeOf = closesFor(
    [JULY_DECEMBER],
    { market: futuresMarket(prices), date: '2011-06-01', pinned: new Map() },
    supposed,
  );
  return ['ZCN11', 'ZCZ11']
    .map((id) => closeOf(contract(id), '2011-06-24'))
    .map((close) => close && `${close.kind} ${close.price}`);
}

test('the latest prices stand in for an expiry, but never beside a real settlement', () => {
  expect(closes(EARLIER)).toEqual(['latest 700', 'latest 650']);
  expect(closes({ ...EARLIER, '2011-06-24': { ZCN11: 670 } })).toEqual(['settled 670', undefined]);
  expect(closes(EARLIER, ({ id }) => id === 'ZCZ11' && dec(632))).toEqual([
    'latest 700',
    'supposed 632',
  ]);
});

test('a scenario nets every series, and needs every price', () => {
  const settle = scenarioOf([
    { instrument: option('ZCN11-ZCZ11', 'call', 30), quantity: 2, price: dec(5) },
    { instrument: option('ZWN11-ZCN11', 'put', 0), quantity: -1 },
  ]);
  const prices = { ZCN11: dec(670), ZCZ11: dec(632), ZWN11: dec(635.75) };
  expect(settle(({ id }) => prices[id])).toEqual({
    value: dec(800 - 1712.5),
    net: dec(800 - 1712.5 - 500),
  });
  expect(settle(({ id }) => (id === 'ZWN11' ? undefined : prices[id]))).toBeUndefined();
});
