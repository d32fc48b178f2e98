import { createServer } from 'node:http';
import { csv } from './support/app.ts';
import { addressOf, expect, shutDown, test } from './support/test.ts';

const PRICES = "date,instrument,settle\n2026-12-21,ZCH27,452'2\n2026-12-21,ZCK27,460'6\n";

/** Our own, in the layout of CME's settlements page. */
const PAGE = `Daily Settlements, Trade Date: 01/04/2011
Month\tOpen\tHigh\tLow\tLast\tChange\tSettle\tEstimated Volume\tPrior Day Open Interest
JLY 11\t600'0\t625'0\t598'0B\t619'0\t-2'0\t621'2\t1,000\t20,000
DEC 11\t540'0\t548'0\t539'0A\t541'0\t+1'0\t544'0\t2,000\t30,000
Total\t\t\t\t\t\t\t3,000\t50,000`;

test('a pasted settlements page asks for its commodity and moves the view', async ({ app }) => {
  await app.open('chain?series=ZWH27-ZWK27&date=2026-12-21');
  await app.paste(PAGE);
  await app.choose('It names no commodity. Which is it?', 'Corn');
  await expect(app.dialog).toContainText('ZCN11, ZCZ11');
  await app.button('Import 2 prices as corn').click();

  await expect(app.field('Trade date')).toHaveValue('Tue 4 Jan 2011');
  await expect(app.field('Spread')).toHaveValue("77'2");
  await expect(app.strikes().first()).toHaveText('67');
  await expect(app.button('Fri 24 Jun 2011')).toBeVisible();
});

test('the preview reports each file, and a column can be reassigned', async ({ app }) => {
  await app.open('market?date=2026-12-21');
  await app.choosePriceFiles([
    csv('Date,Close\n2026-12-21,1050', 'ZS1!.csv'),
    csv(
      'date,instrument,settle,mark\n2026-12-21,ZCH27,1,452.25\n2026-12-21,ZCG27,1,450',
      'desk.csv',
    ),
  ]);
  await expect(app.region('ZS1!.csv')).toContainText('continuous series');
  await expect(app.region('desk.csv')).toContainText(/Line 3: .*no February contract/);
  await app.region('desk.csv').getByText('Columns').click();
  await app.choose('Read mark as', 'Settlement');
  await expect(app.region('desk.csv')).not.toContainText('from dollars');
  await app.button('Import 1 price').click();
  await expect(app.field('Mar 2027 · ZCH27 price')).toHaveValue("452'2");
});

test('prices are kept, corrected, replaced, exported and removed, with undo', async ({
  app,
  page,
}) => {
  const may = app.field('May 2027 · ZCK27 price');
  await app.open('market?date=2026-12-21');
  await app.import(PRICES);
  await app.reloadOnceSaved('prices files', 'ZCK27');
  await expect(app.cells('Spreads', 'Mar–May 2027').nth(2)).toHaveText('40%');

  await app.button('Sources').click();
  await expect(app.region('Files')).toContainText('2 prices, 21 Dec 2026');
  await app.button('Look up').click();
  await app.button('ZCK27').click();
  await app.type('Price on 21 Dec 2026', '461');
  await expect(app.text("Typed, over 460'6")).toBeVisible();
  await app.button('Close').last().click();
  await expect(may).toHaveValue("461'0");
  expect(await app.exported('the prices from Typed')).toContain('2026-12-21,ZCK27,,,461,');
  await app.button('Remove Typed').click();
  await app.button('Undo', app.dialog).click();
  await expect(may).toHaveValue("461'0");
  await app.button('Remove Typed').click();
  await expect(may).toHaveValue("460'6");
  await app.button('Close').click();

  await app.paste(PRICES.replace("460'6", '462'));
  await expect(app.dialog).toContainText('replace 1 stored price');
  await app.button('Cancel').click();
  await app.button('Sources').click();
  await app.button('Remove Files').click();
  await app.button('Close').click();
  await expect(app.text('Sample prices').first()).toBeVisible();
  await page.keyboard.press('Control+z');
  await expect(may).toHaveValue("460'6");
});

test('100,000 rows load, and reading can be stopped', async ({ app, page }) => {
  const days = Array.from(
    { length: 20 },
    (_, index) => `2026-10-${String(index + 5 + 2 * Math.floor(index / 5)).padStart(2, '0')}`,
  );
  const rows = days.flatMap((day) =>
    Array.from({ length: 5000 }, (_, strike) => `${day},ZWN27-ZCN27,call,${5 * strike},1`),
  );
  const file = csv(['date,instrument,right,strike,settle', ...rows].join('\n'));
  await app.open('market?date=2026-12-21');

  await page.route(/reader\.worker/, () => undefined);
  await app.choosePriceFiles(file);
  await app.button('Stop').click();
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  await app.dialog.locator('input[type=file]').setInputFiles(file);
  await app.button('Import 100,000 prices').click();
  await app.button('Sources').click();
  await expect(app.region('Files')).toContainText('100,000 prices');
  await app.button('Look up').click();
  await expect(app.button('ZWN27-ZCN27 0 call')).toBeVisible();
  expect(
    await page.getByRole('table', { name: 'Stored instruments' }).getByRole('row').count(),
  ).toBeLessThan(50);
});

test('a feed keeps its last good prices through a failure, a garbled reply and a time-out', async ({
  app,
  page,
}) => {
  let answer = (response) => response.end(PRICES);
  let calls = 0;
  const server = createServer((_, response) => {
    calls += 1;
    answer(response.setHeader('Access-Control-Allow-Origin', '*'));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `${addressOf(server)}settlements.csv`;

  await page.clock.install();
  await app.open(`market?date=2026-12-21&feed=${url}&url=${url}`);
  await app.button('Sources').click();
  await expect(app.field('Address')).toHaveValue('');
  expect(calls).toBe(0);
  await app.type('Address', url);
  await expect(app.region('Feed')).toContainText(/2 prices.*Last updated just now/);

  answer = (response) => response.writeHead(500).end();
  // A hidden tab reads it too.
  await page.evaluate(() =>
    Object.defineProperty(document, 'visibilityState', { value: 'hidden' }),
  );
  await page.clock.fastForward('05:01');
  await expect(app.region('Feed').getByRole('alert')).toContainText('status 500');
  await expect(app.text('Last updated 5 minutes ago')).toBeVisible();

  answer = (response) => response.end('<html>Sign in</html>');
  await app.button('Update now').click();
  await expect(app.region('Feed').getByRole('alert')).toContainText('could not be read');

  answer = () => undefined;
  await app.button('Update now').click();
  await expect.poll(() => calls).toBe(4);
  await page.clock.fastForward('00:16');
  await expect(app.region('Feed').getByRole('alert')).toContainText('did not answer');
  await app.button('Close').click();
  await expect(page.getByRole('alert')).toContainText('The update from Feed failed');
  await expect(app.field('Mar 2027 · ZCH27 price')).toHaveValue("452'2");
  shutDown(server);
});
