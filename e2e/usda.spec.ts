import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pdfOf, REPORT_TEXT } from '../src/files/testing/usda-report.ts';
import { serve } from '../src/server/serve.ts';
import { standIn } from '../src/server/testing/stand-in.ts';
import { usdaRoutes } from '../src/server/usda-routes.ts';
import { addressOf, BUILT_APP, expect, shutDown, test as base } from './support/test.ts';

const PDF = pdfOf(REPORT_TEXT);
const LABEL = 'USDA, 18 Dec 2026';
const REPORT_URL = 'https://www.ams.usda.gov/mnreports/ams_3147.pdf';

const test = base.extend({
  /** A stand-in for USDA. Asking for it makes `app` one that the command serves. */
  usda: async ({ app }, use) => {
    const usda = await standIn((response) => response.end(PDF));
    const server = await serve(BUILT_APP, 0, usdaRoutes(usda.url));
    app.site = addressOf(server);
    await use(usda);
    shutDown(server);
    usda.close();
  },
});

const reportLink = (within) => within.getByRole('link', { name: 'Open USDA’s report' });

test('two clicks bring USDA’s prices, and a daily update adds the next day’s', async ({
  app,
  page,
  usda,
}) => {
  await page.clock.setFixedTime('2026-12-21T16:00:00Z');
  await app.open();
  await expect(app.text('Sample prices').first()).toBeVisible();
  expect(usda.asked).toEqual([]);

  await app.button('Get prices from USDA').click();
  await expect(app.dialog).toContainText('Fri 18 Dec 2026, and not today’s');
  await page.getByRole('checkbox', { name: /once a day/ }).check();
  await app.button('Import 12 prices').click();
  await expect(app.text(LABEL)).toBeVisible();
  await expect(app.button(/^Mar–May 2027/)).toContainText("−8'6");
  await app.button('KC wheat').click();
  await expect(app.button(/^Mar–May 2027/)).toContainText("−12'2");

  usda.answer = (response) => response.writeHead(503).end();
  await page.clock.setFixedTime('2026-12-21T21:00:00Z');
  await app.reloadOnceSaved('prices usda', 'KEH27');
  await expect(page.getByRole('alert')).toContainText('status 503');
  await expect(reportLink(page.getByRole('alert'))).toHaveAttribute('href', REPORT_URL);
  await expect(app.text(LABEL)).toBeVisible();

  const monday = REPORT_TEXT.replace('12/18/2026', '12/21/2026').replace('590.50', '592.00');
  usda.answer = (response) => response.end(pdfOf(monday));
  await app.button('Try again').click();
  await expect(app.text('Added 12 prices from USDA, up to Mon 21 Dec 2026.')).toBeVisible();
  await app.type('Trade date', '2026-12-21');
  await expect(app.button(/^Mar–May 2027/)).toContainText("−10'6");
});

test('a static host links to the report and takes it by hand', async ({ app, page }) => {
  await app.open('chain?series=ZCH27-ZCK27&date=2026-12-18');
  await app.button('Get prices from USDA').click();
  await expect(reportLink(app.dialog)).toHaveAttribute('href', REPORT_URL);
  await app.dialog
    .locator('input[type=file]')
    .setInputFiles({ name: 'ams_3147.pdf', mimeType: 'application/pdf', buffer: PDF });
  await expect(app.button('Import 12 prices')).toBeEnabled();
  await expect(page.getByRole('checkbox', { name: /once a day/ })).toHaveCount(0);
  await app.button('Import 12 prices').click();
  await expect(app.text(LABEL)).toBeVisible();

  await app.type('Trade date', '2026-12-21');
  await expect(app.button(/^May–Jul 2027/)).toContainText("−5'4 on 18 Dec");
});

test('the PDF library is not among the files that a first visit keeps for offline use', () => {
  const read = (path) => readFileSync(join(BUILT_APP, path), 'utf8');
  const library = readdirSync(join(BUILT_APP, 'assets')).filter((name) =>
    read(`assets/${name}`).includes('InvalidPDFException'),
  );
  expect(library).toHaveLength(1);
  expect(read('sw.js')).not.toContain(library[0]);
});
