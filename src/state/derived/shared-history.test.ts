import fc from 'fast-check';
import { expect, test } from 'vitest';
import { businessDaysIn } from '../../engine/calendar/business-days.ts';
import { addDays } from '../../engine/calendar/iso-date.ts';
import { range } from '../../engine/collections.ts';
import { historyOf } from '../../engine/market/history.ts';
import { EMPTY_MARKET } from '../../engine/market/market.ts';
import { recordOf } from '../../engine/market/price-record.ts';
import { seasonalHistory } from '../../engine/market/seasons.ts';
import { contract, dec, futuresMarket, series } from '../../engine/testing/builders.ts';
import { snapshotOf } from '../../engine/valuation/snapshot.ts';
import { withLinkPrices } from '../link/link-prices.ts';
import { readLink, writeLink } from '../link/link.ts';
import { sharedView } from './share-link.ts';

const TODAY = '2026-12-21';
const read = (link) => readLink(link, TODAY);
const listed = (days) => days.map(({ date, price }) => `${date} ${price}`);
const lineOf = (market, id) =>
  historyOf(market, series(id)).map(({ date, underlying }) => `${date} ${underlying}`);

/** Five years of March–May corn, each with the 500 days up to its expiry, and a wheat price. */
const market = futuresMarket(
  [23, 24, 25, 26, 27].reduce((prices, year) => {
    const { expiry } = series(`ZCH${year}-ZCK${year}`);
    businessDaysIn(addDays(expiry, -500), expiry).forEach((date, day) => {
      const legs = { [`ZCH${year}`]: 450 + (day % 37) / 4, [`ZCK${year}`]: 460 + (day % 53) / 4 };
      prices[date] = { ...prices[date], ...legs, ZWH27: 575 };
    });
    return prices;
  }, {}),
);

function send(route, from = market) {
  const { view } = read(
    `#/${route}${route.includes('series=') ? '' : '&series=ZCH27-ZCK27'}&date=${TODAY}`,
  );
  const snapshot = snapshotOf({ market: from, date: TODAY });
  const link = writeLink(sharedView(view, snapshot, { dailyLimits: {} }));
  return { link, received: withLinkPrices(EMPTY_MARKET, read(link).view) };
}

test('the recipient of a history chart gets the same line, and no other contract or later day', () => {
  const { link, received } = send('chain?panel=history');
  const drawn = lineOf(market, 'ZCH27-ZCK27').filter((day) => day < '2026-12-22');
  expect(drawn.length).toBeGreaterThan(290);
  expect(lineOf(received, 'ZCH27-ZCK27')).toEqual(drawn);
  expect(link).not.toMatch(/ZWH27|ZCH26/);
});

test('the draft’s profit takes the days through expiry', () => {
  const { received } = send('chain?panel=history&chart=profit');
  expect(lineOf(received, 'ZCH27-ZCK27')).toEqual(lineOf(market, 'ZCH27-ZCK27'));
});

/** Each year's prices, as the seasonal chart draws them. */
const seasonsIn = (from) => {
  const { thisYear, earlier } = seasonalHistory(recordOf(from, TODAY), series('ZCH27-ZCK27'));
  return [thisYear, ...earlier].map(({ days }) =>
    days.map((day) => `${day.date} ${day.underlying}`),
  );
};

test.each(['chain?panel=history&chart=years', 'hedge?chart=carry', 'market?curve=today'])(
  '%s gives the recipient the same five years, in a sixth of the longest link',
  (route) => {
    const { link, received } = send(route);
    expect(seasonsIn(market).map((days) => days.length > 150)).toEqual(Array(5).fill(true));
    expect(seasonsIn(received)).toEqual(seasonsIn(market));
    expect(link.length).toBeLessThan(11_000);
  },
);

test('a year that is not chosen is not sent, and neither are the recipient’s older years compared', () => {
  const { link } = send('market?skip=2025');
  expect(link).not.toContain('ZCH25');
  expect(read(link).view.skippedYears).toEqual([...range(2008, 2022), 2025]);
});

test('the years that do not fit are the oldest, and the link names them', () => {
  // Two far months of sixteen years, each with 1,000 days of prices that jump by 1,200 ticks.
  const prices = {};
  for (const year of range(13, 28)) {
    const { expiry } = series(`ZCZ${year}-ZCZ${year + 1}`);
    businessDaysIn(addDays(expiry, -1000), expiry).forEach((date, day) => {
      const price = 450 + 300 * (day % 2);
      prices[date] = { ...prices[date], [`ZCZ${year}`]: price, [`ZCZ${year + 1}`]: price };
    });
  }
  const { link } = send('market?series=ZCZ28-ZCZ29', futuresMarket(prices));
  const { unsentYears, otherDays } = read(link).view;
  const oldestSent = Math.min(...otherDays.map(({ contract: { month } }) => parseInt(month)));
  expect(link.length).toBeLessThanOrEqual(65_536);
  expect(link.length).toBeGreaterThan(55_000);
  expect(unsentYears.at(-1)).toBe(oldestSent - 1);
  expect(unsentYears).toContain(2013);
});

test('a hedge’s link replays the same earlier years, on two days of each', () => {
  const { link, received } = send('hedge?size=1500000');
  const replayed = (from) =>
    seasonalHistory(recordOf(from, TODAY), series('ZCH27-ZCK27')).earlier.map(
      ({ toExpiry: { start, end, move } }) => [start.date, end.date, +move],
    );
  expect(replayed(received)).toEqual(replayed(market));
  // Four years, two days and two legs.
  expect(read(link).view.otherDays).toHaveLength(16);
});

test('a link to any other chart, or to the sample’s history, carries none', () => {
  expect(send('chain?panel=grid').link).not.toContain('history=');
  expect(send('chain?panel=history', EMPTY_MARKET).link).not.toContain('history=');
});

test('a lesson’s link has its questions, and none of the sender’s prices', () => {
  const { link } = send('learn/roll?set=417&draft=1:put:-8');
  expect(read(link).view).toMatchObject({ page: 'roll', questionSet: 417, draft: [] });
  expect(link).not.toContain('first=');
});

test('a run reads as its changes in ticks, one place for each calendar day', () => {
  expect(listed(read('#/chain?history=ZCN11:2011-01-07:610:__41_-1').view.otherDays)).toEqual([
    '2011-01-07 610',
    '2011-01-10 620.25',
    '2011-01-11 620',
  ]);
});

test('any days of a contract come back exactly', () => {
  const days = fc.uniqueArray(fc.tuple(fc.nat(900), fc.integer({ min: 3000, max: 9000 })), {
    selector: ([offset]) => offset,
  });
  fc.assert(
    fc.property(days, (drawn) => {
      const otherDays = drawn.map(([offset, ticks]) => ({
        contract: contract('ZLH27'),
        date: addDays('2024-01-02', offset),
        price: dec(ticks).div(100),
        source: 'linked',
      }));
      const { view } = read(writeLink({ ...read('').view, otherDays }));
      expect(listed(view.otherDays)).toEqual(listed(otherDays).sort());
    }),
  );
});

test.each([
  ['history=ZCN11:2011-01-07:610:1_x', /“x” is not a number of ticks/],
  ['history=ZCN11:2011-01-07:610:-2440', /zero or below/],
  ['history=ZCN11:2011-02-30:610', /no such day/],
  ['skip=2014-2012', /not a year or a range of years/],
  ['curve=year', /year/],
  ['set=0', /from 1 to 9999/],
  ['lessons=a b', /not a list of lessons/],
])('a damaged %s falls back, with its cause', (query, cause) => {
  expect(read(`#/chain?${query}`)).toEqual({
    view: read('').view,
    problems: [expect.stringMatching(cause)],
  });
});
