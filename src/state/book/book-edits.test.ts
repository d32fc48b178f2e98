import { describe, expect, test } from 'vitest';
import { keyOf } from '../../engine/contracts/instrument.ts';
import { dec, futures } from '../../engine/testing/builders.ts';
import { newBrowser, settled } from '../testing/browser.ts';

const TODAY = '2026-12-21';
const position = (account, id, quantity) => ({ account, instrument: futures(id), quantity });

async function openTab(browser) {
  const tab = await browser.openTab();
  const edits = await import('./book-edits.ts');
  const { afterImport } = await import('./import-plan.ts');
  const { bookDocument } = await import('./book-store.ts');
  const act =
    (action) =>
    async (...values) => {
      action(...values);
      await settled();
    };
  return {
    rows: () => bookDocument.value.rows,
    held: () =>
      bookDocument.value.rows.map(
        (row) => `${row.account} ${keyOf(row.instrument)} ${row.quantity}`,
      ),
    messages: () => tab.useToasts.getState().map(({ message }) => message),
    import: act((...positions) => {
      const accounts = positions.map(({ account }) => account);
      const incoming = { rows: edits.asRows(positions, TODAY), unread: [], accounts };
      edits.editBook((book) => afterImport(book, incoming, 'accounts'), 'Imported.');
    }),
    add: act((...positions) => edits.addTrades(positions, TODAY, 'Added.')),
    remove: act((row) => edits.removeRows([row], 'Removed.')),
    save: act((row, change) => edits.correctRow(row, { ...row, ...change }, 'Changed.')),
    undo: act(() => tab.undo()),
  };
}

async function twoTabs(isMute) {
  const browser = newBrowser();
  const tabs = [await openTab(browser), await openTab(browser)];
  await tabs[0].import(position('A', 'ZCH27', -30_000));
  browser.isMute = isMute;
  return tabs;
}

describe.each([false, true])('with two tabs (unheard: %s)', (isMute) => {
  test('undoing an import keeps the other tab’s later one', async () => {
    const [a, b] = await twoTabs(isMute);
    await a.import(position('A', 'ZCH27', -31_000), position('B', 'ZCK27', 5));
    await b.import(position('A', 'ZCH27', -32_000));
    await a.undo();
    expect(a.held()).toEqual(['A ZCH27 -32000']);
  });

  test('saving one field keeps the other tab’s lots, and so does undoing it', async () => {
    const [a, b] = await twoTabs(isMute);
    const [opened] = a.rows();
    await b.save(b.rows()[0], { quantity: -500 });
    await a.save(opened, { price: dec(450) });
    expect(a.rows().map((row) => [row.quantity, Number(row.price)])).toEqual([[-500, 450]]);
    await b.save(b.rows()[0], { quantity: -600 });
    await a.undo();
    expect(a.rows()).toMatchObject([{ quantity: -600, price: undefined }]);
  });

  test('saving a row does not bring it back after the other tab has replaced it', async () => {
    const [a, b] = await twoTabs(isMute);
    const [opened] = a.rows();
    await b.import(position('A', 'ZCH27', -32_000));
    await a.save(opened, { price: dec(450) });
    expect(a.held()).toEqual(['A ZCH27 -32000']);
  });

  test('a removed row does not come back beside a later statement', async () => {
    const [a, b] = await twoTabs(isMute);
    await a.remove(a.rows()[0]);
    await b.import(position('A', 'ZCH27', -32_000));
    await a.undo();
    expect(a.held()).toEqual(['A ZCH27 -32000']);
  });

  test('a removed row goes back to its place beside a later trade', async () => {
    const [a, b] = await twoTabs(isMute);
    await a.add(position('A', 'ZCK27', 1));
    await a.remove(a.rows()[0]);
    await b.add(position('A', 'ZCN27', 2));
    await a.undo();
    expect(a.held()).toEqual(['A ZCH27 -30000', 'A ZCK27 1', 'A ZCN27 2']);
  });

  test('undoing a trade takes out that trade alone', async () => {
    const [a, b] = await twoTabs(isMute);
    await a.add(position('A', 'ZCK27', 1));
    await b.add(position('A', 'ZCK27', 2));
    await a.undo();
    expect(a.held()).toEqual(['A ZCH27 -30000', 'A ZCK27 2']);
  });
});

test('an undoing says which account it has left alone', async () => {
  const [a, b] = await twoTabs(false);
  await a.import(position('A', 'ZCH27', -31_000));
  await b.import(position('A', 'ZCH27', -32_000));
  await a.undo();
  expect(a.messages().join(' ')).toContain('Undo kept a later change to A');
});
