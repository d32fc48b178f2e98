import { CORN } from './support/app.ts';
import { expect, test } from './support/test.ts';

/** The text or label of each element that matches `selector` and lies partly under `cover`. */
const under = (cover, selector) =>
  cover.evaluate((element, wanted) => {
    const box = element.getBoundingClientRect();
    const isUnder = (other) => {
      const { left, right, top, bottom } = other.getBoundingClientRect();
      if (left >= box.right || right <= box.left || top >= box.bottom || bottom <= box.top)
        return false;
      // A row that has been scrolled out of its table is not at that point.
      const x = (Math.max(left, box.left) + Math.min(right, box.right)) / 2;
      const y = (Math.max(top, box.top) + Math.min(bottom, box.bottom)) / 2;
      return document.elementsFromPoint(x, y).includes(other);
    };
    return [...document.querySelectorAll(wanted)]
      .filter((other) => !element.contains(other) && isUnder(other))
      .map((other) => other.ariaLabel ?? other.textContent);
  }, selector);

const CONTROLS = 'a, button, input, select';

const FIELDS = {
  chain: [/ZCK27 price/, 'Leg 1 lots', 'Trade date'],
  hedge: ['Call premium'],
  limits: ['Wheat: all months limit'],
};

test('an error shows whole and covers no control, on a desk or a phone', async ({ app, page }) => {
  for (const [screen, names] of Object.entries(FIELDS)) {
    await app.open(`${screen}?${CORN}&draft=10:put:-8,-10:put:-12`);
    for (const width of [1440, 390]) {
      await page.setViewportSize({ width, height: 900 });
      for (const name of names) {
        await app.field(name).evaluate((field) => field.scrollIntoView({ block: 'center' }));
        await app.type(name, 'oops');
        await expect.poll(() => under(page.getByRole('alert'), CONTROLS)).toEqual([]);
        await expect(page.getByRole('alert')).toBeInViewport({ ratio: 0.99 });
        await page.keyboard.press('Escape');
      }
    }
  }
});

test('one toast shows at a time, clear of the controls, and what it replaced can still be undone', async ({
  app,
  page,
}) => {
  await app.open(`chain?${CORN}&draft=3:put:-8,-3:put:-12`);
  const toast = page.getByRole('log').locator('> div');
  await app.button('Remove leg 2').click();
  await expect(app.button('Undo', toast)).toBeInViewport();
  // The toast is the page's last row, held at the window's edge, so the page scrolls clear of it.
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  expect(await under(toast, CONTROLS)).toEqual([]);

  await app.type('Trade date', '2026-12-20');
  await expect(toast).toHaveText([/^The market was closed/]);
  await toast.hover();
  await page.setViewportSize({ width: 390, height: 600 });
  await expect(page.getByRole('complementary', { name: 'Draft summary' })).toBeVisible();
  expect(await under(toast, 'aside')).toEqual([]);
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  expect(await under(toast, CONTROLS)).toEqual([]);

  await app.button('Undo the last change').click();
  await expect(app.field('Leg 2 lots')).toHaveValue('3');
});
