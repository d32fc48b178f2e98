import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { KeyStore } from '../src/server/databento-key.ts';
import { databentoRoutes } from '../src/server/databento-routes.ts';
import { serve } from '../src/server/serve.ts';
import { databentoStandIn, KEY, refuse } from '../src/server/testing/databento-stand-in.ts';
import { App } from './support/app.ts';
import { violationsIn } from './support/axe.ts';
import { addressOf, BUILT_APP, expect, shutDown, test as base } from './support/test.ts';

const BILLED = 'timeseries.get_range';
const CHAIN = 'chain?series=ZCH27-ZCK27&date=2026-12-21';

const test = base.extend({
  /** A stand-in for Databento, whose data ends on the evening of Monday 21 December 2026. */
  vendor: async ({ app, context }, use) => {
    const vendor = await databentoStandIn();
    const settings = await mkdtemp(join(tmpdir(), 'spreadboard-'));
    const keys = new KeyStore({ XDG_CONFIG_HOME: settings });
    const routes = databentoRoutes({ baseUrl: vendor.url, maxCost: 5, keys });
    const server = await serve(BUILT_APP, 0, routes);
    app.site = addressOf(server);
    await context.clock.setFixedTime('2026-12-22T14:00:00Z');
    await use(vendor);
    shutDown(server);
    vendor.close();
    await rm(settings, { recursive: true });
  },
});

async function openForm(app) {
  await app.open('market?date=2026-12-21');
  await app.button('Sources').click();
  await app.button('Set up Databento').click();
}

/** Gives the key, and chooses corn alone from that year on. */
async function chooseCorn(app, year) {
  await app.type('Databento key', KEY);
  const others = app.page.getByRole('group', { name: 'Commodities' }).getByRole('checkbox');
  for (const index of [1, 2, 3, 4, 5]) await others.nth(index).uncheck();
  await app.choose('Futures from', year);
}

const startsOf = (requests) => requests.map(({ start }) => start.slice(0, 10));

test('a pasted key brings futures and a quoted chain, and then only the new days', async ({
  app,
  page,
  context,
  vendor,
}) => {
  await openForm(app);
  await app.type('Databento key', 'db-AnotherKeyThatIsNotKnown00000');
  await expect(app.dialog.getByRole('alert')).toContainText('did not accept the key');
  await chooseCorn(app, '2026');
  await app.choose('Spread options', 'The latest days');
  await expect(app.dialog).toContainText('including $0.01 for the spread options');
  expect(await violationsIn(page)).toEqual([]);
  expect(vendor.billed()).toEqual([]);

  // The stand-in asks $0.0003 a day: 355 days of futures, and 8 of each of the options' two schemas.
  await app.button('Download for $0.12').click();
  await expect(app.dialog).toContainText('You have every day that you chose');
  await page.getByRole('checkbox', { name: /Databento once a day/ }).check();
  await app.button('Close').click();
  await app.open(CHAIN);
  await expect(app.text('Databento, 21 Dec 2026')).toBeVisible();
  await expect(app.chain.getByRole('columnheader', { name: 'Settle' })).toHaveCount(2);

  await app.button('Share').click();
  await expect(app.dialog.getByRole('alert')).toContainText('licence does not allow');
  await expect(app.field('Link')).toHaveValue(/first=/);
  await page.getByRole('checkbox', { name: 'Leave out the prices from Databento' }).check();
  await expect(app.field('Link')).not.toHaveValue(/first=|second=|vol=/);

  // A saved view keeps the prices for its owner, and a class can go without them.
  await app.button('Saved views', app.dialog).click();
  await app.type('Save this view as', 'Corn');
  await expect(app.dialog.getByRole('alert')).toContainText(
    'This class holds prices from Databento',
  );
  const classFile = async () => String(await app.download(app.button('Download class file')));
  expect(await classFile()).toContain('first=');
  await page.getByRole('checkbox', { name: 'Leave out the prices from Databento' }).check();
  expect(await classFile()).not.toMatch(/first=|second=|vol=/);
  await app.button('Close').click();

  // On the next morning, two tabs open at the same moment.
  await expect.poll(() => app.stored('sources')).toContain('"isAutomatic":true');
  expect(await app.stored('')).not.toContain(KEY);
  vendor.calls.length = 0;
  vendor.end = '2026-12-23T02:30:00Z';
  await context.clock.setFixedTime('2026-12-23T14:00:00Z');
  const other = new App(await context.newPage(), app.site);
  await Promise.all([page.reload(), other.open(CHAIN)]);
  await expect.poll(() => app.stored('prices databento ZCH27-ZCK27')).toContain('2026-12-22,');
  expect(startsOf(vendor.billed())).toEqual(['2026-12-17', '2026-12-17', '2026-12-17']);
  for (const tab of [app, other]) await expect(tab.page.getByRole('alert')).toHaveCount(0);
});

test('a download that is stopped, or that fails, resumes with the days that are not stored', async ({
  app,
  page,
  vendor,
}) => {
  await openForm(app);
  await chooseCorn(app, '2024');
  // The latest year comes first. The second request is never answered, and the third is refused.
  vendor.instead[BILLED] = (response, fields, answer) => {
    const count = vendor.billed().length;
    if (count === 3) refuse(response, 402, 'account_insufficient_funds', 'No funds.');
    else if (count !== 2) answer(response, fields);
  };
  await app.button(/^Download for/).click();
  await expect.poll(() => vendor.billed().length).toBe(2);
  await app.button('Close').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await app.button('Stop').click();
  await expect(app.text(/You stopped the download from Databento. It had stored/)).toBeVisible();

  await app.button('Open Sources').click();
  await app.button(/^Resume for/).click();
  await expect(app.dialog.getByRole('alert')).toContainText('no credit left');
  await app.button(/^Resume for/).click();
  await expect(app.dialog).toContainText('You have every day that you chose');
  await expect(app.region('Databento')).toContainText('2 Jan 2024 to 21 Dec 2026');
  const [latest, ...earlier] = startsOf(vendor.billed());
  expect(earlier.filter((start) => start >= latest)).toEqual([]);
});

test('a static host says how to get the file', async ({ app }) => {
  await openForm(app);
  await expect(app.region('Databento')).toContainText('spreadboard fetch databento --from');
  await expect(app.field('Databento key')).toHaveCount(0);
});
