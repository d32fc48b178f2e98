import { expect, test } from 'vitest';
import { held, snapshotOn } from '../testing/books.ts';
import { dec, futures, on } from '../testing/builders.ts';
import { checkBook } from './check-book.ts';
import {
  doubtNotes,
  formatHeadroom,
  formatLimit,
  formatRoomOrExcess,
  limitName,
  limitWorking,
  scopeName,
} from './limit-working.ts';
import { linesOf } from './lines.ts';

const rowsOf = (book, rules) => checkBook(linesOf(book), snapshotOn(rules.date), rules).rows;

test('headroom is worked from the level, its source and any allowance', () => {
  const rules = on('2011-01-12');
  const [march, , all] = rowsOf(
    [held(-15000, futures('ZCH11')), held(2000, futures('ZCK11'))],
    rules,
  );
  expect(limitWorking(march, rules)).toMatchObject([
    {
      what: expect.stringContaining('Single month limit, from 1 Jun 2009'),
      sum: '13,500',
      rule: '10J01.F',
    },
    { sum: '+2,000' },
    { sum: '15,500 − 15,000 = 500' },
  ]);
  expect([march, all].flatMap((row) => [scopeName(row), limitName(row)])).toEqual([
    'Mar 2011',
    'March 2011 corn',
    'All months',
    'Corn in all months',
  ]);
});

test('a level says when it is unconfirmed, or the user’s own', () => {
  const origin = (rules) =>
    limitWorking(rowsOf([held(1, futures('ZLH27'))], rules)[0], rules)
      .slice(0, -1)
      .map(({ what }) => what);
  expect(origin(on('2026-12-21'))).toEqual([
    expect.stringMatching(/Unconfirmed: We have not seen/),
  ]);
  expect(origin({ ...on('2026-12-21'), overrides: { 'soybean-oil': { single: 5 } } })).toEqual([
    'Single month limit, as you set it',
  ]);
});

test('headroom is in whole contracts, rounded against the user', () => {
  const written = (headroom) => formatHeadroom({ headroom: dec(headroom) });
  expect([57799.5, 998, 0.9, -0.01, -100.25].map(written)).toEqual([
    '57,799',
    '998',
    '0',
    '−1',
    '−101',
  ]);
  expect(written('57799.999999999999')).toBe('57,800');
});

test('a headline rounds its headroom or excess as the table does', () => {
  const written = (headroom) => formatRoomOrExcess({ headroom: dec(headroom) });
  expect([13521.6, 0.9, -0.3, -100.25].map(written)).toEqual(['13,521', '0', '1', '101']);
});

test('a limit with an allowance is rounded down too', () => {
  expect(formatLimit({ limit: dec(6501.88) })).toBe('6,501');
});

test('each kind of doubt gets a sentence, with the oldest date', () => {
  const stale = (date) => ({ doubt: { kind: 'stale', date } });
  expect(
    doubtNotes([{}, { doubt: { kind: 'sample' } }, stale('2026-07-01'), stale('2026-06-01')]),
  ).toEqual([
    'One option’s delta comes from sample prices.',
    'The deltas of 2 options come from stale prices, as old as 1 Jun 2026.',
  ]);
  expect([doubtNotes([stale('2026-06-01')]), doubtNotes([{}])]).toEqual([
    ['One option’s delta comes from stale prices, of 1 Jun 2026.'],
    [],
  ]);
});
