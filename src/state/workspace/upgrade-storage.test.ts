import { expect, test } from 'vitest';
import { restore } from '../storage/restore.ts';
import { newBrowser, settled, wait } from '../testing/browser.ts';
import parts from './fixtures/storage-3.json';
import first from './fixtures/workspace-1.json';
import second from './fixtures/workspace-2.json';

const EARLIER_KEYS = ['settings', 'market', 'typed', 'feed', 'usda', 'book', 'library'];

/** A release stored each document of its workspace file as text, under the document's name. */
const asStored = (documents) =>
  Object.fromEntries(Object.entries(documents).map(([key, each]) => [key, JSON.stringify(each)]));

const FIRST = asStored(first.data.documents);
const SECOND = asStored(second.data.documents);

test.each([
  ['first', first],
  ['second', second],
])('what the %s release stored opens whole, in this tab and the next', async (_, file) => {
  const browser = await newBrowser().fill(asStored(file.data.documents));
  for (const tab of [await browser.openTab(), await browser.openTab()]) {
    const { contents } = await tab.currentWorkspace();
    const backup = tab.readWorkspace(JSON.stringify(file)).value;
    const documentsOf = (each) => JSON.parse(tab.writeWorkspace({ contents: each, link: '' }));
    expect(documentsOf(contents)).toEqual(documentsOf(backup.contents));
    expect(tab.status()).toEqual({
      isUnopened: false,
      isFailing: false,
      wasCleared: false,
      keptAside: [],
    });
  }
});

test('the second release’s prices are stored in the parts that the fixture freezes', async () => {
  const browser = await newBrowser().fill(SECOND);
  await browser.openTab();
  const stored = Object.entries(await browser.contents())
    .filter(([key]) => /^document:(prices|sources)/.test(key))
    .map(([key, text]) => [key.replace('document:', ''), JSON.parse(text)]);
  expect(Object.fromEntries(stored)).toEqual(parts);
});

test.each([{}, FIRST, SECOND])(
  'each earlier key is left with a newer version (%#)',
  async (old) => {
    const browser = await newBrowser().fill(old);
    await browser.openTab();
    const stored = await browser.contents();
    // No document of those releases was past version 2.
    const asReleased = { migrations: [(data) => data] };
    expect(EARLIER_KEYS.map((key) => restore(asReleased, stored[key]).refusal)).toEqual(
      EARLIER_KEYS.map(() => 'newer'),
    );
  },
);

test('without room for the move, nothing stored changes, and the work is still shown', async () => {
  const browser = await newBrowser().fill(SECOND);
  browser.isTooLarge = (_, key) => key.includes('prices usda');
  const tab = await browser.openTab();
  expect(await browser.contents()).toEqual(SECOND);
  expect(tab.DOCUMENTS.book.value.rows).toHaveLength(1);
  expect((await tab.readAllPrices()).usda).toEqual({ ZCH27: '2026-12-21,452.25' });
  expect(tab.status()).toMatchObject({ isFailing: true, isUnopened: false });

  browser.isTooLarge = () => false;
  await wait(15_000);
  expect(await browser.contents()).toMatchObject({ 'document:book': SECOND.book });
  expect(tab.status()).toMatchObject({ isFailing: false, keptAside: [] });
});

test('a price of USDA’s that the user replaced lies beneath theirs, and a removed one stays removed', async () => {
  const published = { ZCH27: '2026-12-17,450\n2026-12-18,451\n2026-12-21,452' };
  const browser = await newBrowser().fill(
    asStored({
      market: { version: 2, data: { ZCH27: '2026-12-16,449\n2026-12-17,450\n2026-12-18,455' } },
      usda: { version: 1, data: { published, hasRelay: false, checksAtStart: false } },
    }),
  );
  expect(await (await browser.openTab()).readAllPrices()).toEqual({
    files: { ZCH27: '2026-12-16,449\n2026-12-18,455' },
    usda: { ZCH27: '2026-12-17,450\n2026-12-18,451' },
  });
});

test('a damaged earlier document is kept aside beside older ones, and the others move', async () => {
  const browser = await newBrowser().fill({ ...SECOND, typed: '{"cut', 'damaged:market:1': 'old' });
  await browser.openTab();
  await settled();
  const tab = await browser.openTab();
  expect(
    tab
      .status()
      .keptAside.map(({ text }) => text)
      .sort(),
  ).toEqual(['old', '{"cut']);
  expect(Object.keys(await tab.readAllPrices()).sort()).toEqual(['feed', 'files', 'usda']);
});
