import { CORN } from './support/app.ts';
import { violationsIn } from './support/axe.ts';
import { expect, test } from './support/test.ts';

const QUOTES =
  'date,instrument,right,strike,settle\n2026-12-21,ZCH27,,,452.25\n2026-12-21,ZCK27,,,460.75\n2026-12-21,ZCH27-ZCK27,put,-9,1\n2026-12-21,ZCH27-ZCK27,call,-9,3';
const DRAFT = 'date=2026-12-21&draft=2:put:-8,-2:put:-12';

/** Each step leaves the page in a state to be checked. */
const TOURS = {
  chain: [
    (app) => app.open(`chain?${DRAFT}`).then(() => app.slider('Strike of leg 1').waitFor()),
    (app) => app.button('Strategies').click(),
    (app) => app.page.keyboard.press('Escape').then(() => app.import(QUOTES)),
    ...['Grid', 'Greeks', 'History', 'Vol'].map(
      (panel) => (app) => app.button(panel, app.draft).click(),
    ),
    (app) =>
      app
        .button('Add to book')
        .click()
        .then(() => app.button('Add').click()),
    (app) =>
      app.page
        .getByRole('switch')
        .click()
        .then(() => app.type('−8 call bid', 'x')),
    (app) => app.open('chain?series=ZSX27/ZCZ27&date=2026-12-21&present=1&rate=x'),
  ],
  book: [
    (app) => app.open(`book?${DRAFT}`).then(() => app.button('Try an example book').click()),
    (app) => app.text('With my draft').click(),
    (app) => app.page.getByRole('grid').getByRole('button').first().click(),
    (app) => app.button('Every price falls 7%').click(),
    (app) => app.button('Edit ZCH27').click(),
  ],
  'limits and settle': [
    (app) => app.open(`limits?${DRAFT}`).then(() => app.button('Try an example book').click()),
    (app) => app.button('Mar 2027', app.region('Corn')).click(),
    (app) => app.goTo('Settle').then(() => app.text('Chance of assignment').click()),
    (app) =>
      app.open('settle?series=ZSX27/ZCZ27&date=2026-12-21').then(() => app.button('Named').click()),
  ],
  'market and dialogs': [
    (app) =>
      app
        .open('market?date=2026-12-21')
        .then(() => app.paste(`${QUOTES}\nbad,ZCH27,,,1`))
        .then(() => app.text('Columns').click()),
    (app) => app.button('Import 4 prices').click(),
    (app) => app.button('Sources').click(),
    (app) => app.button('Look up').click(),
    (app) => app.button('ZCH27').click(),
    (app) => app.button('Close').last().click(),
    ...['Settings', 'Share'].map(
      (name) => (app) =>
        app
          .button('Close')
          .click()
          .then(() => app.button(name).click())
          .then(() => app.dialog.waitFor()),
    ),
  ],
  learn: [
    'options',
    'roll',
    'corn-2011',
    'worksheet',
    'carry',
    'ladder',
    'expiry',
    'exercise',
    'sign',
    'ratio',
    'delta',
    'soybean-corn',
    'calendar',
  ].map(
    (page) => (app) =>
      app.open(`learn/${page}`).then(() => app.page.getByRole('region').first().waitFor()),
  ),
};

for (const width of [1440, 360]) {
  test.describe(`${width} px`, () => {
    test.use({ viewport: { width, height: 900 } });

    for (const [name, steps] of Object.entries(TOURS)) {
      test(`${name} meet WCAG 2.2 AA in both themes, and fit the width`, async ({ app, page }) => {
        for (const [index, step] of steps.entries()) {
          await step(app);
          // A toast lies along the window's edge, over whatever has not been scrolled clear of it.
          await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
          expect.soft(await violationsIn(page), `step ${index}`).toEqual([]);
          expect
            .soft(await page.evaluate(() => document.documentElement.scrollWidth), `step ${index}`)
            .toBeLessThanOrEqual(width);
        }
      });
    }
  });
}

test('a trade goes from the chain through every screen by keyboard alone', async ({
  app,
  page,
}) => {
  const { keyboard } = page;
  async function reach(target, key = 'Enter') {
    // Finding an element by its role is slow, so it is done once and not at every stop.
    const found = await target.elementHandle();
    for (
      let stops = 0;
      stops < 150 && !(await found.evaluate((element) => element === document.activeElement));
      stops += 1
    )
      await keyboard.press('Tab');
    await expect(target).toBeFocused();
    await keyboard.press(key);
  }
  const link = (name) => page.getByRole('link', { name, exact: true });

  await app.open(`chain?${CORN}`);
  await reach(app.button(/^−8 call at/), 's');
  await reach(app.button('Add to book'));
  await reach(app.field('Account'));
  await reach(link('Limits'));
  await reach(app.button('May 2027'));
  await expect(page.getByRole('table', { name: 'Positions in May 2027 corn' })).toContainText(
    '−8 call',
  );
  await reach(link('Settle'));
  await reach(app.slider('Slide ZCH27'), 'ArrowRight');
  await expect(app.field('ZCH27 on 19 Feb 2027')).toHaveValue("452'4");
  await reach(link('Market'));
  await reach(app.button('Corn'), 'ArrowRight');
  for (const key of ['ArrowRight', 'Enter']) await keyboard.press(key);
  await expect(page.getByRole('list', { name: 'Wheat futures' })).toBeVisible();
  await reach(link('Learn'));
  await reach(link('Expiry calendar'));
  await expect(app.button('Download .ics')).toBeVisible();
});
