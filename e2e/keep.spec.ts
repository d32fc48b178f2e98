import { appendFile, cp } from 'node:fs/promises';
import { join } from 'node:path';
import { serve } from '../src/server/serve.ts';
import { App, CORN, csv } from './support/app.ts';
import { addressOf, BUILT_APP, expect, shutDown, test } from './support/test.ts';

const BOOK = 'account,instrument,quantity\nHedge,ZCH27,-31000';
const net = (app) => app.cells('Corn limits', 'Mar 27').nth(1);

test('one workspace file restores everything in another browser', async ({
  app,
  browser,
  site,
}) => {
  await app.open('market?date=2026-12-21&draft=7:put:-8');
  await app.import('date,instrument,settle\n2026-12-21,ZCH27,452.25\n2026-12-21,ZCK27,460.75');
  await app.goTo('Limits');
  await app.import(BOOK);
  await app.button('Settings').click();
  await app.choose('Theme', 'Dark');
  const backup = await app.download(app.button('Back up'));

  const other = new App(await browser.newPage(), site);
  await other.open();
  await other.button('Settings').click();
  await other.dialog
    .locator('input[type=file]')
    .setInputFiles(csv(backup.subarray(0, 99), 'cut.json'));
  await expect(other.dialog).toContainText('cut short. Nothing was changed.');
  await other.dialog.locator('input[type=file]').setInputFiles(csv(backup, 'whole.json'));
  await other.button('Replace my workspace').click();

  await expect(net(other)).toHaveText('−31,000');
  await other.goTo('Chain');
  await expect(other.page.locator('output')).toHaveText("−8'4");
  await expect(other.field('Leg 1 lots')).toHaveValue('7');
  await expect(other.page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

for (const [text, words] of [
  ['{"version":1,"data":{"rows":[["cut', 'is damaged, and has been kept aside'],
  ['{"version":99,"data":"of the future"}', 'A newer Spreadboard stored your book'],
]) {
  test(`stored data outlasts new edits where ${words}`, async ({ app, page }) => {
    await app.open('limits?date=2026-12-21');
    await app.stored('book', text);
    await page.reload();
    await expect(app.text(words)).toBeVisible();
    await app.import(BOOK);
    await expect(net(app)).toHaveText('−31,000');
    await page.reload();
    expect(String(await app.download(app.button('Download it')))).toBe(text);
  });
}

for (const [state, target] of [
  ['blocked', ['IDBFactory', 'open']],
  ['full', ['IDBObjectStore', 'put']],
]) {
  test(`with storage ${state} the app works, and says that it is not saving`, async ({
    app,
    page,
  }) => {
    await page.addInitScript(([type, method]) => {
      globalThis[type].prototype[method] = Storage.prototype.setItem = () => {
        throw new DOMException('Refused', 'QuotaExceededError');
      };
    }, target);
    await app.open('chain?date=2026-12-21');
    await app.goTo('Limits');
    await app.import(BOOK);
    await expect(net(app)).toHaveText('−31,000');
    await expect(app.text('Spreadboard is not saving')).toBeVisible();
  });
}

test('two tabs keep each other’s edits, even if neither hears of the other', async ({
  app,
  context,
  site,
}) => {
  await context.addInitScript(() => (BroadcastChannel.prototype.postMessage = () => undefined));
  const other = new App(await context.newPage(), site);
  for (const tab of [app, other]) await tab.open('limits?date=2026-12-21');
  await app.type('Lots, − if short', '1');
  await expect.poll(() => app.stored('book')).toContain('ZCH27');
  await other.type('Lots, − if short', '20');
  await expect(net(other)).toHaveText('+21');
});

test('an edit shows in another tab at once', async ({ app, context, site }) => {
  const other = new App(await context.newPage(), site);
  for (const tab of [app, other]) await tab.open('limits?date=2026-12-21');
  await app.import(BOOK);
  await expect(net(other)).toHaveText('−31,000');
});

test('a fault in one panel leaves the rest working', async ({ app, page }) => {
  await page.route(/assets\/plot-/, (route) => route.abort());
  await app.open(`chain?${CORN}`);
  await expect(app.draft).toContainText('This part could not be shown');
  await app.button('Sell −8 put').click();
  await expect(app.stat('Max loss')).toHaveText('Unlimited');
});

test('it asks for nothing but its own files, under a strict policy', async ({
  app,
  page,
  site,
}) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await app.open();
  for (const screen of ['Settle', 'Limits', 'Learn', 'Market']) await app.goTo(screen);
  await app.import('date,instrument,settle\n2026-12-21,ZCH27,452.25');
  expect(requests.filter((url) => !url.startsWith(site))).toEqual([]);
  await expect(page.locator('meta[http-equiv]')).toHaveAttribute(
    'content',
    /^default-src 'none'; script-src 'self'; style-src 'self';/,
  );
});

test.describe('installed', () => {
  test.use({ serviceWorkers: 'allow' });

  test('it runs from a sub-path, takes an update without loss, and works offline', async ({
    page,
  }, { outputDir }) => {
    await cp(BUILT_APP, join(outputDir, 'tools'), { recursive: true });
    const server = await serve(outputDir, 0);
    const app = new App(page, `${addressOf(server)}tools/`);
    await app.open(`limits?${CORN}&draft=7:put:-8`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await app.import(BOOK);

    await appendFile(join(outputDir, 'tools/sw.js'), '\n// The next release.');
    await page.reload();
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await Promise.all([page.waitForEvent('load'), app.button('Update').click()]);
    await expect(net(app)).toHaveText('−31,000');

    shutDown(server);
    await page.reload();
    await app.goTo('Chain');
    await expect(app.slider('Strike of leg 1')).toBeVisible();
    await expect(app.field('Leg 1 lots')).toHaveValue('7');
    await app.import('date,instrument,settle\n2026-12-21,ZCH27,450');
    await expect(app.field(/ZCH27 price/)).toHaveValue("450'0");
  });
});
