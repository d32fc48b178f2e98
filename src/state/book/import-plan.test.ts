import { expect, test } from 'vitest';
import { futures } from '../../engine/testing/builders.ts';
import { instrumentNets, replacedBy, suggestedMode, unreadRows } from './import-plan.ts';

/** An import of lines such as `Elevator ZCH27 -900 2026-12-18`. An underscore is no account. */
function imported(batch, lines, errors = []) {
  const rows = lines.map((line, index) => {
    const [account, id, lots, traded] = line.split(' ');
    return {
      id: `${batch}-${index}`,
      account: account.replace('_', ''),
      instrument: futures(id),
      quantity: Number(lots),
      traded,
      entered: '2026-12-17',
    };
  });
  const problems = errors.map((message) => ({ severity: 'error', message, file: batch }));
  const accounts = [...new Set(rows.map(({ account }) => account))];
  return { rows, unread: unreadRows(problems, batch), accounts };
}

const MONDAY = imported('monday', ['A ZCH27 -600', 'A ZCH27 -300', 'A ZCK27 50'], ['a weekly']);
const DESK = imported('desk', ['B ZCH27 20', 'C ZCK27 1'], ['a typo']);
const BOOK = { rows: [...MONDAY.rows, ...DESK.rows], unread: [...MONDAY.unread, ...DESK.unread] };
const TUESDAY = imported('tuesday', ['A ZCH27 -700', 'A ZCN27 5']);

test('a newer statement takes the place of the older, with what was unread in it', () => {
  expect(replacedBy(BOOK, TUESDAY, 'accounts')).toEqual({
    rows: MONDAY.rows,
    unread: MONDAY.unread,
  });
  expect(replacedBy(BOOK, TUESDAY, 'add')).toEqual({ rows: [], unread: [] });
});

test('an unread row stays while any account of its import does', () => {
  expect(replacedBy(BOOK, imported('next', ['B ZCH27 1']), 'accounts').unread).toEqual([]);
});

test.each([
  [['A ZCH27 1'], ['A ZSF27 1'], 'accounts'],
  [['A ZCH27 1'], ['B ZCH27 1'], 'add'],
  [['_ ZCH27 1'], ['_ ZSF27 1'], 'add'],
  [['_ ZCH27 1'], ['_ ZCH27 2'], 'accounts'],
  [['A ZCH27 1'], ['A ZCH27 2 2026-12-18'], 'add'],
  [['A ZCH27 1'], ['A ZCH27 2 2026-12-17'], 'accounts'],
  [['A ZCH27 1 2026-12-14'], ['A ZCH27 2 2026-12-15'], 'add'],
  [['A ZCH27 1 2026-12-14'], ['A ZCH27 1 2026-12-14', 'A ZCH27 2 2026-12-15'], 'accounts'],
  [['A ZCH27 1 2026-12-14'], ['A ZCH27 1', 'A ZCH27 2 2026-12-15'], 'accounts'],
])('over %j, an import of %j starts in the mode “%s”', (held, coming, mode) => {
  expect(suggestedMode(imported('old', held), imported('new', coming))).toBe(mode);
});

test('each contract is netted within an account, and comes in order of delivery', () => {
  const { rows } = imported('x', ['A ZCH28 1', 'A ZCZ27 -9', 'A ZCZ27 2', 'B ZCZ27 3']);
  expect(instrumentNets(rows)).toEqual([
    { instrument: futures('ZCZ27'), long: 3, short: 7 },
    { instrument: futures('ZCH28'), long: 1, short: 0 },
  ]);
});
