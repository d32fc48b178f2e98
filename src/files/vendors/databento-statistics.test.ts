import { expect, test } from 'vitest';
import { contractOfDay, DailyStatistics } from './databento-statistics.ts';

const MISSING = '9223372036854775807';

const record = (changes) => ({
  symbol: 'ZCH7',
  ts_ref: '2026-12-17T00:00:00.000000000Z',
  stat_type: '3',
  stat_flags: '3',
  update_action: '1',
  price: '',
  quantity: MISSING,
  ...changes,
});
const final = (price, changes) => record({ price, ...changes });
const preliminary = (price) => record({ price, stat_flags: '2' });
const intraday = (price) => record({ price, stat_flags: '11' });
const deleted = (one) => ({ ...one, update_action: '2' });
const count = (stat_type, quantity) => record({ stat_type, quantity, stat_flags: '255' });

function daysOf(records) {
  const statistics = new DailyStatistics();
  for (const one of records) expect(statistics.add(one).ok).toBe(true);
  return statistics.days();
}

test.each([
  ['the last final one', [final('450'), final('451'), preliminary('452')], '451'],
  ['else the last preliminary one', [preliminary('450'), preliminary('451.250000000')], '451.25'],
  ['never an intraday one', [final('451'), intraday('455')], '451'],
  ['none, with only an intraday one', [intraday('455')], ''],
  ['not a deleted one', [preliminary('450'), final('459'), deleted(final('459'))], '450'],
  ['not a repeat of a deleted one', [final('459'), final('459'), deleted(final('459'))], ''],
  ['kept when another is deleted', [final('459'), final('451'), deleted(final('459'))], '451'],
  ['deleted without its price', [preliminary('450'), final('459'), deleted(final(MISSING))], '450'],
  ['the one after a deletion', [final('459'), deleted(final('459')), final('451')], '451'],
  ['not replaced by a missing price', [final('451'), final(MISSING)], '451'],
  ['read from billionths', [final('452250000000')], '452.25'],
  ['read when its flags are unset', [final('451', { stat_flags: '255' })], '451'],
])('the settlement is %s', (_, records, settle) => {
  expect(
    daysOf(records)
      .map((day) => day.settle)
      .join(),
  ).toBe(settle);
});

test('volume and open interest join the settlement, unless they are missing or deleted', () => {
  const given = [count('6', '1200'), final('451'), count('9', '700100')];
  const both = { date: '2026-12-17', volume: 1200, openInterest: 700100, isFinal: true };
  expect(daysOf([...given, count('6', MISSING), count('9', '2147483647')])).toMatchObject([both]);
  expect(daysOf([...given, deleted(count('6', '1200'))])[0].volume).toBeUndefined();
  expect(daysOf([count('6', '1200')])).toEqual([]);
});

test('the trade date is that of ts_ref, and it tells the decade', () => {
  // 1294790400 seconds is midnight UTC on 12 January 2011.
  const days = daysOf([
    final('631', { symbol: 'ZCH1', ts_ref: '1294790400000000000' }),
    final('517', { symbol: 'ZCH1', ts_ref: '2021-01-12T00:00:00.000000000Z' }),
  ]);
  expect(days.map((day) => `${day.date} ${contractOfDay(day).value.id}`)).toEqual([
    '2011-01-12 ZCH11',
    '2021-01-12 ZCH21',
  ]);
});

test.each([
  [final('451', { ts_ref: '' }), /no trade date/],
  [final('45x'), /not a price/],
  [count('9', '-5'), /not a number of contracts/],
])('a damaged record is refused with its cause (%#)', (one, cause) => {
  expect(new DailyStatistics().add(one).error).toMatch(cause);
});
