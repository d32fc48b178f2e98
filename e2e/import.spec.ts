import { workbook } from '../src/files/testing/saved-files.ts';
import { csv } from './support/app.ts';
import { expect, test } from './support/test.ts';

const rowsOf = (app, table) =>
  app.dialog.getByRole('table', { name: table }).locator('tbody > tr:not([aria-hidden])');

test('a second statement replaces its account, after showing what changes', async ({ app }) => {
  await app.open('limits?date=2026-12-21');
  await app.import('account,symbol,qty\nElevator,ZCH27,-900\nElevator,ZCK27,50\nDesk,ZCH27,20');

  await app.paste('Account,Symbol,Position,Qty\nElevator,ZCH27,Short,700\nElevator,ZCN27,Long,5');
  await expect(rowsOf(app, 'Net positions in the import')).toHaveText([
    'ZCH27Short 700',
    'ZCN27Long 5',
  ]);
  await expect(rowsOf(app, 'What changes')).toHaveText([
    'ZCH27Short 900Short 700+200',
    'ZCN27FlatLong 5+5',
    'ZCK27Long 50Flat−50',
  ]);
  await app.button('Import 2 positions').click();

  await expect.poll(() => app.stored('book')).toContain('-700');
  expect(await app.stored('book')).toContain('Desk');
  expect(await app.stored('book')).not.toMatch(/-900|ZCK27/);
  await app.button('Undo').last().click();
  await expect.poll(() => app.stored('book')).toContain('"ZCH27",-900');
});

test('a list of trades is taken only when the user says that it is complete', async ({ app }) => {
  await app.open('limits?date=2026-12-21');
  await app.paste('Date,Symbol,Action,Qty\n2026-12-17,ZCH27,Buy,5\n2026-12-18,ZCH27,Sell,7');
  await expect(app.dialog).toContainText('This is a list of trades');
  await expect(app.button('Import', app.dialog)).toBeDisabled();
  await app.dialog.getByRole('checkbox', { name: /list is complete/ }).check();
  await expect(rowsOf(app, 'Net positions in the import')).toHaveText(['ZCH27Short 2']);
});

test('a workbook is read when the content security policy comes as a header', async ({
  app,
  page,
}) => {
  // A policy in the page's own markup does not reach its workers, and one in a header does.
  await app.open('market?date=2026-12-21');
  const policy = await page
    .locator('meta[http-equiv=Content-Security-Policy]')
    .getAttribute('content');
  let guardedWorkers = 0;
  await page.route(/reader\.worker/, async (route) => {
    const response = await route.fetch();
    guardedWorkers += 1;
    await route.fulfill({
      response,
      headers: { ...response.headers(), 'content-security-policy': policy },
    });
  });

  // Large enough that a zip library would unpack it in a further worker.
  const strikes = Array.from({ length: 3000 }, (_, index) => String(5 * index));
  const bytes = workbook([
    ['date', 'instrument', 'right', 'strike', 'settle'],
    ...strikes.map((strike) => ['2026-12-21', 'ZWN27-ZCN27', 'call', strike, '1']),
  ]);
  await app.choosePriceFiles(csv(bytes, 'prices.xlsx'));
  await expect(app.button('Import 3,000 prices')).toBeEnabled();
  expect(guardedWorkers).toBeGreaterThan(0);
});
