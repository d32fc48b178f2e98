import { CORN } from './support/app.ts';
import { firstScripts } from './support/first-scripts.ts';
import { expect, test } from './support/test.ts';

const isFirst = ({ pathname }) => firstScripts().some((script) => pathname.endsWith(script));

async function expectBackup(app, within) {
  const file = await app.download(app.button('Back up', within).first());
  expect(JSON.parse(file)).toMatchObject({ format: expect.stringContaining('spreadboard') });
}

test('with no later script, Present works, and a screen or a dialog says so and offers Back up', async ({
  app,
  page,
}) => {
  await page.route(
    (url) => url.pathname.endsWith('.js') && !isFirst(url),
    (route) => route.abort(),
  );
  await app.open(`chain?${CORN}`);
  await app.button('Present').click();
  await page.reload();
  await expect(app.strikes()).toHaveCount(21);
  await app.button('Stop presenting').click();

  await app.button('Settings').click();
  await expect(app.dialog.getByRole('alert')).toContainText('could not be loaded');
  await expect(app.dialog.getByRole('alert')).toBeInViewport({ ratio: 1 });
  await expectBackup(app, app.dialog);
  await app.button('Close', app.dialog).click();

  await app.goTo('Book');
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await expectBackup(app, page.getByRole('alert'));
});

test('a fault outside every panel leaves a page with Back up', async ({ app, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(document, 'title', {
      set() {
        throw new Error('A fault in the shell');
      },
    }),
  );
  await app.open(`chain?${CORN}`);
  await expect(page.getByRole('alert')).toContainText('A fault in the shell');
  await expectBackup(app, page);
});

test('the page says so when its first script cannot load', async ({ page, site }) => {
  await page.route(/assets\/.*\.js$/, (route) => route.abort());
  await page.goto(site);
  await expect(page.getByRole('alert')).toContainText('Spreadboard could not start.');
});
