import { expect, test } from 'vitest';
import { businessDaysIn } from '../../engine/calendar/business-days.ts';
import { range } from '../../engine/collections.ts';
import { Decimal } from '../../engine/decimal.ts';
import { HEADERS, statisticsLine } from '../../server/testing/databento-records.ts';
import { settledDays } from './settled-days.ts';

test('a month of many options is passed on in small batches as it arrives, and each day once', async () => {
  const month = { from: '2026-10-01', to: '2026-10-30' };
  const dates = businessDaysIn(month.from, month.to);
  const symbols = range(1, 2500).map((number) => `S${number}`);
  let daysSent = 0;
  async function* reply() {
    yield `${HEADERS.statistics}\n`;
    for (const date of dates) {
      const record = { at: `${date}T23:30:00Z`, date, type: 3, price: new Decimal(2), flags: 3 };
      daysSent += 1;
      yield symbols.map((symbol) => `${statisticsLine({ ...record, symbol })}\n`).join('');
    }
  }

  const given = [];
  for await (const { days } of settledDays(reply(), month, () => true, expect.fail)) {
    expect(daysSent * symbols.length - given.length).toBeLessThanOrEqual(20_000);
    given.push(...days.map(({ date, symbol }) => date + symbol));
  }
  expect(given).toEqual(dates.flatMap((date) => symbols.map((symbol) => date + symbol)));
});
