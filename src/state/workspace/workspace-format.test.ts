import * as v from 'valibot';
import { expect, test } from 'vitest';
import { settlementOn } from '../../engine/market/market.ts';
import { dec, futures, option, spread } from '../../engine/testing/builders.ts';
import { unpackMarket } from '../prices/packed-market.ts';
import { LIBRARY_FORMAT } from '../library/library-format.ts';
import frozen from './fixtures/workspace-1.json';
import latest from './fixtures/workspace-2.json';
import current from './fixtures/workspace-3.json';
import { restore, versioned } from '../storage/restore.ts';
import { readWorkspace, writeWorkspace } from './workspace-format.ts';

const withBook = (book) =>
  JSON.stringify({
    ...frozen,
    data: { ...frozen.data, documents: { ...frozen.data.documents, book } },
  });

test('every document of version 1 opens whole', () => {
  const { settings, prices, sources, book, library } = readWorkspace(JSON.stringify(frozen)).value
    .contents;
  const stored = frozen.data.documents;

  expect(settings).toEqual({
    ...stored.settings.data,
    fee: dec(1.5),
    storage: { wheat: dec(0.2) },
    dailyLimits: { corn: dec(30) },
  });
  expect([prices.files, prices.feed, sources.feed, library, book.unread]).toEqual([
    stored.market.data,
    stored.feed.data.market,
    {
      choices: { url: stored.feed.data.url },
      isConnected: stored.feed.data.on,
      isAutomatic: stored.feed.data.on,
      updatedAt: stored.feed.data.loadedAt,
    },
    { ...LIBRARY_FORMAT.empty, ...stored.library.data },
    stored.book.data.unread,
  ]);
  expect(book.rows).toMatchObject([
    {
      account: 'Hedge',
      instrument: option('ZCH27-ZCK27', 'put', -8),
      quantity: 2000,
      price: dec(1.75),
    },
    { instrument: futures('ZCK27', true), quantity: 25, price: undefined },
    {
      instrument: { month: '2027-04', contract: { id: 'ZCK27' }, strike: dec(460) },
      price: { cabinetDollars: 2 },
      delta: 0.43,
    },
    { instrument: spread('ZCH27-ZCK27'), quantity: -50, price: dec(-8.5) },
  ]);

  const on = (instrument) => settlementOn(unpackMarket(prices.files), instrument, '2026-12-21');
  expect(on(futures('ZCH27'))).toEqual({ settle: dec(452.25), volume: 1200, openInterest: 34_000 });
  expect(on(spread('ZCH27-ZCK27'))).toEqual({ high: dec(-7), low: dec(-9.25) });
  expect(on(option('ZCH27-ZCK27', 'put', -8))).toEqual({ settle: dec(1.75), delta: -0.55 });
  expect(on(option('ZCH27-ZCK27', 'call', 9))).toEqual({ settle: { cabinetDollars: 1 } });
});

test('what version 2 added opens whole', () => {
  const {
    settings,
    prices: bySource,
    sources,
    library,
  } = readWorkspace(JSON.stringify(latest)).value.contents;
  const stored = latest.data.documents;
  expect([settings.rate, library]).toEqual([0.04, stored.library.data]);
  expect(sources.usda).toEqual({ choices: {}, isConnected: true, isAutomatic: true });
  expect(bySource.usda).toEqual({ ZCH27: '2026-12-21,452.25' });

  const on = (date, prices, right, strike) =>
    settlementOn(unpackMarket(prices), option('ZCH27-ZCK27', right, strike), date);
  expect(on('2026-12-21', bySource.files, 'put', -8)).toEqual({
    settle: dec(1.75),
    delta: -0.55,
    volume: 40,
    openInterest: 310,
    bid: dec(1.625),
    ask: dec(1.875),
  });
  expect(on('2026-12-22', bySource.typed, 'call', -6)).toEqual({ bid: dec(0.5), ask: dec(0.75) });
  expect(on('2026-12-21', bySource.feed, 'put', -12)).toEqual({ ask: dec(0.625) });
});

test('what is written today has a fixture, for every document and version', () => {
  const opened = readWorkspace(JSON.stringify(current)).value;
  expect(JSON.parse(writeWorkspace(opened))).toEqual(current);
});

test('backing up and restoring changes nothing', () => {
  const opened = readWorkspace(JSON.stringify(frozen));
  expect(readWorkspace(writeWorkspace(opened.value))).toEqual(opened);
});

test.each([
  [withBook({ version: 3, data: {} }), /newer Spreadboard/],
  [JSON.stringify({ ...current, version: 4 }), /newer Spreadboard/],
  [withBook(undefined), /your book is damaged/],
  ['date,instrument,settle', /not a Spreadboard workspace/],
])('a workspace opens whole or not at all (%#)', (text, cause) => {
  expect(readWorkspace(text).error).toMatch(cause);
});

test('a damaged row of the book is named, and costs none of the others', () => {
  const rows = ['ZCH27', 'ZCG27'].map((key) => [key, '', key, 1, null, null]);
  const { book } = readWorkspace(withBook({ version: 1, data: { rows, unread: [] } })).value
    .contents;
  expect(book).toMatchObject({
    rows: [{ id: 'ZCH27' }],
    unread: [{ message: expect.stringContaining('ZCG27') }],
  });
});

test('migrations run in order, from the stored version on', () => {
  const format = { migrations: [(data) => `${data} 2`, (data) => `${data} 3`], schema: v.string() };
  const from = (version) => restore(format, { version, data: 'to' });
  expect([1, 2, 3].map((version) => from(version).value)).toEqual(['to 2 3', 'to 3', 'to']);
  expect([0, 1.5, 4].map((version) => from(version).refusal)).toEqual([
    'damaged',
    'damaged',
    'newer',
  ]);
  expect(versioned(format, 'now')).toEqual({ version: 3, data: 'now' });
});

test('a workspace opens without its impossible prices, and names them', () => {
  const market = {
    ZCH27: '2026-12-17,0\n2026-12-18,0.25\n2026-12-21,-450',
    ZCK27: '2026-12-21,cab',
    'ZCH27-ZCK27': '2026-12-21,-8.5',
    'ZCH27-ZCK27 put -8': '2026-12-18,0\n2026-12-21,-1',
  };
  const rows = [
    ['a', '', 'ZCH27', 5, '-450', null],
    ['b', '', 'ZCH27-ZCK27', 5, '-8.5', null],
  ];
  const documents = {
    ...frozen.data.documents,
    market: { version: 1, data: market },
    feed: { version: 1, data: { url: '', on: false, market: { ZWH27: '2026-12-21,-1' } } },
    book: { version: 1, data: { rows, unread: [] } },
  };
  const { contents, leftOut } = readWorkspace(
    JSON.stringify({ ...frozen, data: { ...frozen.data, documents } }),
  ).value;

  expect(contents.prices.files).toEqual({
    ZCH27: '2026-12-18,0.25',
    'ZCH27-ZCK27': '2026-12-21,-8.5',
    'ZCH27-ZCK27 put -8': '2026-12-18,0',
  });
  expect(contents.book.rows).toMatchObject([
    { quantity: 5, price: undefined },
    { price: dec(-8.5) },
  ]);
  expect(leftOut).toEqual([
    'ZCH27 at 0 on 17 Dec 2026',
    'ZCH27 at −450 on 21 Dec 2026',
    'ZCK27 at cab on 21 Dec 2026',
    'ZCH27-ZCK27 put −8 at −1 on 21 Dec 2026',
    'ZWH27 at −1 on 21 Dec 2026',
    'the trade price of ZCH27 at −450',
  ]);
});
