import { expect, test } from 'vitest';
import { ownPriceOn } from '../../engine/market/market.ts';
import { newBrowser, settled } from '../testing/browser.ts';

const on21st = (prices) =>
  Object.fromEntries(Object.entries(prices).map(([key, price]) => [key, `2026-12-21,${price}`]));
const lastMessages = (tab) => tab.useToasts.getState().map(({ message }) => message);

const filesIn = async (tab) => (await tab.readAllPrices()).files;

async function twoTabs() {
  const browser = newBrowser();
  return [await browser.openTab(), await browser.openTab(), browser];
}

async function store(tab, prices) {
  tab.importPrices(on21st(prices), 'Imported.');
  await settled();
}

async function undo(tab) {
  tab.undo();
  await settled();
}

test('undoing an import leaves a price that another tab has changed since', async () => {
  const [one, other] = await twoTabs();
  await store(other, { ZCH27: 440, ZCK27: 441 });
  await store(one, { ZCH27: 450, ZCK27: 460, ZCN27: 470 });
  await store(other, { ZCH27: 455 });
  await undo(one);
  expect(await filesIn(other)).toEqual(on21st({ ZCH27: 455, ZCK27: 441 }));
  expect(lastMessages(one)).toContain('Undo kept the later change to 1 price.');
});

test('undoing an import brings back a price that this tab had not yet heard of', async () => {
  const [one, other, browser] = await twoTabs();
  browser.isMute = true;
  await store(other, { ZCH27: 440 });
  await store(one, { ZCH27: 450 });
  await undo(one);
  expect(await filesIn(one)).toEqual(on21st({ ZCH27: 440 }));
});

test('undoing a restored workspace says that it replaced later prices, and can be undone', async () => {
  const [one, other] = await twoTabs();
  const empty = await one.currentWorkspace();
  await store(one, { ZCH27: 440 });
  await one.restoreWorkspace(empty);
  await settled();
  await store(other, { ZCK27: 460 });
  await undo(one);
  expect(await filesIn(other)).toEqual(on21st({ ZCH27: 440 }));
  expect(lastMessages(one).join()).toContain('also replaced the changes');
  await undo(one);
  expect(await filesIn(other)).toEqual(on21st({ ZCK27: 460 }));
});

/** The price in use on the 21st, with its source. */
function marchCorn(tab) {
  const { price, source, sourceId } =
    ownPriceOn(tab.currentFutures(), { id: 'ZCH27' }, '2026-12-21') ?? {};
  return price && `${price} ${sourceId ?? source}`;
}

test('the highest source’s price is used, and removing it uncovers the next', async () => {
  const [tab] = await twoTabs();
  const order = { usda: 453, typed: 451, feed: 454, files: 452 };
  for (const [id, price] of Object.entries(order))
    tab.addPrices({ [id]: on21st({ ZCH27: price }) });
  const seen = ['typed', 'files', 'usda', 'feed'].map((id) => {
    const before = marchCorn(tab);
    tab.removePrices(id, on21st({ ZCH27: 0 }));
    return before;
  });
  expect([...seen, marchCorn(tab)]).toEqual([
    '451 typed',
    '452 files',
    '453 usda',
    '454 feed',
    undefined,
  ]);
});

test('a price typed in one tab replaces the one typed in another, and neither address holds it', async () => {
  const browser = newBrowser();
  async function openWithField() {
    const tab = await browser.openTab();
    const { typePrice } = await import('../view/price-edits.ts');
    const { currentView } = await import('../view/view-store.ts');
    const { contract, dec } = await import('../../engine/testing/builders.ts');
    return { ...tab, currentView, type: (price) => typePrice(contract('ZCH27'), dec(price)) };
  }
  const tabs = [await openWithField(), await openWithField()];
  tabs[0].type(425);
  await settled();
  tabs[1].type(452);
  await settled();
  expect(tabs.map(marchCorn)).toEqual(['452 typed', '452 typed']);
  expect(tabs.map((tab) => tab.currentView().prices.size)).toEqual([0, 0]);
});

test('opening reads the recent prices alone, and saving a day writes only that day’s parts', async () => {
  const [first, , browser] = await twoTabs();
  const quoted = ['08', '09', '10', '11', '12'].map((month) => `2026-${month}-03,2`).join('\n');
  first.importPrices({
    ZCH11: '2011-01-12,631',
    ZCH27: '2026-12-18,451',
    'ZCH27-ZCK27 call -8': quoted,
    'ZWH27-ZWK27 call -8': quoted,
    'ZCH11-ZCK11 call -8': '2011-01-12,1',
  });
  await settled();
  const tab = await browser.openTab();
  const read = tab.allParts().filter(({ document }) => document.isRead);
  expect(read.map(({ document }) => document.format.name).sort()).toEqual([
    'prices files ZC 2027',
    'prices files ZCH27-ZCK27 2026-10',
    'prices files ZCH27-ZCK27 2026-11',
    'prices files ZCH27-ZCK27 2026-12',
  ]);

  const written = [];
  browser.isTooLarge = (_, key) => void written.push(key);
  await store(tab, { ZCH27: 452, 'ZWH27-ZWK27 call -8': 3 });
  expect(written.sort()).toEqual([
    'document:prices files ZC 2027',
    'document:prices files ZWH27-ZWK27 2026-12',
  ]);
  // That part had not been read when it was edited.
  expect((await filesIn(tab))['ZWH27-ZWK27 call -8']).toBe(`${quoted}\n2026-12-21,3`);
});
