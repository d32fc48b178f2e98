import { CORN } from './support/app.ts';
import { expect, test } from './support/test.ts';

test('bad input names its cause, and the last good view stays', async ({ app, page }) => {
  await app.open(`chain?${CORN}`);
  for (const [field, text, message] of [
    [/ZCH27 price/, '', 'Enter a price'],
    [/ZCH27 price/, "452'8", 'eighths'],
    [/ZCH27 price/, '452.1', 'tick'],
    ['Trade date', '2009-05-29', '2009-06-01 through 2099-12-31'],
    ['Leg 1 price', '1.1', 'premium tick'],
    ['Leg 1 price', 'cab 7', '$1 to $6'],
  ]) {
    await app.type(field, text);
    await expect(page.getByRole('alert')).toContainText(message);
    await expect(app.field(field)).toHaveValue(text);
    await expect(app.field('Spread')).toHaveValue("−8'4");
    await page.keyboard.press('Escape');
  }
});

test('what is damaged in a link falls back, and the page says so', async ({ app, page }) => {
  await app.open('chain?series=ZCK27-ZCH27&date=2026-12-21');
  await expect(page.getByRole('alert')).toContainText('must be later than the first');
  await expect(app.strikes()).toHaveCount(21);
});

test('a product has no series before its launch', async ({ app }) => {
  await app.open('chain?date=2010-01-04');
  await app.button('Soybeans ÷ Corn').click();
  await expect(app.text('was launched on 13 Dec 2010')).toBeVisible();
  await app.button('Go to its first day').click();
  await expect(app.strikes()).toHaveCount(21);
});

test('no panel fails on expiry day or without volatility', async ({ app, page }) => {
  for (const series of ['ZCH27-ZCK27', 'ZCH27-ZCK27&model=two-leg', 'ZSH27/ZCH27']) {
    for (const edge of ['date=2027-02-19', 'date=2026-12-21&vol=0']) {
      await app.open(`chain?series=${series}&${edge}`);
      for (const panel of ['Payoff', 'Grid', 'Greeks', 'History', 'Vol']) {
        await app.button(panel, app.draft).click();
        expect(await page.getByRole('main').innerHTML()).not.toMatch(
          /NaN|Infinity|undefined|could not be shown/,
        );
      }
    }
  }
});
