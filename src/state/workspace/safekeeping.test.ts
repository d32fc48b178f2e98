import { expect, test, vi } from 'vitest';
import { newBrowser, settled, wait } from '../testing/browser.ts';

const DAY = 86_400_000;
const CHROME = 'Mozilla/5.0 AppleWebKit/537.36 (KHTML, like Gecko) Chrome/147.0.0.0 Safari/537.36';
const SAFARI = 'Mozilla/5.0 AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.4 Safari/605.1.15';

function browserThat({ grants, userAgent = CHROME }) {
  const browser = newBrowser();
  const persist = vi.fn(async () => grants);
  const persisted = async () => grants && persist.mock.calls.length > 0;
  vi.stubGlobal('navigator', { userAgent, storage: { persist, persisted } });
  async function visit() {
    const tab = await browser.openTab();
    const close = tab.watchSafekeeping();
    await settled();
    return { ...tab, close, state: tab.useSafekeeping.getState };
  }
  async function isDueAfter(days) {
    await wait(days * DAY);
    const tab = await visit();
    tab.close();
    return tab.state().isDue;
  }
  return { persist, visit, isDueAfter };
}

async function work(tab, price = 450) {
  tab.importPrices({ ZCH27: `2026-12-21,${price}` }, 'Imported.');
  await settled();
}

test('persistent storage is asked for once there is something to keep, and only once', async () => {
  const { persist, visit } = browserThat({ grants: true });
  const tab = await visit();
  expect([persist.mock.calls.length, tab.state().risk]).toEqual([0, 'best-effort']);
  await work(tab);
  await work(tab, 451);
  expect(tab.state().risk).toBe('persistent');
  expect((await visit()).state().risk).toBe('persistent');
  expect(persist).toHaveBeenCalledOnce();
});

test.each([
  [{ grants: true }, 30],
  [{ grants: false }, 1],
])('where the browser %o, a backup is due after %i days', async (answer, days) => {
  const { visit, isDueAfter } = browserThat(answer);
  await work(await visit());
  expect([await isDueAfter(days - 0.1), await isDueAfter(0.2)]).toEqual([false, true]);
});

test('Safari’s user is reminded at once, then weekly, and not of what is backed up', async () => {
  const { visit, isDueAfter } = browserThat({ grants: false, userAgent: SAFARI });
  const tab = await visit();
  expect(tab.state().isDue).toBe(false);
  await work(tab);
  expect(tab.state()).toMatchObject({ risk: 'seven-days', isDue: true });
  tab.putOffBackup();
  expect([await isDueAfter(6), await isDueAfter(1)]).toEqual([false, true]);
  tab.noteBackup();
  expect(await isDueAfter(100)).toBe(false);
  await work(tab, 451);
  expect(tab.state().isDue).toBe(true);
});
