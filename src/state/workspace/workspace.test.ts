import { expect, test } from 'vitest';
import { newBrowser, settled, wait } from '../testing/browser.ts';
import first from './fixtures/workspace-1.json';
import current from './fixtures/workspace-3.json';

const backupOf = async (tab) =>
  JSON.parse(tab.writeWorkspace(await tab.currentWorkspace())).data.documents;
const restore = (tab, file) => tab.restoreWorkspace(tab.readWorkspace(JSON.stringify(file)).value);

async function tabWithWork() {
  const browser = newBrowser();
  const tab = await browser.openTab();
  await restore(tab, first);
  tab.importPrices({ ZWH11: '2011-01-12,770' });
  await settled();
  return { browser, tab, before: await backupOf(tab), storedBefore: await browser.contents() };
}

test('a restored workspace replaces everything, also the prices that the tab had not read', async () => {
  const { browser } = await tabWithWork();
  expect((await restore(await browser.openTab(), current)).ok).toBe(true);
  const { sources, ...rest } = await backupOf(await browser.openTab());
  expect({ ...rest, sources: current.data.documents.sources }).toEqual(current.data.documents);
  // The file had USDA connected, and a file turns nothing on.
  expect(sources.data.usda).toMatchObject({ isConnected: false, isAutomatic: false });
});

test.each(['settings', 'book', 'library', 'prices usda'])(
  'where %s does not fit, nothing is restored, in storage or on the page',
  async (name) => {
    const { browser, tab, before, storedBefore } = await tabWithWork();
    browser.isTooLarge = (_, key) => key.startsWith(`document:${name}`);
    expect((await restore(tab, current)).error).toMatch(/could not store the workspace/);
    expect(await backupOf(tab)).toEqual(before);

    browser.isTooLarge = () => false;
    await wait(15_000);
    expect(await browser.contents()).toEqual(storedBefore);
    expect([tab.hasUnsavedWork(), tab.status().isFailing]).toEqual([false, false]);
  },
);

test('a workspace is written in one transaction, so closing the tab cannot leave half of it', async () => {
  const { tab } = await tabWithWork();
  const { IDBObjectStore } = await import('fake-indexeddb');
  IDBObjectStore.prototype.put.mockClear();
  await restore(tab, current);
  const { contexts } = IDBObjectStore.prototype.put.mock;
  expect(contexts.length).toBeGreaterThan(5);
  expect(new Set(contexts.map(({ transaction }) => transaction)).size).toBe(1);
});

test('undoing it brings back everything', async () => {
  const { tab, before } = await tabWithWork();
  await restore(tab, current);
  tab.undo();
  expect(await backupOf(tab)).toEqual(before);
});

test('a book that a newer version stored keeps the rest from being replaced', async () => {
  const browser = await newBrowser().fill({ 'document:book': '{"version":99}' });
  const tab = await browser.openTab();
  expect((await restore(tab, current)).error).toMatch(/newer Spreadboard/);
  expect(await tab.readAllPrices()).toEqual({});
});
