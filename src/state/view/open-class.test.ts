import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { newBrowser } from '../testing/browser.ts';
import frozen from '../workspace/fixtures/class-1.json';

const CORN = '#/chain?series=ZCH27-ZCK27&date=2026-12-21';
const { views: VIEWS } = frozen.data;

async function newTab() {
  const tab = {
    ...(await newBrowser().openTab()),
    ...(await import('../library/class-file.ts')),
    ...(await import('../library/library-edits.ts')),
    ...(await import('../library/library-store.ts')),
    ...(await import('../link/class-link.ts')),
    ...(await import('../link/link.ts')),
    ...(await import('./last-work.ts')),
    ...(await import('./moves.ts')),
    ...(await import('./open-class.ts')),
    ...(await import('./return-to.ts')),
    ...(await import('./saved-views.ts')),
    ...(await import('./view-store.ts')),
  };
  return {
    ...tab,
    show: (link) => tab.goTo(tab.readLink(link, '2026-12-21').view),
    lots: () => tab.currentView().draft.map(({ quantity }) => quantity),
    names: () => tab.libraryDocument.value.views.map(({ name }) => name),
  };
}

/** Packs a class with Node's zlib, and not with the code under test. */
const linkOf = (text) => `#/class?views=${deflateSync(text).toString('base64url')}`;
const LINK = linkOf(JSON.stringify(frozen));

test('a class of version 1 opens whole as a file and as a link, and is what the app writes', async () => {
  const tab = await newTab();
  expect(tab.readClassFile(`\ufeff${JSON.stringify(frozen)}`).value).toEqual(VIEWS);
  expect((await tab.readClassLink(LINK)).value).toEqual(VIEWS);
  expect(JSON.parse(tab.writeClassFile(VIEWS))).toEqual(frozen);
  expect((await tab.readClassLink(await tab.writeClassLink(VIEWS))).value).toEqual(VIEWS);
});

test.each([
  ['is cut short', LINK.slice(0, -9), /cut short or damaged/],
  [
    'has a changed letter',
    `${LINK.slice(0, 60)}${LINK[60] === 'A' ? 'B' : 'A'}${LINK.slice(61)}`,
    /cut short or damaged/,
  ],
  ['is too long', LINK.padEnd(70_000, 'A'), /64 kB/],
  ['unpacks to too much', linkOf(' '.repeat(11_000_000)), /10 MB/],
  ['is of a later version', linkOf(JSON.stringify({ ...frozen, version: 2 })), /newer Spreadboard/],
  ['has no views', linkOf(JSON.stringify({ ...frozen, data: { views: [] } })), /damaged/],
  ['holds something else', linkOf('{}'), /not a Spreadboard class/],
])('a class link that %s is refused with the cause', async (_, link, cause) => {
  const tab = await newTab();
  await tab.openClassLink(link);
  expect(tab.useLink.getState().problems).toEqual([expect.stringMatching(cause)]);
  expect(tab.currentView().presenting).toBe(false);
});

test('a class tells nothing of the book, and can leave out licensed prices', async () => {
  const { classOf } = await newTab();
  const settle = '#/settle?series=ZCH27-ZCK27';
  const views = [
    { id: 'a', name: 'Book', link: `${settle}&settle=book&expiry=2027-04-23&v=3` },
    { id: 'b', name: 'Call', link: `${CORN}&first=452.25`, unlicensedLink: CORN },
  ];
  expect(classOf(views)).toEqual([
    { name: 'Book', link: `${settle}&v=3` },
    { name: 'Call', link: `${CORN}&first=452.25` },
  ]);
  expect(classOf(views, { withLicensed: false })[1]).toEqual({ name: 'Call', link: CORN });
});

test('a class is presented at once, and replaces neither a saved view nor a draft', async () => {
  const tab = await newTab();
  tab.saveToLibrary('views', { name: 'Mine', link: CORN });
  tab.show(`${CORN}&draft=7:put:-9`);
  const ownWork = tab.lastWork();

  await tab.openClassLink(LINK);
  expect(tab.currentView()).toMatchObject({ page: 'options', presenting: true });
  tab.stepView(1);
  expect(tab.lots()).toEqual([1, -1]);
  tab.editView({ presenting: false });
  expect([tab.names(), tab.lastWork()]).toEqual([['Mine'], ownWork]);

  tab.closeClass();
  expect(tab.lots()).toEqual([7]);
});

test('a class is added after the recipient’s own views, once', async () => {
  const tab = await newTab();
  tab.saveToLibrary('views', { name: 'Mine', link: CORN });
  await tab.openClassLink(LINK);
  tab.keepClass();
  tab.keepClass();
  expect(tab.names()).toEqual(['Mine', 'The idea', 'The trade']);
  tab.undo();
  expect(tab.names()).toEqual(['Mine']);
});

test('Learn leaves an example’s date behind, unless the user has moved on to their own', async () => {
  const tab = await newTab();
  const example =
    '#/chain?series=ZCN11-ZCZ11&date=2011-01-12&first=643&second=548&example=corn-2011';
  tab.show(example);
  tab.chooseDate('2011-01-13');
  tab.openScreen('learn');
  expect(tab.currentView()).toMatchObject({ page: 'corn-2011', date: '2026-12-21', otherDays: [] });

  tab.show(example);
  tab.chooseDate('2019-03-01');
  tab.openScreen('learn');
  expect(tab.currentView().date).toBe('2019-03-01');
});
