import { createHash } from 'node:crypto';
import { App, CORN, csv } from './support/app.ts';
import { violationsIn } from './support/axe.ts';
import { expect, test } from './support/test.ts';

test.use({ viewport: { width: 1280, height: 720 } });

async function openSavedViews(app) {
  await app.button('Share').click();
  await app.button('Saved views', app.dialog).click();
}

async function saveView(app, name) {
  await openSavedViews(app);
  await app.type('Save this view as', name);
  await app.button('Close').click();
}

const savedNames = (app) =>
  app.dialog.getByRole('list', { name: 'Saved views' }).locator('li > :first-child');

test('a class link opens in a clean browser, with each lesson as it was set', async ({
  app,
  browser,
  site,
}) => {
  await app.open('learn/options?set=417');
  await app.button('Bull call spread').click();
  await app.slider('Spread at expiry').fill('-5');
  await saveView(app, 'The idea');
  await app.page.getByRole('link', { name: 'July–December corn in 2011' }).click();
  await app.slider('Day').fill('11');
  await saveView(app, 'What happened');
  await app.open(`chain?${CORN}&draft=1:put:-8:2.5`);
  await saveView(app, 'A put');
  await openSavedViews(app);
  await app.button('Move A put up').click();
  await app.button('Edit the name and note of The idea').click();
  await app.page.keyboard.type('Where does it <b>break even</b>?');
  expect(await violationsIn(app.page)).toEqual([]);
  await app.button('Save changes').click();
  await app.button('Copy class link').waitFor();
  const link = await app.field('Class link').inputValue();

  const student = new App(await browser.newPage(), site);
  const { page } = student;
  await page.goto(link);
  await expect(student.text('1/3 The idea')).toBeVisible();
  await expect(page.getByRole('note')).toHaveText('Where does it <b>break even</b>?');
  // The spread cost 1¢ and pays 3¢ at −5, on 5,000 bushels.
  await expect(student.stat("Profit at −5'0", page)).toHaveText('+$100');
  await expect(student.field('Question set')).toHaveValue('417');

  await page.keyboard.press('ArrowRight');
  await expect(student.draft).toContainText('Long put');
  await expect(page.getByRole('note')).toHaveCount(0);
  await page.reload();
  await expect(student.text('2/3 A put')).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(student.slider('Day')).toHaveAttribute('aria-valuetext', '24 Jun 2011');
  await page.goBack();
  await expect(student.text('2/3 A put')).toBeVisible();
  await expect(student.draft).toContainText('Long put');
  expect(await student.stored('library')).toBe('');
  await page.close();
});

test('a class too large for a link goes as a file, and adds to the recipient’s views', async ({
  app,
  page,
}) => {
  // Hashes cannot be compressed, so these views are together over the limit.
  const views = ['First', 'Second', 'Third'].map((name) => {
    const padding = createHash('shake256', { outputLength: 24_000 }).update(name).digest('hex');
    return { id: name, name, link: `#/chain?${CORN}&draft=1:call:-8&unused=${padding}` };
  });
  const library = { version: 2, data: { drafts: [], scenarios: [], views } };
  await app.open();
  await app.stored('library', JSON.stringify(library));
  await page.reload();
  await openSavedViews(app);
  await expect(app.dialog).toContainText('too large for one link');
  await expect(app.field('Class link')).toHaveCount(0);
  const buffer = await app.download(app.button('Download class file'));

  await app.button('Remove First').click();
  await app.dialog.locator('input[type=file]').setInputFiles(csv('date,price', 'prices.json'));
  await expect(app.dialog.getByRole('alert')).toContainText('not a Spreadboard class file');
  await app.button('Close').click();
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'class.json'));
    return transfer;
  }, String(buffer));
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await expect(app.text('1/3 First')).toBeVisible();
  await app.button('Stop presenting').click();
  await app.button('Add to my saved views').click();
  await openSavedViews(app);
  await expect(savedNames(app)).toHaveText(['Second', 'Third', 'First']);
});

test('a 2011 example does not leave the expiry calendar in 2011', async ({ app, page }) => {
  await app.open('learn/corn-2011?date=2026-12-21&choices=day:2011-06-24');
  await page.getByRole('link', { name: 'Open on the Chain screen' }).click();
  await expect(page).toHaveURL(/date=2011-01-12/);
  await page.reload();
  await app.goTo('Learn');
  await expect(app.slider('Day')).toHaveAttribute('aria-valuetext', '24 Jun 2011');
  await page.getByRole('link', { name: 'Expiry calendar' }).click();
  await expect(page.getByRole('main')).toContainText('19 Feb 2027');
});
