import { describe, expect, onTestFinished, test } from 'vitest';
import { businessDaysIn } from '../engine/calendar/business-days.ts';
import { Decimal } from '../engine/decimal.ts';
import { readMarket } from '../index.ts';
import { HEADERS, statisticsLine } from './testing/databento-records.ts';
import { databentoStandIn, KEY, refuse, sendJson } from './testing/databento-stand-in.ts';
import { MADE_UP_PRICES } from './testing/made-up-prices.ts';
import { run } from './testing/run.ts';
import { standIn } from './testing/stand-in.ts';

const WEEK = '--products corn --from 2026-12-14 --to 2026-12-18';
const BUY = 'timeseries.get_range';
const COST = 'metadata.get_cost';

async function fetchFrom(settings, flags = WEEK, key = KEY) {
  const vendor = await databentoStandIn(settings);
  onTestFinished(vendor.close);
  const result = await run(`fetch databento --databento-url ${vendor.url} ${flags}`, {
    DATABENTO_API_KEY: key,
  });
  expect(result.csv + result.said).not.toContain(key);
  return { ...result, vendor };
}

const pricesIn = (rows) => rows.map((cells) => cells.slice(0, 5).join()).sort();
const datesIn = (rows) => [...new Set(rows.map(([date]) => date))].sort();
const isOption = ([, , right]) => right !== '';

/** What the stand-in was given, for the instruments that match `pattern`. */
const madeUp = (pattern, from, to, hasOptions = false) =>
  businessDaysIn(from, to)
    .flatMap((date) => [
      ...MADE_UP_PRICES.futuresOn(date).map(({ contract, settle }) => [
        date,
        contract.id,
        '',
        '',
        settle,
      ]),
      ...(hasOptions ? MADE_UP_PRICES.optionsOn(date) : []).map(
        ({ series, right, strike, settle }) => [date, series.id, right, strike, settle],
      ),
    ])
    .filter(([, id]) => pattern.test(id))
    .map(String)
    .sort();

describe('futures', () => {
  test('every final settlement arrives, across a decade’s end and from one piece to the next', async () => {
    const { status, rows, vendor } = await fetchFrom(
      {},
      '--products corn --from 2019-03-01 --to 2020-06-05',
    );
    expect(pricesIn(rows)).toEqual(madeUp(/^ZC/, '2019-03-01', '2020-06-05'));
    expect(vendor.calls.map(({ call }) => call)).toEqual([
      'metadata.get_dataset_range',
      COST,
      COST,
      BUY,
      BUY,
    ]);
    expect(status).toBe(0);
  });

  test('all six curves are the default, and the CSV reads back whole', async () => {
    const { rows, csv, said } = await fetchFrom({}, '--from 2026-12-17 --to 2026-12-18');
    expect(pricesIn(rows)).toEqual(madeUp(/./, '2026-12-17', '2026-12-18'));
    expect(rows.map((cells) => cells.at(-1))).toEqual(rows.map(() => '1200'));
    const read = await readMarket([{ name: 'prices.csv', bytes: Buffer.from(csv) }]);
    expect([read.problems, read.rows.read]).toEqual([[], rows.length]);
    expect(said).toContain('price for this is $0.01');
    expect(said).toContain('futures for 17 Dec 2026 and 18 Dec 2026.');
  });

  test('a request has the official client’s fields, and is the one that was priced', async () => {
    const { vendor } = await fetchFrom({});
    const [, priced, bought] = vendor.calls;
    expect(priced).toEqual({
      call: COST,
      dataset: 'GLBX.MDP3',
      schema: 'statistics',
      symbols: expect.stringMatching(/^ZCZ6,ZCZ26,ZCH7,ZCH27,[A-Z\d,]+$/),
      stype_in: 'raw_symbol',
      stype_out: 'instrument_id',
      start: '2026-12-14T00:00:00.000Z',
      end: '2026-12-22T02:30:48.211Z',
    });
    const asCsv = {
      encoding: 'csv',
      compression: 'none',
      pretty_px: 'true',
      pretty_ts: 'true',
      map_symbols: 'true',
    };
    expect(bought).toEqual({ ...priced, ...asCsv, call: BUY });
  });

  test('a Friday is called preliminary until its final arrives on Sunday', async () => {
    const { said, status } = await fetchFrom({ end: '2026-12-19T12:00:00.000000000Z' });
    expect([status, said]).toEqual([0, expect.stringContaining('18 Dec 2026 are preliminary')]);
  });

  test('a range that the account may not have is shortened once', async () => {
    const licensed = (response, fields, answer) =>
      fields.end < '2026-12-18T08:36:14'
        ? answer(response, fields)
        : refuse(
            response,
            422,
            'dataset_unavailable_range',
            'Try again with an end time before 2026-12-18T08:36:14.380325000Z.',
          );
    const { rows, said, vendor } = await fetchFrom({
      instead: { [COST]: licensed, [BUY]: licensed },
    });
    expect(pricesIn(rows)).toEqual(madeUp(/^ZC/, '2026-12-14', '2026-12-17'));
    expect(said).toContain('Databento sent no futures on corn for 18 Dec 2026.');
    expect(vendor.billed()).toHaveLength(1);
  });

  test.each([
    ['a weekend', {}, '--from 2026-12-12 --to 2026-12-13'],
    ['days still to come', {}, '--from 2027-01-04 --to 2027-01-08'],
    ['a market that did not exist', { prices: { futuresOn: () => [] } }, WEEK],
  ])('%s costs nothing', async (_, settings, flags) => {
    const { status, rows, said, vendor } = await fetchFrom(settings, flags);
    expect([status, rows, vendor.billed()]).toEqual([0, [], []]);
    expect(said).toContain('No settlements were received.');
  });
});

describe('money and the key', () => {
  test('the whole job is priced first, and refused over --max-cost', async () => {
    // Each of the three years is under the limit by itself.
    const flags = '--products corn --from 2020-01-02 --to 2022-12-30 --max-cost 0.2';
    const { status, said, csv, vendor } = await fetchFrom({}, flags);
    expect([status, csv, vendor.billed()]).toEqual([1, '', []]);
    expect(said).toContain('would cost $0.34, which is more than the --max-cost of $0.20');
  });

  test('the limit is $5 by default', async () => {
    expect((await fetchFrom({ dollarsPerDay: 1 })).said).toContain('--max-cost of $5.00');
  });

  test.each(['db-AnotherKeyThatIsNotKnown00000', 'a-key-that-the-reply-repeats'])(
    'the wrong key %s is not repeated',
    async (key) => {
      const { status, said } = await fetchFrom({}, WEEK, key);
      expect([status, said]).toEqual([1, expect.stringContaining('did not accept the key')]);
    },
  );

  test('a redirect is not followed', async () => {
    const other = await standIn((response) => response.end());
    onTestFinished(other.close);
    const redirect = (response) => response.writeHead(307, { location: other.url.href }).end();
    const { said } = await fetchFrom({ instead: { [BUY]: redirect } });
    expect([other.asked, said]).toEqual([[], expect.stringContaining('redirected')]);
  });

  test('a free call is repeated after a rate limit', async () => {
    let refusals = 2;
    const limited = (response, fields, answer) =>
      refusals-- > 0
        ? sendJson(response, 429, {}, { 'Retry-After': '0' })
        : answer(response, fields);
    expect((await fetchFrom({ instead: { [COST]: limited } })).status).toBe(0);
  });

  test.each(['', 'null', '"0.1"', '-1', '<html>'])('a price of “%s” buys nothing', async (body) => {
    const { status, vendor } = await fetchFrom({
      instead: { [COST]: (response) => response.end(body) },
    });
    expect([status, vendor.billed()]).toEqual([1, []]);
  });
});

describe('a billed request that goes wrong', () => {
  const inDollars = statisticsLine({
    at: '2026-12-14T23:30',
    date: '2026-12-14',
    symbol: 'ZCH7',
    type: 3,
    price: new Decimal('4.5'),
    flags: 3,
  });

  test.each([
    ['no credit left', (response) => refuse(response, 402, 'account_insufficient_funds', '')],
    ['no licence', (response) => sendJson(response, 403, { detail: 'Forbidden' })],
    [
      'rate limit was reached. Try again in 7 s',
      (response) => sendJson(response, 429, {}, { 'Retry-After': '7' }),
    ],
    ['failed with status 502', (response) => response.writeHead(502).end('<h1>Bad gateway</h1>')],
    ['could not be reached', (response) => response.destroy()],
    ['It said: “Odd [your key]”', (response) => sendJson(response, 400, { detail: `Odd ${KEY}` })],
    [
      'changed header, which lacks ts_ref',
      (response) => response.end(HEADERS.statistics.replace('ts_ref', 'ts_day')),
    ],
    ['not CSV', (response) => response.end('x'.repeat(100_000))],
    [
      '4.5¢ is far below any price of corn',
      (response) => response.end(`${HEADERS.statistics}\n${inDollars}\n`),
    ],
  ])('says “%s”, and is not repeated', async (words, answer) => {
    const { status, said, rows, vendor } = await fetchFrom({ instead: { [BUY]: answer } });
    expect([status, rows, vendor.billed().length]).toEqual([1, [], 1]);
    expect(said).toContain(words);
  });

  test.each(['', `${HEADERS.statistics}\n`])(
    'an empty reply says what is missing (%#)',
    async (body) => {
      const headers = { 'X-Warning': JSON.stringify(['Warning: 2026-12-15 is degraded.']) };
      const { status, said } = await fetchFrom({
        instead: { [BUY]: (response) => response.writeHead(200, headers).end(body) },
      });
      expect(status).toBe(0);
      expect(said).toContain('no futures on corn for 5 days from 14 Dec 2026 to 18 Dec 2026.');
      expect(said).toContain('2026-12-15 is degraded');
    },
  );

  test.each([
    ['is cut', (response, text) => response.write(text, () => response.destroy())],
    ['ends in mid-line', (response, text) => response.end(text)],
  ])('a reply that %s still gives its whole days, and names them', async (_, send) => {
    const vendor = await databentoStandIn();
    onTestFinished(vendor.close);
    vendor.instead[BUY] = (response, fields) => {
      const whole = [...vendor.linesFor(fields)].join('');
      // Thursday has only its preliminary settlements.
      send(response, whole.slice(0, whole.indexOf('2026-12-17T23:30') + 40));
    };
    const { status, rows, said } = await run(
      `fetch databento --databento-url ${vendor.url} ${WEEK}`,
      { DATABENTO_API_KEY: KEY },
    );
    expect(pricesIn(rows)).toEqual(madeUp(/^ZC/, '2026-12-14', '2026-12-16'));
    expect(said).toMatch(/broke off.*14 Dec 2026, 15 Dec 2026, and 16 Dec 2026\./);
    expect([status, vendor.billed().length]).toEqual([1, 1]);
  });
});

describe('spread options', () => {
  const DAY = '--from 2026-12-18 --to 2026-12-18 --options';

  test.each([1, 10, 100, 0.01])(
    'strikes that are written %d times as large arrive exactly',
    async (strikeUnit) => {
      const { status, rows, said } = await fetchFrom({ strikeUnit }, DAY);
      expect([status, said]).toEqual([0, expect.not.stringContaining('left out')]);
      expect(pricesIn(rows)).toEqual(madeUp(/./, '2026-12-18', '2026-12-18', true));
    },
  );

  test('an unknown unit gives no option, a row to report and all the futures, and ends the buying', async () => {
    const { status, rows, said, vendor } = await fetchFrom(
      { strikeUnit: 8 },
      '--products corn --from 2026-10-01 --to 2026-12-18 --options',
    );
    expect(pricesIn(rows)).toEqual(madeUp(/^ZC/, '2026-10-01', '2026-12-18'));
    expect(said).toMatch(/could not be proved.*raw_symbol=.*strike_price=-?\d+\.0+/);
    expect([status, vendor.billed().length]).toEqual([1, 3]);
  });

  test('only the parents that exist are bought', async () => {
    const optionsOn = (date) =>
      MADE_UP_PRICES.optionsOn(date).filter(({ series }) => series.id === 'ZCN27-ZCZ27');
    const { rows, vendor } = await fetchFrom({ prices: { ...MADE_UP_PRICES, optionsOn } }, DAY);
    expect(
      vendor
        .billed()
        .slice(1)
        .map(({ schema, symbols }) => [schema, symbols]),
    ).toEqual([
      ['definition', 'CZ6.OPT'],
      ['statistics', 'CZ6.OPT'],
    ]);
    expect(rows.filter(isOption)).toHaveLength(10);
  });

  test('the futures arrive when the options cannot even be priced', async () => {
    const refused = (response) => sendJson(response, 400, { detail: 'Unknown parent' });
    const { status, rows, said } = await fetchFrom(
      { instead: { 'symbology.resolve': refused } },
      DAY,
    );
    expect([status, datesIn(rows), rows.some(isOption)]).toEqual([1, ['2026-12-18'], false]);
    expect(said).toContain('The spread options could not be priced');
  });
});
