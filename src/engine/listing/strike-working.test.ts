import { expect, test } from 'vitest';
import { addBusinessDays } from '../calendar/business-days.ts';
import { formatDay } from '../calendar/date-names.ts';
import { importedHistory } from '../market/history.ts';
import { unwrap } from '../result.ts';
import { futuresMarket, on, series } from '../testing/builders.ts';
import { listedSince } from './listed-series.ts';
import { listedStrikes } from './listed-strikes.ts';
import { strikeWorking } from './strike-working.ts';

const pair = series('ZCH27-ZCK27');
const asOf = on('2026-08-11');
const firstDay = listedSince(pair, asOf);

/** The first day of trading that is told for the strike at the money, given prices of one day. */
function openingWithPricesOf(date) {
  const market = futuresMarket({ [date]: { ZCH27: 476, ZCK27: 485.25 } });
  const strikes = unwrap(listedStrikes(importedHistory(market), pair, asOf));
  const listed = strikes.find(({ strike }) => strike.eq(-9));
  return strikeWorking(listed, { product: pair.product, firstDay, strikes }, 'eighths')[1].sum;
}

test('a strike’s first day is told only if the prices go back to the series’ own', () => {
  expect(openingWithPricesOf('2026-08-11')).toBe('Not known');
  expect(openingWithPricesOf(addBusinessDays(firstDay, -1))).toBe(formatDay(firstDay));
});
