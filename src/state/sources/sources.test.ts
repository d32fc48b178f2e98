import { expect, test } from 'vitest';
import { newBrowser, settled } from '../testing/browser.ts';

const FRIDAY = { ZCH27: '2026-12-18,450.25', ZCK27: '2026-12-18,459' };

async function openTab() {
  const tab = await newBrowser().openTab();
  const modules = await Promise.all([
    import('./connections.ts'),
    import('./remove-source.ts'),
    import('./store-update.ts'),
    import('../prices/compare-prices.ts'),
    import('../../sources/table.ts'),
  ]);
  return Object.assign(tab, ...modules);
}

test('each update adds to the history, and an earlier day’s prices are said to be that', async () => {
  const tab = await openTab();
  const update = async (prices) =>
    tab.describeStored('USDA', await tab.storeFetched('usda', prices), '2026-12-21');
  expect(await update(FRIDAY)).toBe(
    'Added 2 prices from USDA, up to Fri 18 Dec 2026. They are not today’s.',
  );
  expect(await update(FRIDAY)).toBe(
    'USDA has nothing new. Its latest prices are of Fri 18 Dec 2026.',
  );
  expect(await update({ ZCH27: '2026-12-21,452.25' })).toBe(
    'Added 1 price from USDA, up to Mon 21 Dec 2026.',
  );
  expect((await tab.readAllPrices()).usda.ZCH27).toBe('2026-12-18,450.25\n2026-12-21,452.25');
});

test('a source may revise its own price, and never replaces another’s', async () => {
  const tab = await openTab();
  const revised = { ZCH27: '2026-12-18,450.5', ZCK27: '2026-12-18,459.25' };
  tab.addPrices({ usda: FRIDAY, files: { ZCK27: '2026-12-18,458' } });
  await tab.storeFetched('usda', revised);
  expect(await tab.readAllPrices()).toEqual({ files: { ZCK27: '2026-12-18,458' }, usda: revised });
});

test('a preview counts the prices that would be replaced, and those that would lie beneath others', async () => {
  const tab = await openTab();
  const on18th = (prices) =>
    Object.fromEntries(Object.entries(prices).map(([id, price]) => [id, `2026-12-18,${price}`]));
  tab.addPrices({
    typed: on18th({ ZCH27: 1 }),
    files: on18th({ ZCK27: 1, ZCN27: 2 }),
    usda: on18th({ ZCU27: 1 }),
  });
  const files = on18th({ ZCH27: 2, ZCK27: 2, ZCN27: 2, ZCU27: 2, ZCZ27: 2 });
  expect(await tab.compareWithStored({ files })).toEqual({ replacing: 2, hidden: 1 });
});

test('undoing a source’s removal brings back its prices, and keeps a connection made since', async () => {
  const tab = await openTab();
  const connect = (url) =>
    tab.editConnection('feed', () => ({ choices: { url }, isConnected: true }));
  connect('first');
  tab.addPrices({ feed: FRIDAY });
  tab.removeSource(tab.sourceWithId('feed'), FRIDAY);
  expect([await tab.readAllPrices(), tab.connectionOf('feed').isConnected]).toEqual([{}, false]);
  connect('second');
  tab.undo();
  await settled();
  expect([await tab.readAllPrices(), tab.connectionOf('feed').choices]).toEqual([
    { feed: FRIDAY },
    { url: 'second' },
  ]);
});

test.each([
  ['mine', true],
  ['theirs', false],
])('a restored feed at the address %s stays on: %s', async (url, isOn) => {
  const { restoredConnections } = await openTab();
  const feedAt = (address, on) => ({
    feed: { choices: { url: address }, isConnected: on, isAutomatic: on },
  });
  expect(restoredConnections(feedAt(url, true), feedAt('mine', true))).toEqual(feedAt(url, isOn));
});
