import { expect, test } from 'vitest';
import { businessDaysIn } from '../../engine/calendar/business-days.ts';
import { asStoredPrices } from '../../state/prices/source-prices.ts';
import { readChoices, writeChoices } from './choices.ts';
import { downloadJob, updateJob } from './missing-days.ts';

const TODAY = '2026-12-22';
const CALL = 'ZCH27-ZCK27 call -8';

const corn = (more) => readChoices({ commodities: 'corn', firstYear: '2026', ...more }, TODAY);
const lines = (from, to, price = 450) =>
  businessDaysIn(from, to)
    .map((date) => `${date},${price}`)
    .join('\n');
const days = (wants) => wants.map(({ id, from, to }) => `${id} ${from} ${to}`);

test('a first download is ten years of all six commodities, and no options', () => {
  const job = downloadJob(readChoices({}, TODAY), asStoredPrices({}), TODAY);
  expect(job.futures).toHaveLength(6);
  expect(days(job.futures)[0]).toBe('corn 2016-01-04 2026-12-22');
  expect(job.options).toEqual([]);
});

test('a download asks only for the gaps, and for the last three stored days again', () => {
  const stored = asStoredPrices({
    ZCK26: lines('2026-01-02', '2026-03-31'),
    ZCH27: lines('2026-04-02', '2026-11-30'),
    ZWH27: lines('2026-01-02', TODAY),
  });
  const { futures } = downloadJob(corn({ commodities: 'corn,wheat' }), stored, TODAY);
  // Thanksgiving is on 26 November.
  expect(days(futures)).toEqual(['corn 2026-04-01 2026-04-01', 'corn 2026-11-25 2026-12-22']);
});

test('there is nothing to download when only today is lacking', () => {
  const stored = asStoredPrices({ ZCH27: lines('2026-01-02', '2026-12-21') });
  expect(downloadJob(corn(), stored, TODAY)).toBeUndefined();
});

test('options outside the chosen years bring their futures, and none from before June 2010', () => {
  const range = { options: 'range', optionsFrom: '2010-01-04', optionsTo: '2010-06-11' };
  const job = downloadJob(
    corn({ ...range, firstYear: '2012', lastYear: '2012' }),
    asStoredPrices({}),
    TODAY,
  );
  expect(days(job.futures)).toEqual(['corn 2010-06-07 2010-06-11', 'corn 2012-01-03 2012-12-31']);
  expect(days(job.options)).toEqual(['corn 2010-06-07 2010-06-11']);
});

test('options that are added later are checked against the stored futures, which are not bought again', () => {
  const stored = asStoredPrices({ ZCH27: lines('2026-01-02', '2026-12-21', 452.25) });
  const range = { options: 'range', optionsFrom: '2026-12-18', optionsTo: '2026-12-21' };
  expect(downloadJob(corn(range), stored, TODAY)).toMatchObject({
    futures: [],
    storedLegs: { '2026-12-18 ZCH27': '452.25', '2026-12-21 ZCH27': '452.25' },
  });
});

test.each([
  ['2026-12-18', 'corn 2026-12-16 2026-12-22', 'corn 2026-12-16 2026-12-22'],
  ['2026-12-22', 'corn 2026-12-18 2026-12-22', 'corn 2026-12-18 2026-12-22'],
  ['2026-10-30', 'corn 2026-10-28 2026-12-22', 'corn 2026-12-15 2026-12-22'],
])('after prices up to %s, an update asks for the overlap and the new days', (last, ...wanted) => {
  const stored = asStoredPrices({ ZCH27: lines('2026-06-01', last), [CALL]: lines(last, last, 3) });
  const { futures, options } = updateJob(corn({ options: 'latest' }), stored, TODAY);
  expect(days([...futures, ...options])).toEqual(wanted);
});

test('an update of a commodity without prices, and beside a range of options, is the latest futures', () => {
  const range = { options: 'range', optionsFrom: '2011-01-03', optionsTo: '2011-01-12' };
  const { futures, options } = updateJob(corn(range), asStoredPrices({}), TODAY);
  expect(days([...futures, ...options])).toEqual(['corn 2026-12-15 2026-12-22']);
});

test('choices are read as they were written, and damaged ones take their defaults', () => {
  const choices = {
    commodities: ['corn', 'wheat'],
    firstYear: 2011,
    lastYear: undefined,
    options: 'range',
    optionsFrom: '2011-01-03',
    optionsTo: '2011-01-12',
    updateLimit: 0,
  };
  expect(readChoices(writeChoices(choices), TODAY)).toEqual(choices);
  const damaged = { firstYear: '11', options: 'all', optionsTo: '2011-02-30', updateLimit: '-1' };
  expect(readChoices(damaged, TODAY)).toEqual(readChoices({}, TODAY));
});
