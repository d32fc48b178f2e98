import { expect, test } from 'vitest';
import { dec, futures, option } from '../../engine/testing/builders.ts';
import { parseTypedPrice } from '../market/typed-price.ts';
import { asTyped, parseTypedPosition } from '../positions/typed-position.ts';

const DATE = '2026-12-21';
const position = {
  account: 'Hedge',
  instrument: 'zch7-zck7',
  right: 'put',
  strike: '−8',
  quantity: '-2,000',
  price: "1'6",
  delta: '',
};
const price = { date: DATE, instrument: 'CH27', right: '', strike: '', settle: '$4.52 1/4' };

test('a form reads as a file does, and a position goes back into one unchanged', () => {
  const { value } = parseTypedPosition(position, DATE);
  expect(value).toEqual({
    account: 'Hedge',
    instrument: option('ZCH27-ZCK27', 'put', -8),
    quantity: -2000,
    price: dec(1.75),
  });
  expect(parseTypedPosition(asTyped(value), DATE).value).toEqual(value);
  expect(parseTypedPrice(price).value).toEqual({
    date: DATE,
    instrument: futures('ZCH27'),
    settlement: { settle: dec(452.25) },
  });
});

test.each([
  [{ instrument: '' }, /Enter a contract/],
  [{ instrument: 'CLH27' }, /not a grain contract/],
  [{ quantity: '0' }, /at least one lot/],
  [{ strike: '' }, /needs its strike/],
  [{ delta: '0.4' }, /wrong sign/],
])('a position with %o is refused', (change, cause) => {
  expect(parseTypedPosition({ ...position, ...change }, DATE).error).toMatch(cause);
});

test.each([
  [{ date: '2026-12-25' }, /closed on Fri 25 Dec 2026/],
  [{ date: '2007-12-28' }, /run from 2008/],
  [{ settle: '' }, /Enter a settlement/],
  [{ instrument: 'ZCH27-ZCK27' }, /worked out from its legs/],
])('a price with %o is refused', (change, cause) => {
  expect(parseTypedPrice({ ...price, ...change }).error).toMatch(cause);
});
