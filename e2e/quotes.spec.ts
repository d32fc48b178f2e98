import { expect, test } from './support/test.ts';

const MARCH_MAY = 'chain?series=ZCH27-ZCK27&date=2026-12-21&first=452.25&second=460.75';

const premium = (app, option) =>
  app.chain.getByRole('button', { name: new RegExp(`^${option} at`) });

test('a typed quote refits the chain, trades at its bid and offer, and is there after a reload', async ({
  app,
  page,
}) => {
  await app.open(MARCH_MAY);
  // The model's worked example: 0.581 for the 0 call, at a starting volatility of 14.115.
  await expect(premium(app, '0 call')).toHaveText("0'5");
  await app.button('Vol', app.region('Chain')).click();
  await expect(app.popover).toContainText('0.85 × 12.85 + 0.017 × 452.25 × √(63 ÷ 365) = 14.12¢');
  await page.keyboard.press('Escape');

  await app.button('0', app.chain).click();
  await app.type('0 call bid', "1'1");
  await app.type('0 call offer', "0'7");
  await expect(app.popover).toContainText('The bid is above the offer.');
  await app.type('0 call bid', "0'7");
  await app.type('0 call offer', "1'1");
  await expect(app.popover).toContainText('Rich by 3.4 ticks');

  await expect.poll(() => app.stored('prices typed')).toContain('call 0');
  await app.open('chain?series=ZCH27-ZCK27&date=2026-12-21&panel=vol');
  await page.reload();
  await expect(premium(app, '0 call')).toHaveText("1'0");
  await app.button("Sell 0'7, the price of the 0 call", app.chain).click();
  await expect(app.stat('Net credit')).toHaveText('$43.75');
  await expect(app.field('Premium')).toHaveValue("0'7");
});

test('typed prices belong to their day, and a what-if says what a trade will enter', async ({
  app,
  page,
}) => {
  await app.open('chain?series=ZCH27-ZCK27&date=2026-12-21');
  const first = 'Mar 2027 · ZCH27 price';
  await app.type(first, "452'2");
  await app.type('May 2027 · ZCK27 price', "460'6");
  await app.button('Next business day').click();
  await app.type(first, '470');
  await app.button('Previous business day').click();
  await app.reloadOnceSaved('prices typed', '470');
  await expect(app.field(first)).toHaveValue("452'2");

  await app.slider('Spread').fill('2');
  await expect(app.region('Chain')).toContainText("What-if at 2'0");
  await expect(premium(app, '−8 call')).toHaveText("10'0");
  await app.button("Buy 2'1, today’s price of the −8 call", app.chain).click();
  await expect(app.stat('Net debit')).toHaveText('$106.25');
  await page.getByRole('button', { name: 'Back to today' }).click();
  await expect(premium(app, '−8 call')).toHaveText("2'1");
});

test('wheat’s storage review follows from the user’s prices', async ({ app }) => {
  await app.open('market?series=ZWH27-ZWK27&date=2026-12-22');
  await app.import('date,ZWH27,ZWK27\n2026-12-21,600,620\n2026-12-22,600,618');
  // Full carry is 63 × (5.88% ÷ 360 × 600 + 0.265), or 22.869, and the window has 41 days.
  const review = app.region('Storage review');
  await expect(review).toContainText('averaged 83% of full carry over 2 of 41 days');
  await expect(review).toContainText('rises to 0.365¢ on 19 Mar 2027.');
  await app.button('Details', review).click();
  await expect(app.stat('Average % of full carry', review)).toHaveText('83.1%');
  await expect(review).toContainText('The remaining 39 days must average 79.8%');
});

test('a phone opens at the money with delta in view, and a shared strategy on its payoff', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open(MARCH_MAY);
  const atTheMoney = app.chain.getByRole('row').filter({ hasText: ', at the money' });
  await expect(atTheMoney.getByText('0.46')).toBeInViewport({ ratio: 1 });
  for (const link of await page
    .getByRole('navigation', { name: 'Screens' })
    .getByRole('link')
    .all())
    await expect(link).toBeInViewport({ ratio: 1 });

  await app.open(`${MARCH_MAY}&draft=100:call:-8`);
  await expect(page.getByRole('figure', { name: 'Payoff' })).toBeInViewport({ ratio: 1 });
});

test('settlements stand beside the model’s, and a broken parity is flagged', async ({ app }) => {
  // The first three premiums are CME's, of 12 January 2011. The last is made up.
  const options = ["call,80,29'2", "put,30,5'0", "call,150,10'0", "put,80,20'0"].map(
    (row) => `2011-01-12,ZCN11-ZCZ11,${row}`,
  );
  await app.open('chain?series=ZCN11-ZCZ11&date=2011-01-12&rate=0');
  await app.import(
    [
      'date,instrument,right,strike,settle',
      "2011-01-12,ZCN11,,,644'2",
      '2011-01-12,ZCZ11,,,560',
      ...options,
    ].join('\n'),
  );
  await expect(app.chain.getByRole('img', { name: /40 ticks out of put-call parity/ })).toHaveCount(
    2,
  );
  await app.button('Show 2 more strikes with quotes').click();

  await expect(app.button(/^30 put at/)).toHaveText("5'0");
  await expect(app.button(/^150 call at/)).toHaveText("10'0");
  await app.button("10'0", app.chain).click();
  await expect(app.stat('Implied volatility', app.popover)).toHaveText('123.608¢');
});

test('soybean oil’s long figures fit their columns beside quotes', async ({ app, page }) => {
  await app.open('chain?series=ZLH27-ZLK27&date=2026-12-21&first=57.87&second=58.3');
  const typing = page.getByRole('switch', { name: 'Type quotes' });
  await typing.click();
  await app.type('−0.45 put bid', '0.075');
  await app.type('−0.45 put offer', '0.085');
  await typing.click();
  await expect(app.chain).toContainText('0.075/0.085');

  const overflowing = (cells) =>
    cells.filter((cell) => cell.scrollWidth > cell.clientWidth).map((cell) => cell.textContent);
  for (const width of [1024, 1280, 1440]) {
    await page.setViewportSize({ width, height: 900 });
    expect(await app.chain.locator('td[data-rank]').evaluateAll(overflowing)).toEqual([]);
  }
});
