import { expect, test } from 'vitest';
import { newBrowser, settled } from '../testing/browser.ts';

const on21st = (prices) =>
  Object.fromEntries(Object.entries(prices).map(([key, price]) => [key, `2026-12-21,${price}`]));
const lastMessages = (tab) => tab.useToasts.getState().map(({ message }) => message);

async function twoTabs() {
  const browser = newBrowser();
  return [await browser.openTab(), await browser.openTab(), browser];
}

async function store(tab, prices) {
  tab.storePrices(on21st(prices), 'Imported.');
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
  expect(other.marketDocument.value).toEqual(on21st({ ZCH27: 455, ZCK27: 441 }));
  expect(lastMessages(one)).toContain('Undo kept the later change to 1 price.');
});

test('undoing an import brings back a price that this tab had not yet heard of', async () => {
  const [one, other, browser] = await twoTabs();
  browser.isMute = true;
  await store(other, { ZCH27: 440 });
  await store(one, { ZCH27: 450 });
  await undo(one);
  expect(one.marketDocument.value).toEqual(on21st({ ZCH27: 440 }));
});

test('undoing a restored workspace says that it replaced later prices, and can be undone', async () => {
  const [one, other] = await twoTabs();
  const empty = one.currentWorkspace();
  await store(one, { ZCH27: 440 });
  one.restoreWorkspace(empty);
  await settled();
  await store(other, { ZCK27: 460 });
  await undo(one);
  expect(other.marketDocument.value).toEqual(on21st({ ZCH27: 440 }));
  expect(lastMessages(one).join()).toContain('replaced changes made since');
  await undo(one);
  expect(other.marketDocument.value).toEqual(on21st({ ZCK27: 460 }));
});

test('undoing a feed’s removal keeps a feed that has been connected since', async () => {
  const browser = newBrowser();
  const tab = await browser.openTab();
  const { connectFeed, removeFeed } = await import('../sources/feed.ts');
  tab.feedDocument.edit(() => ({ url: 'first', on: true, market: on21st({ ZCH27: 440 }) }));
  removeFeed();
  connectFeed('second');
  await undo(tab);
  expect(tab.feedDocument.value).toEqual({
    url: 'second',
    on: true,
    market: on21st({ ZCH27: 440 }),
  });
});
