import { promisifyRequest } from 'idb-keyval';
import { describe, expect, test, vi } from 'vitest';
import { newBrowser, settled, wait } from '../testing/browser.ts';
import stored from '../workspace/fixtures/storage-3.json';

const bookText = (...ids) =>
  JSON.stringify({
    version: 2,
    data: {
      rows: ids.map((id) => [id, '', 'ZCH27', 1, null, null, null, 'unknown']),
      unread: [],
      settlements: [],
    },
  });
const idsIn = (tab) => tab.DOCUMENTS.book.value.rows.map(({ id }) => id);
const isMissing = (tab) => tab.isSavedWorkMissing(tab.status());

async function add(tab, id) {
  const instrument = { kind: 'futures', contract: { id: 'ZCH27' }, mini: false };
  const row = { id, account: '', instrument, quantity: 1 };
  tab.DOCUMENTS.book.edit((book) => ({ ...book, rows: [...book.rows, row] }));
  await settled();
}

const browserWith = (documents = { book: bookText('a', 'b', 'c') }) =>
  newBrowser().fill(
    Object.fromEntries(
      Object.entries(documents).map(([name, text]) => [
        `document:${name}`,
        typeof text === 'string' ? text : JSON.stringify(text),
      ]),
    ),
  );

describe.each([
  ['emptied', (browser) => browser.withStore((store) => store.clear())],
  ['deleted', () => promisifyRequest(indexedDB.deleteDatabase('spreadboard'))],
])('when storage is %s under an open tab', (_, clear) => {
  test('an edit adds to what the tab shows, and every document is saved again', async () => {
    const browser = await browserWith({ ...stored, book: JSON.parse(bookText('a', 'b', 'c')) });
    const tab = await browser.openTab();
    await tab.readAllPrices();
    await clear(browser);
    await add(tab, 'd');
    expect(idsIn(tab)).toEqual(['a', 'b', 'c', 'd']);
    expect(tab.status().wasCleared).toBe(true);

    browser.isMute = true;
    const backup = async (each) => each.writeWorkspace(await each.currentWorkspace());
    expect(await backup(await browser.openTab())).toEqual(await backup(tab));
    expect(tab.useParts.getState().lost).toEqual([]);
  });

  test('the prices that the tab had not read are named as lost', async () => {
    const browser = await browserWith({
      'prices files ZC 2027': { version: 1, data: { ZCH27: '2026-12-21,452' } },
      'prices files ZW 2011': { version: 1, data: { ZWH11: '2011-01-12,770' } },
    });
    const tab = await browser.openTab();
    await clear(browser);
    await add(tab, 'd');
    expect(await tab.readAllPrices()).toEqual({ files: { ZCH27: '2026-12-21,452' } });
    expect(tab.useParts.getState().lost.map(({ document }) => document.format.description)).toEqual(
      ['the wheat futures of 2011 (Files)'],
    );
  });

  test('a new tab gets the open tab’s copy', async () => {
    const browser = await browserWith();
    await browser.openTab();
    await clear(browser);
    expect(idsIn(await browser.openTab())).toEqual(['a', 'b', 'c']);
  });
});

test('a frozen tab’s last copy is kept aside where another tab started afresh', async () => {
  const browser = await browserWith();
  const frozenTab = await browser.openTab();
  browser.isMute = true;
  await browser.withStore((store) => store.clear());
  await add(await browser.openTab(), 'd');
  await frozenTab.syncAll();

  const later = await browser.openTab();
  expect(idsIn(later)).toEqual(['d']);
  expect(later.status().keptAside).toMatchObject([
    { name: 'book', reason: 'displaced', text: bookText('a', 'b', 'c') },
  ]);
});

test('damage under an open tab is kept aside, and the tab’s copy takes its place', async () => {
  const browser = await browserWith();
  const tab = await browser.openTab();
  await browser.withStore((store) => store.put('{"cut', 'document:book'));
  await add(tab, 'd');
  const later = await browser.openTab();
  expect(idsIn(later)).toEqual(['a', 'b', 'c', 'd']);
  expect(later.status().keptAside).toMatchObject([{ reason: 'damaged', text: '{"cut' }]);
});

test.each([
  ['book', '{"cut', true],
  ['book', '{"version":99}', true],
  ['settings', '{"cut', true],
  ['library', '{"cut', false],
])('with the %s stored as %s, no verdict: %s', async (name, text, expected) => {
  const browser = await browserWith({ [name]: text });
  expect(isMissing(await browser.openTab())).toBe(expected);
});

test('damaged data is not written over while there is no room to keep it aside', async () => {
  const browser = await browserWith({ book: '{"cut' });
  browser.isFull = true;
  const tab = await browser.openTab();
  await add(tab, 'a');
  await wait(5000);
  expect(await browser.withStore((store) => store.get('document:book'))).toBe('{"cut');
  browser.isFull = false;
  await wait(15_000);
  const later = await browser.openTab();
  expect([idsIn(later), later.status().keptAside]).toMatchObject([['a'], [{ text: '{"cut' }]]);
});

test('behind a blocked upgrade the work counts as missing, and edits join it once it opens', async () => {
  const browser = await browserWith();
  const stubborn = await promisifyRequest(indexedDB.open('spreadboard'));
  const upgrade = promisifyRequest(indexedDB.open('spreadboard', 2));
  const tab = await browser.startTab();
  await wait(3000);
  await tab.opened;
  await add(tab, 'd');
  expect([idsIn(tab), isMissing(tab), tab.hasUnsavedWork()]).toEqual([['d'], true, true]);

  stubborn.close();
  (await upgrade).close();
  await settled();
  expect([idsIn(tab), isMissing(tab), tab.hasUnsavedWork()]).toEqual([
    ['a', 'b', 'c', 'd'],
    false,
    false,
  ]);
});

test('an open tab lets another upgrade the database, and goes on saving', async () => {
  const browser = await browserWith();
  const tab = await browser.openTab();
  const upgrade = indexedDB.open('spreadboard', 2);
  upgrade.onblocked = vi.fn();
  await settled();
  expect(upgrade.onblocked).not.toHaveBeenCalled();
  await add(tab, 'd');
  expect(await browser.withStore((store) => store.get('document:book'))).toBe(
    bookText('a', 'b', 'c', 'd'),
  );
});

test('a database without the store gets one, once nothing blocks that', async () => {
  const browser = newBrowser();
  const stubborn = await promisifyRequest(indexedDB.open('spreadboard'));
  const tab = await browser.startTab();
  await settled();
  await wait(3000);
  expect(isMissing(tab)).toBe(true);
  stubborn.close();
  await add(tab, 'a');
  expect(await browser.withStore((store) => store.get('document:book'))).toBe(bookText('a'));
});

test('where the browser forbids storage, nothing saved is missing', async () => {
  const browser = newBrowser();
  vi.spyOn(indexedDB, 'open').mockImplementation(() => {
    throw new DOMException('Denied', 'SecurityError');
  });
  const tab = await browser.openTab();
  expect([isMissing(tab), tab.hasUnsavedWork()]).toEqual([false, false]);
  expect(tab.status().isFailing).toBe(true);
});

test('a failed save is tried again, and goes through once there is room', async () => {
  const browser = await browserWith();
  const tab = await browser.openTab();
  browser.isFull = true;
  await add(tab, 'd');
  for (let tries = 0; tries < 10; tries += 1) await wait(15_000);
  expect([tab.status().isFailing, tab.hasUnsavedWork()]).toEqual([true, true]);

  browser.isFull = false;
  await wait(15_000);
  expect([tab.status().isFailing, tab.hasUnsavedWork()]).toEqual([false, false]);
  expect(await browser.withStore((store) => store.get('document:book'))).toBe(
    bookText('a', 'b', 'c', 'd'),
  );
});

test('two tabs keep each other’s edits, even if neither hears of the other', async () => {
  const browser = await browserWith();
  const one = await browser.openTab();
  const other = await browser.openTab();
  browser.isMute = true;
  await add(one, 'd');
  await add(other, 'e');
  expect([idsIn(other), other.status().keptAside]).toEqual([['a', 'b', 'c', 'd', 'e'], []]);
});

test('an impossible price is left out, and the original is kept aside', async () => {
  const text = JSON.stringify({ version: 1, data: { ZCH27: '2026-12-18,451\n2026-12-21,-450' } });
  const browser = await browserWith({ 'prices files ZC 2027': text });
  for (const tab of [await browser.openTab(), await browser.openTab()]) {
    expect(await tab.readAllPrices()).toEqual({ files: { ZCH27: '2026-12-18,451' } });
    expect(tab.status().keptAside).toMatchObject([{ reason: 'damaged', text }]);
  }
});

test('a document of a newer version is left alone, and the others are still saved', async () => {
  const browser = await browserWith({ book: '{"version":99}' });
  const tab = await browser.openTab();
  await add(tab, 'a');
  tab.importPrices({ ZCH27: '2026-12-21,452' });
  await settled();
  expect(await browser.contents()).toMatchObject({
    'document:book': '{"version":99}',
    'document:prices files ZC 2027': expect.stringContaining('452'),
  });
  expect(tab.hasUnsavedWork()).toBe(true);
});

test('an edit that is made while another is being saved is saved too, and only once', async () => {
  const browser = await browserWith();
  const tab = await browser.openTab();
  browser.isTooLarge = () => {
    browser.isTooLarge = () => false;
    queueMicrotask(() => void add(tab, 'e'));
    return false;
  };
  await add(tab, 'd');
  await settled();
  expect((await browser.contents())['document:book']).toBe(bookText(...'abcde'));
  expect(tab.hasUnsavedWork()).toBe(false);
});
