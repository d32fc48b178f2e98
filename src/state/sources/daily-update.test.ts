import { expect, test } from 'vitest';
import { newBrowser, settled } from '../testing/browser.ts';

const FROM_HOUR = 15;

async function openTab(browser) {
  const tab = await browser.openTab();
  const { claimDailyUpdate } = await import('./daily-update.ts');
  const { editConnection } = await import('./connections.ts');
  return {
    ...tab,
    /** Chicago is six hours behind UTC in December. */
    claimAt: (time) => claimDailyUpdate('usda', FROM_HOUR, Date.parse(`2026-12-${time}-06:00`)),
    async connect(more) {
      editConnection('usda', () => ({ isConnected: true, isAutomatic: true, ...more }));
      await settled();
    },
  };
}

test('one of several tabs runs the day’s update, even if they have not heard from each other', async () => {
  const browser = newBrowser();
  const first = await openTab(browser);
  await first.connect();
  const tabs = [first, await openTab(browser), await openTab(browser)];
  browser.isMute = true;
  const claims = await Promise.all(tabs.map((tab) => tab.claimAt('21T16:00')));
  expect(claims.filter(Boolean)).toHaveLength(1);
});

test('the next one is due when the next prices are, whether or not this one succeeded', async () => {
  const tab = await openTab(newBrowser());
  await tab.connect();
  const claims = [];
  for (const time of ['21T09:00', '21T14:59', '21T15:00', '21T23:00', '22T14:00', '22T15:30'])
    claims.push(await tab.claimAt(time));
  expect(claims).toEqual([true, false, true, false, false, true]);
});

test.each([
  ['the user has not chosen it', { isAutomatic: false }],
  ['the user has just updated', { updatedAt: Date.parse('2026-12-21T15:30-06:00') }],
])('none is run if %s', async (_, connection) => {
  const tab = await openTab(newBrowser());
  await tab.connect(connection);
  expect(await tab.claimAt('21T16:00')).toBe(false);
});

test('none is run if the attempt cannot be recorded, since each start would then pay again', async () => {
  const browser = newBrowser();
  const tab = await openTab(browser);
  await tab.connect();
  browser.isFull = true;
  expect(await tab.claimAt('21T16:00')).toBe(false);
});
