import { expect, test } from './support/test.ts';

const MARCH_MAY = 'chain?series=ZCH27-ZCK27&date=2026-12-21&first=452.25&second=460.75';

/** Types each text wherever the focus is, and presses Enter after it. */
async function enter({ keyboard }, ...texts) {
  for (const text of texts) {
    await keyboard.type(text);
    await keyboard.press('Enter');
  }
}

async function addToBook(app, account = '') {
  await app.button('Add to book').click();
  await expect(app.field('Account')).toBeFocused();
  await enter(app.page, account);
}

const heldMarks = (app) => app.chain.getByRole('button', { name: /^Close the/ });

test('a trader goes from a spread and four quotes to a half-closed position in 12 clicks', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open('chain?series=ZCH27-ZCK27&date=2026-12-21');
  await page.evaluate(() => {
    window.clicks = 0;
    addEventListener('pointerdown', () => (window.clicks += 1), true);
  });

  await app.field('Spread').click();
  await enter(page, "-8'4");
  await expect(app.text('Your spread, sample legs')).toBeVisible();

  // Typing starts at the call at the money, and Enter moves down the calls.
  await page.getByRole('switch', { name: 'Type quotes' }).click();
  await enter(page, "2'4", "2'6", "2'1", "2'3", "1'6", "2'0");
  for (let row = 0; row < 3; row += 1) await page.keyboard.press('ArrowDown');
  await enter(page, "0'7", "1'1");
  await expect(app.region('Chain')).toContainText('fitted to 4 quotes of 21 Dec 2026');

  await app.button("Buy 2'6, the price of the −8 call").click();
  await app.button("Sell 0'7, the price of the −2 call").click();
  await expect(app.field('Net price')).toHaveValue("1'7");
  await app.field('Quantity').click();
  await enter(page, '100', "1'6");
  // 100 lots × 1¾¢ × $50, on a spread of strikes that is 6¢ wide.
  await expect(app.stat('Net debit')).toHaveText('$8,750');
  await expect(app.stat('Max profit')).toHaveText('$21,250');
  await app.button('Copy the order').press('Enter');
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(
      "Corn Mar-May 2027 (ZCH27-ZCK27): buy 100 of the -8 call, sell 100 of the -2 call, at 1'6 net debit",
    );
  await addToBook(app, 'Desk');

  await app.button('Next business day').click();
  await expect(app.draft.getByRole('heading')).toHaveText('Your position');
  await expect(app.stat('Premium paid')).toHaveText('$8,750');
  await app.button('Close position').click();
  await expect(app.field('Quantity')).toBeFocused();
  await enter(page, '50', "2'0");
  await expect(app.stat('Net credit')).toHaveText('$5,000');
  await addToBook(app);

  await expect(app.stat('Premium paid')).toHaveText('$4,375');
  expect(await page.evaluate(() => window.clicks)).toBeLessThanOrEqual(12);

  await page.getByRole('switch', { name: 'Type quotes' }).click();
  await expect(heldMarks(app)).toHaveText(['+50', '−50']);
  await app.goTo('Book');
  await expect(app.stat('Realised profit', page)).toHaveText('+$625');
});

test('a quote in the ladder needs both sides in order, and follows a market that has moved', async ({
  app,
  page,
}) => {
  await app.open(MARCH_MAY);
  const typing = page.getByRole('switch', { name: 'Type quotes' });
  await typing.click();
  await enter(page, "2'2", "2'0");
  await expect(app.chain.getByRole('alert')).toHaveText('The bid is above the offer.');
  await app.type('−8 call offer', "2'4");
  await expect(app.button(/^−8 call at/)).toHaveText("2'3");

  await app.type('−8 call bid', "3'0");
  await expect(app.field('−8 call offer')).toHaveValue('');
  await page.keyboard.type("3'2");
  await page.keyboard.press('Tab');
  await expect(app.field('−8 put bid')).toBeFocused();
  await expect(app.button(/^−8 call at/)).toHaveText("3'1");
  await page.keyboard.press('Escape');
  await expect(typing).toBeFocused();
  await expect(typing).not.toBeChecked();
});

test('the payoff takes in the futures that hedge a position, and a held mark closes it', async ({
  app,
  page,
}) => {
  await app.open(MARCH_MAY.replace('chain', 'book'));
  await app.import(
    [
      'account,instrument,right,strike,quantity,price',
      'Farm,ZCH27-ZCK27,call,-5,-10,1.5',
      'Farm,ZCH27,,,10,452.25',
      'Farm,ZCK27,,,-10,460.75',
    ].join('\n'),
  );
  await app.goTo('Chain');
  // The spread can fall 12.849¢ to full carry, of which the calls have brought in 1.5¢.
  await expect(app.stat('Max loss')).toHaveText(/^\$5,67[45] at full carry$/);
  await expect(app.stat('Max profit')).toHaveText('$2,500');

  await heldMarks(app).click();
  await expect(page).toHaveURL(/draft=10:call:-5/);
  await expect(app.draft.getByRole('heading')).toHaveText('Closing trade');
  await expect(page.getByRole('checkbox', { name: 'Include my book' })).toBeChecked();
});

test('the keyboard reaches the ladder at once, and each row of tabs is one stop', async ({
  app,
  page,
}) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await app.open('chain?series=ZCH27-ZCK27&date=2026-12-21');
  await app.chain.waitFor();
  await press('Tab', 'Enter', 'b');
  await expect(page.locator('[aria-live]').last()).toHaveText(
    /^Added a leg: buy 1 of the \S+ call\. The draft has 1 leg\.$/,
  );
  await expect(page.getByRole('figure', { name: 'Payoff' }).locator('figcaption')).toContainText(
    'breaks even',
  );

  await app.button('Soybeans').focus();
  await press('ArrowLeft', 'ArrowRight', 'Enter', 'Tab');
  await expect(app.button(/^Mar–May 2027/)).toBeFocused();
  await press('End', 'Tab');
  await expect(app.button('Other pair…')).toBeFocused();
});

test('every series, the payoff and the buttons are within reach at every size', async ({
  app,
  page,
}) => {
  await app.open('chain?series=ZSH27-ZSK27&date=2026-12-21');
  const cards = page.getByRole('group', { name: 'Series' }).getByRole('button');
  await expect(cards).toHaveCount(18);
  await expect(cards.last()).toBeInViewport({ ratio: 0.95 });

  await page.setViewportSize({ width: 1024, height: 768 });
  await expect(page.getByRole('figure', { name: 'Payoff' })).toBeInViewport({ ratio: 1 });
  await app.button('All 18 series').click();
  await expect(cards.last()).toBeInViewport({ ratio: 0.95 });

  await page.setViewportSize({ width: 2560, height: 1440 });
  const { y, height } = await app.chain.boundingBox();
  expect(y + height).toBeGreaterThan(1300);

  await page.setViewportSize({ width: 360, height: 800 });
  const buy = await app.chain.getByRole('button', { name: /^Buy/ }).first().boundingBox();
  expect(Math.min(buy.width, buy.height)).toBeGreaterThanOrEqual(44);
  const sizes = await page
    .locator('input:not([type]), select')
    .evaluateAll((fields) => fields.map((field) => parseFloat(getComputedStyle(field).fontSize)));
  expect(Math.min(...sizes)).toBeGreaterThanOrEqual(16);
});

test('a closing trade says that only its own lots are charged a fee', async ({ app }) => {
  await app.open(`${MARCH_MAY}&fee=2&draft=10:call:-8:2`);
  await expect(app.stat('Max loss')).toHaveText('$1,020');
  await addToBook(app);
  await expect(app.stat('Max loss')).toHaveText('$1,000');
  await expect(app.draft).toContainText('already hold are counted without fees');

  await app.button('Close position').click();
  await app.type('Net price', "3'0");
  // Ten lots gain 1¢ on 5,000 bushels, less $20 to close them.
  await expect(app.draft).toContainText('the result is a profit of $480, whatever the prices');
  await expect(app.draft).toContainText('a fee of $2 a lot. The lots that you already hold');
});
