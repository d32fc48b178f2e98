import Papa from 'papaparse';
import { App, CORN } from './support/app.ts';
import { expect, test } from './support/test.ts';

test('a link shows the same figures in another browser, without the book, and changes nothing there', async ({
  app,
  browser,
  site,
}) => {
  await app.open(
    'limits?series=ZCN11-ZCZ11&date=2011-01-12&rate=1&draft=3:call:80,-3:put:75&days=40&at=90',
  );
  await app.import('account,instrument,quantity\nSecret,ZCH11,1234');
  await app.goTo('Chain');
  await app.import(
    'date,instrument,right,strike,settle\n2011-01-12,ZCN11,,,644.25\n2011-01-12,ZCZ11,,,560\n2011-01-12,ZCN11-ZCZ11,put,30,5\n2011-01-12,ZCN11-ZCZ11,call,150,10',
  );
  await app.button('Share').click();
  const link = await app.field('Link').inputValue();
  await app.button('Close').click();
  expect(link).not.toMatch(/Secret|1234|ZCH11/);

  const other = new App(await browser.newPage(), site);
  await other.open();
  await other.button('Settings').click();
  await other.type('Interest rate', '7');
  await other.button('Close').click();
  await other.page.goto(link);
  await expect(other.draft.locator('dd')).toHaveText(
    await app.draft.locator('dd').allTextContents(),
  );
  await expect(other.chain.getByRole('gridcell')).toHaveText(
    await app.chain.getByRole('gridcell').allTextContents(),
  );
  expect(JSON.parse(await other.stored('settings')).data.rate).toBe(0.07);
  expect(await other.stored('prices')).toBe('');
});

test('the chain exports plain decimals with its prices and their source', async ({
  app,
  page,
  context,
}) => {
  await app.open('chain?series=ZCH27-ZCK27&date=2026-12-21&first=452.25');
  const { data } = Papa.parse((await app.exported('the chain')).trim(), { header: true });
  expect(data).toHaveLength(42);
  expect(data[0]).toMatchObject({
    trade_date: '2026-12-21',
    first_price: '452.25',
    first_source: 'linked',
    second_source: 'sample',
    strike: expect.stringMatching(/^-\d+$/),
  });

  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.button('Export the chain').click();
  await app.button('Copy for a spreadsheet').click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/^strike\tright\t/);
});

test('a chart has a table behind it, and saves as PNG', async ({ app }) => {
  await app.open(`chain?${CORN}&draft=1:call:-10:3.125`);
  await app.slider('Strike of leg 1').waitFor();
  await app.button('Export payoff').click();
  expect((await app.download(app.button('Save as PNG'))).subarray(1, 4).toString()).toBe('PNG');
  await app.button('Payoff as a table').click();
  await expect(app.cells('Payoff', /^−12'0$/).first()).toHaveText('−$156.25');
});

test('markup and formulas in an account’s name stay text', async ({ app, page }) => {
  await app.open('book?date=2026-12-21');
  await app.import(
    'account,instrument,quantity\n<img src=x onerror=alert(1)>,ZCH27,-5\n=1+1,ZCK27,5',
  );
  await app.button('By account').click();
  await expect(page.getByRole('rowheader', { name: '<img src=x onerror=alert(1)>' })).toBeVisible();
  await expect(page.locator('img')).toHaveCount(0);
  await app.button('Export the valuation').click();
  const text = String(await app.download(app.button('Download CSV', app.popover).last()));
  expect(text).toMatch(/^"?'=1\+1"?,ZCK27/m);
  expect(text).toContain(',ZCH27,,,-5,');
});

test('presenting puts a large chart first, and Escape ends it', async ({ app, page }) => {
  await app.open(`chain?${CORN}&present=1`);
  const chart = await page.getByRole('figure').boundingBox();
  expect(chart.width).toBeGreaterThan(1300);
  expect(chart.y).toBeLessThan((await app.chain.boundingBox()).y);
  await page.keyboard.press('Escape');
  await expect(app.button('Share')).toBeVisible();
});

test('a settlement and a limits report print without their controls', async ({ app, page }) => {
  await app.open('limits?date=2026-12-21');
  await app.button('Try an example book').click();
  await page.emulateMedia({ media: 'print' });
  await expect(app.region('Corn')).toBeVisible();
  await expect(app.text('Trade date Mon 21 Dec 2026')).toBeVisible();
  await expect(page.getByRole('navigation')).toBeHidden();
  await app.open(`settle?${CORN}`);
  await expect(app.region('That evening')).toBeVisible();
  await expect(page.getByRole('slider')).toHaveCount(0);
});

test('a link to a settlement carries the real closes and instructions, and nothing of other contracts', async ({
  app,
  browser,
  site,
}) => {
  await app.open('market');
  await app.import(
    'date,instrument,settle\n2011-06-01,ZCN11,750\n2011-06-01,ZCZ11,650\n2011-06-24,ZCN11,670\n2011-06-24,ZCZ11,632',
  );
  await app.open(
    'settle?series=ZCN11-ZCZ11&date=2011-06-01&draft=1:call:30:1,1:call:20:1&expiry=2011-08-26&closes=ZWU11:2011-08-26:700',
  );
  await app.page.getByRole('checkbox').last().check();
  await app.button('Share').click();
  const link = await app.field('Link').inputValue();
  expect(link).not.toMatch(/ZWU11|08-26/);

  const other = new App(await browser.newPage(), site);
  await other.page.goto(link);
  await expect(other.stat('Total net', other.page)).toHaveText('+$300.00');
  await expect(other.page.getByText('Settlement', { exact: true })).toHaveCount(2);
  await expect(other.text('What-if')).toHaveCount(0);
});
