import { expect, test } from 'vitest';
import { importedHistory } from '../market/history.ts';
import { marketOf } from '../market/market.ts';
import { dec, futuresRows, on, series, spread } from '../testing/builders.ts';
import { listedStrikes } from './listed-strikes.ts';

const replay = (prices, id, date, extra = []) =>
  listedStrikes(
    importedHistory(marketOf([...futuresRows(prices), ...extra])),
    series(id),
    on(date),
  );
const withReason = ({ value }, wanted) =>
  value.filter(({ reason }) => reason === wanted).map(({ strike }) => Number(strike));

const OPENING = { '2011-01-10': { ZCH11: 600, ZCK11: 608.5 } };

test.each([
  [-7, [3]],
  [-4.25, [3, 4, 5]],
  [-9, [-19]],
  [-8, []],
  [-8.75, []],
])('from −18 … 2, a sale at %s adds %j', (sale, added) => {
  const result = replay(
    { ...OPENING, '2011-01-11': { ZCH11: 600, ZCK11: 600 - sale } },
    'ZCH11-ZCK11',
    '2011-01-11',
  );
  expect(withReason(result, 'added')).toEqual(added);
  expect(withReason(result, 'opening')).toHaveLength(21);
});

test('the spread’s own high and low count, and strikes open on the next business day', () => {
  const range = {
    date: '2011-01-14',
    instrument: spread('ZCH11-ZCK11'),
    settlement: { high: dec(-7), low: dec(-9) },
  };
  const result = replay(OPENING, 'ZCH11-ZCK11', '2011-01-14', [range]);
  expect(withReason(result, 'added')).toEqual([-19, 3]);
  expect(result.value[0].since).toBe('2011-01-18');
  expect(withReason(replay(OPENING, 'ZCH11-ZCK11', '2011-01-13', [range]), 'added')).toEqual([]);
});

test('additions are passed on, leave a gap, and keep their date when the run reaches them', () => {
  const prices = {
    '2011-01-10': { ZCH11: 600, ZCK11: 608, ZCN11: 614, ZCZ11: 620, ZCU11: 500 },
    '2011-01-11': { ZCH11: 600, ZCK11: 608, ZCN11: 615, ZCZ11: 620, ZCU11: 500 },
    '2011-01-12': { ZCH11: 600, ZCK11: 604, ZCN11: 611, ZCZ11: 616, ZCU11: 496 },
  };
  expect(withReason(replay(prices, 'ZCH11-ZCK11', '2011-01-11'), 'inherited')).toEqual([5, 125]);
  const later = replay(prices, 'ZCH11-ZCK11', '2011-01-12');
  expect(withReason(later, 'added')).toEqual([3, 4, 6]);
  expect(later.value.find(({ strike }) => strike.eq(5))).toMatchObject({
    since: '2011-01-12',
    from: 'ZCN11-ZCZ11',
  });
  expect(withReason(replay(prices, 'ZCH11-ZCZ11', '2011-01-12'), 'inherited')).toEqual([]);
});

test('a series inherits only what is on its own step', () => {
  const prices = {
    '2026-12-17': { ZCH27: 450, ZCK27: 350, ZCN27: 360, ZCZ27: 360 },
    '2026-12-18': { ZCH27: 456, ZCK27: 350, ZCN27: 360, ZCZ27: 360 },
  };
  const inherited = withReason(replay(prices, 'ZCN27-ZCZ27', '2026-12-18'), 'inherited');
  expect(inherited).toEqual([115, 145]);
});

test('a replay starts with the last settlement before the series was listed', () => {
  const prices = {
    '2011-01-10': { ZCU11: 500, ZCZ11: 600 },
    '2011-02-18': { ZCU11: 600, ZCZ11: 570 },
  };
  const { value } = replay(prices, 'ZCU11-ZCZ11', '2011-02-22');
  expect([value.length, Number(value[0].strike), value[0].since]).toEqual([21, 20, '2011-02-22']);
});

test('the ratio keeps ten strikes each side of the nearest', () => {
  const prices = {
    '2011-01-10': { ZSH11: 1200, ZCH11: 500 },
    '2011-01-11': { ZSH11: 1240, ZCH11: 500 },
  };
  expect(withReason(replay(prices, 'ZSH11/ZCH11', '2011-01-11'), 'added')).toEqual([2.95, 3]);
});

test('a wild price is refused with the limit', () => {
  const result = replay(
    { ...OPENING, '2011-01-11': { ZCH11: 60000, ZCK11: 608 } },
    'ZCH11-ZCK11',
    '2011-01-11',
  );
  expect(result.error).toMatch(/2,000 strikes/);
});
