import { expect, test } from 'vitest';
import { newBrowser, settled } from '../testing/browser.ts';

const price = (cents) => ({ ZCH27: `2026-12-21,${cents}` });
const lastMessage = (tab) => tab.useToasts.getState().at(-1).message;

async function tabWith(...prices) {
  const browser = newBrowser();
  const tab = await browser.openTab();
  for (const cents of prices) tab.importPrices(price(cents), `Stored ${cents}.`);
  await settled();
  return { ...tab, browser };
}

test('undo and redo step back and forth through the changes, and each step is saved', async () => {
  const tab = await tabWith(440, 450);
  const seen = [];
  for (const step of ['undo', 'undo', 'redo', 'undo', 'redo', 'redo']) {
    tab[step]();
    await settled();
    const stored = (await tab.browser.contents())['document:prices files ZC 2027'];
    seen.push(stored ? JSON.parse(stored).data : {});
  }
  expect(seen).toEqual([price(440), {}, price(440), {}, price(440), price(450)]);
  expect(lastMessage(tab)).toBe('Redone: Stored 450.');
  tab.redo();
  expect(lastMessage(tab)).toBe('There is nothing to redo.');
});

test('a new change leaves nothing to redo', async () => {
  const tab = await tabWith(440);
  tab.undo();
  tab.importPrices(price(460), 'Stored 460.');
  expect(tab.useToasts.getState().filter(({ offersRedo }) => offersRedo)).toEqual([]);
  tab.redo();
  expect((await tab.readAllPrices()).files).toEqual(price(460));
});

test.each([false, true])('redo keeps another tab’s later price (unheard: %s)', async (isMute) => {
  const tab = await tabWith(440);
  const other = await tab.browser.openTab();
  tab.undo();
  await settled();
  tab.browser.isMute = isMute;
  other.importPrices(price(470), 'Stored 470.');
  await settled();
  tab.redo();
  await settled();
  expect((await tab.readAllPrices()).files).toEqual(price(470));
});

test('a trade is redone in its own series alone, and later settings of the view stay', async () => {
  const tab = await tabWith();
  const { trade } = await import('../view/draft-edits.ts');
  const { toSeries } = await import('../view/moves.ts');
  const { readLink } = await import('../link/link.ts');
  const { currentView, editView, goTo } = await import('../view/view-store.ts');
  const { series } = currentView();
  trade(undefined, 1);
  tab.undo();

  goTo(toSeries(readLink('#/chain?series=ZWH27-ZWK27', '2026-12-21').view.series));
  tab.redo();
  expect([currentView().draft, lastMessage(tab)]).toEqual([[], expect.stringMatching(/go back/)]);

  goTo(toSeries(series));
  editView({ notation: 'decimal' });
  tab.redo();
  expect(currentView()).toMatchObject({ draft: [{ quantity: 1 }], notation: 'decimal' });
});
