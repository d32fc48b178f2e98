import { App, CORN } from './support/app.ts';
import { expect, test } from './support/test.ts';

const PRICES = 'date,instrument,settle\n2011-01-12,ZCH11,631\n2011-01-12,ZCK11,639.75';

test('undo takes back the last trade, then the import with the view that it moved, and redo returns', async ({
  app,
  page,
}) => {
  await app.open(`chain?${CORN}`);
  await app.import(PRICES);
  await app.button('Buy −9 call').click();
  await page.keyboard.press('Control+z');
  await expect(app.draft).toContainText('A preview');
  await expect(app.field('Spread')).toHaveValue("−8'6");
  await page.keyboard.press('Control+z');
  await expect(app.field('Spread')).toHaveValue("−8'4");
  await expect(app.field('Trade date')).toHaveValue('Mon 21 Dec 2026');

  await app.button('Redo').click();
  await expect(app.field('Spread')).toHaveValue("−8'6");
  await page.keyboard.press('Control+Shift+z');
  await expect(app.field('Leg 1 lots')).toHaveValue('1');
});

test('undo returns to a day on which the draft’s series trades', async ({ app, page }) => {
  await app.open(`chain?${CORN}&draft=3:put:-8`);
  await app.button('Remove leg 1').click();
  await app.type('Trade date', '2027-06-01');
  await app.button('Undo').click();
  await expect(page).toHaveURL(/series=ZCH27-ZCK27&date=2026-12-21.*draft=3:put/);
});

test('Back changes the screen, and takes no edit back', async ({ app, page }) => {
  await app.open('market?date=2026-12-21');
  await app.goTo('Chain');
  await app.type(/ZCH27 price/, '450');
  await app.type('Leg 1 lots', '9');
  await page.goBack();
  await expect(app.region('Spreads')).toBeVisible();
  await app.goTo('Chain');
  await expect(app.field('Leg 1 lots')).toHaveValue('9');
  await expect(app.field(/ZCH27 price/)).toHaveValue("450'0");
});

test('a link that replaces a draft offers it back', async ({ app }) => {
  await app.open(`learn?${CORN}&draft=3:put:-8`);
  await app.page.getByRole('link', { name: 'Open on the Chain screen' }).click();
  await app.button('Undo').click();
  await expect(app.field('Leg 1 lots')).toHaveValue('3');
});

test('a new tab offers to resume the draft of every series', async ({ app, context, site }) => {
  await app.open('chain?series=ZCK27-ZCN27&date=2026-12-21');
  await app.type('Leg 1 lots', '4');
  await app.button(/^Mar–May 2027/).click();
  await app.type('Leg 1 lots', '9');
  const other = new App(await context.newPage(), site);
  await other.open();
  await other.button('Resume').click();
  await expect(other.field('Leg 1 lots')).toHaveValue('9');
  await other.button(/^May–Jul 2027/).click();
  await expect(other.field('Leg 1 lots')).toHaveValue('4');
});
