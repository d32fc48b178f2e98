import { expect, test } from 'vitest';
import { keyOf } from '../../engine/contracts/instrument.ts';
import { futures, futuresMarket, option } from '../../engine/testing/builders.ts';
import { trade } from '../../engine/testing/dated-books.ts';
import { asRows } from './book-edits.ts';
import { importEffect } from './import-effect.ts';

const MARCH = futures('ZCH27');
const MAY = futures('ZCK27');
const CALL = option('ZCH27-ZCK27', 'call', -8);
const market = futuresMarket({ '2027-02-19': { ZCH27: 460, ZCK27: 463 } });

const inAccount = (account, ...rows) => rows.map((row) => ({ ...row, account }));

function effectOf(held, coming, mode, date = '2026-12-21') {
  const book = { rows: asRows(held, '2026-12-21'), unread: [] };
  const accounts = [...new Set(coming.map(({ account }) => account))];
  const incoming = { rows: asRows(coming, date), unread: [], accounts };
  const { changes, realised, ...counts } = importEffect(book, incoming, mode, date, { market });
  return {
    changes: changes.map(
      ({ account, instrument, before, after }) =>
        `${account} ${keyOf(instrument)} ${before} ${after}`,
    ),
    realised: [realised.before, realised.after].map(Number),
    ...counts,
  };
}

test.each([
  ['accounts', ['A ZCH27 -900 -700', 'A ZCK27 50 0']],
  ['add', ['A ZCH27 -900 -1600', 'A ZCK27 50 50']],
  ['book', ['A ZCH27 -900 -700', 'A ZCK27 50 0', 'B ZCH27 20 0']],
])('the changes in the mode “%s” are each net before and after', (mode, changes) => {
  const held = [
    ...inAccount('A', trade(-600, MARCH), trade(-300, MARCH), trade(50, MAY)),
    ...inAccount('B', trade(20, MARCH)),
  ];
  expect(effectOf(held, inAccount('A', trade(-700, MARCH)), mode)).toEqual({
    changes,
    realised: [0, 0],
    tradesLost: 0,
    tradesRepeated: 0,
  });
});

const TRADES = inAccount(
  'A',
  trade(100, CALL, 2.75, '2026-12-17'),
  trade(-50, CALL, 3.75, '2026-12-21'),
);

test('a statement is compared with what the trades and their expiry have left', () => {
  const statement = inAccount('A', trade(50, MARCH, 460), trade(-45, MAY, 468));
  // Half the calls were sold for 1¢ more, and the other half's 2¾¢ went at their exercise.
  expect(effectOf(TRADES, statement, 'accounts', '2027-02-22')).toMatchObject({
    changes: ['A ZCH27 50 50', 'A ZCK27 -50 -45'],
    realised: [50 * 50 - 50 * 2.75 * 50, 0],
    tradesLost: 2,
  });
});

test('a longer list of the same trades loses none, and would repeat them if it were added', () => {
  const longer = [...TRADES, TRADES[1]];
  expect(effectOf(TRADES, longer, 'accounts')).toMatchObject({
    realised: [2500, 5000],
    tradesLost: 0,
    tradesRepeated: 0,
  });
  expect(effectOf(TRADES, longer, 'add')).toMatchObject({ tradesLost: 0, tradesRepeated: 2 });
});

test('a trade after the trade date is lost too, though it changes nothing that is held', () => {
  const statement = inAccount('A', trade(100, CALL));
  expect(effectOf(TRADES, statement, 'accounts', '2026-12-18')).toMatchObject({
    changes: [`A ${keyOf(CALL)} 100 100`],
    tradesLost: 2,
  });
});
