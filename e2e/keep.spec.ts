import { App, CORN, csv } from './support/app.ts';
import { expect, test } from './support/test.ts';

const BOOK = 'account,instrument,quantity\nHedge,ZCH27,-31000';
const net = (app) => app.cells('Corn limits', 'Mar 2027').nth(1);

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
  const backup = await app.download(app.button('Back up', app.dialog));
  await expect(app.dialog).toContainText('Your last backup was on');

  const other = new App(await browser.newPage(), site);
  await other.open();
  await other.button('Settings').click();
  await other.dialog
    .locator('input[type=file]')
    .setInputFiles(csv(backup.subarray(0, 99), 'cut.json'));
  await expect(other.dialog).toContainText('incomplete. Nothing was changed.');
  await other.dialog.locator('input[type=file]').setInputFiles(csv(backup, 'whole.json'));
  await other.button('Replace my workspace').click();

  await expect(net(other)).toHaveText('−31,000');
  await other.goTo('Chain');
  await expect(other.field('Spread')).toHaveValue("−8'4");
  await expect(other.field('Leg 1 lots')).toHaveValue('7');
  await expect(other.page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

for (const [text, words] of [
  ['{"version":1,"data":{"rows":[["cut', 'is damaged, and has been kept aside'],
  ['{"version":99,"data":"of the future"}', 'A newer version of Spreadboard saved your book'],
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

test('behind another tab’s upgrade there is no verdict, and leaving with edits asks first', async ({
  app,
  page,
  context,
  site,
}) => {
  await app.open('limits?date=2026-12-21');
  await app.import(BOOK);
  await expect.poll(() => app.stored('book')).toContain('Hedge');
  const blocker = await context.newPage();
  await blocker.goto(`${site}icon.svg`);
  await blocker.evaluate(async () => {
    const request = indexedDB.open('spreadboard');
    await new Promise((resolve) => (request.onsuccess = resolve));
    window.held = request.result;
    const upgrade = indexedDB.open('spreadboard', 2);
    upgrade.onsuccess = () => upgrade.result.close();
    await new Promise((resolve) => (upgrade.onblocked = resolve));
  });

  await page.reload();
  await expect(app.text('Your saved work could not be opened')).toBeVisible();
  await app.import(
    'account,instrument,right,strike,quantity,delta\nSpec,ZCH27-ZCK27,call,-8,10,0.5',
  );
  await expect(app.text('Not checked').first()).toBeVisible();
  await expect(app.region('Timeline').getByRole('listitem').first()).toBeVisible();
  await expect(app.region('How far a price can move')).toContainText('Not checked');
  await expect(app.text(/Within limits|stays? within/i)).toHaveCount(0);
  expect(await app.exported('the timeline')).toMatch(/,complete,.*,trade-date,no,/s);
  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  await (await asked).dismiss();

  await blocker.evaluate(() => window.held.close());
  await expect(net(app)).toHaveText('−30,995');
});

test('cleared storage is written again from the open tab, which says so', async ({ app, page }) => {
  await app.open('limits?date=2026-12-21');
  await app.import(BOOK);
  await expect.poll(() => app.stored('book')).toContain('Hedge');
  await page.evaluate(() => void indexedDB.deleteDatabase('spreadboard'));
  await expect(app.text('This browser’s storage was cleared.')).toBeVisible();
  await app.reloadOnceSaved('book', 'Hedge');
  await expect(net(app)).toHaveText('−31,000');
});

test('two tabs follow the saved price, and a link’s price is announced on every screen', async ({
  app,
  page,
  context,
  site,
}) => {
  const march = 'Mar 2027 · ZCH27 price';
  const other = new App(await context.newPage(), site);
  for (const tab of [app, other]) await tab.open('chain?series=ZCH27-ZCK27&date=2026-12-21');
  await app.type(march, '425');
  await app.field(march).blur();
  await other.type(march, '452');
  await expect(app.field(march)).toHaveValue("452'0");
  expect(page.url()).not.toContain('first=');
  await app.button('Share').click();
  await expect(app.field('Link')).toHaveValue(/first=452&/);
  await app.button('Close').click();

  await app.open('chain?series=ZCH27-ZCK27&date=2026-12-21&first=425');
  for (const screen of ['Hedge', 'Book', 'Settle', 'Limits', 'Market', 'Chain']) {
    await app.goTo(screen);
    await expect(app.text("The link’s prices are in use: ZCH27 at 425'0.")).toBeVisible();
  }
  await app.button('Use my prices').click();
  await expect(app.field(march)).toHaveValue("452'0");
});

test('no sample shows while a stored price is being read', async ({ app, page }) => {
  await app.open('chain?series=ZCN11-ZCZ11&date=2011-01-12');
  await app.import('date,ZCN11,ZCZ11,ZCN27,ZCZ27\n2011-01-12,644.25,560,,\n2026-12-21,,,470,475');
  await app.open('chain?series=ZCN27-ZCZ27&date=2026-12-21');
  await page.addInitScript(() => {
    const look = () => (window.sawSample ||= document.body?.innerText.includes('Sample prices'));
    new MutationObserver(look).observe(document, { childList: true, subtree: true });
  });
  await app.reloadOnceSaved('prices files', 'ZCN11');
  await app.type('Trade date', '2011-01-12');
  await expect(app.field('Jul 2011 · ZCN11 price')).toHaveValue("644'2");
  expect(await page.evaluate(() => window.sawSample)).toBe(false);
});

test('an edit shows in another tab at once', async ({ app, context, site }) => {
  const other = new App(await context.newPage(), site);
  for (const tab of [app, other]) await tab.open('limits?date=2026-12-21');
  await app.import(BOOK);
  await expect(net(other)).toHaveText('−31,000');
});

test('a fault in one panel leaves the rest working', async ({ app, page }) => {
  await page.route(/assets\/charts-/, (route) => route.abort());
  await app.open(`chain?${CORN}`);
  await expect(app.draft).toContainText('could not be loaded');
  await app.button('Sell −8 put').click();
  await expect(app.stat('Max loss')).toContainText('at full carry');
});

test('it asks for nothing but its own files, under a strict policy', async ({
  app,
  page,
  site,
}) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await app.open();
  for (const screen of ['Hedge', 'Book', 'Settle', 'Limits', 'Learn', 'Market'])
    await app.goTo(screen);
  await app.import('date,instrument,settle\n2026-12-21,ZCH27,452.25');
  expect(requests.filter((url) => !url.startsWith(site))).toEqual([]);
  await expect(page.locator('meta[http-equiv]')).toHaveAttribute(
    'content',
    /^default-src 'none'; script-src 'self'; style-src 'self';/,
  );
});
