import { CORN } from './support/app.ts';
import { expect, test } from './support/test.ts';

// The ladders are the examples in docs/rules.md. Each call is bought at a typed premium.
const PRODUCTS = [
  // name, legs, prices, underlying, ladder, strike, premium, cost, breakeven, limit rows
  [
    'Corn',
    ['ZCH27', 'ZCK27'],
    ["452'2", "460'6"],
    "−8'4",
    ['−18', '2'],
    '−10',
    "3'1",
    '$156.25',
    "−6'7",
    3,
  ],
  [
    'Soybeans',
    ['ZSH27', 'ZSK27'],
    ['1060', '1051.5'],
    "8'4",
    ['−1', '19'],
    '9',
    '1',
    '$50',
    "10'0",
    3,
  ],
  [
    'Wheat',
    ['ZWH27', 'ZWK27'],
    ['575 1/4', '590-2'],
    "−15'0",
    ['−25', '−5'],
    '−15',
    '2.5',
    '$125',
    "−12'4",
    3,
  ],
  [
    'Soybean oil',
    ['ZLH27', 'ZLK27'],
    ['50.00', '50.43'],
    '−0.43',
    ['−0.95', '0.05'],
    '−0.45',
    '0.05',
    '$30',
    '−0.40',
    3,
  ],
  [
    'Soybean meal',
    ['ZMH27', 'ZMK27'],
    ['315', '317.1'],
    '−2.10',
    ['−7.00', '3.00'],
    '−2.00',
    '0.6',
    '$60',
    '−1.40',
    3,
  ],
  [
    'Wheat − Corn',
    ['ZWH27', 'ZCH27'],
    ['630', '452.5'],
    "177'4",
    ['130', '230'],
    '180',
    '20',
    '$1,000',
    "200'0",
    4,
  ],
  [
    'Soybeans ÷ Corn',
    ['ZSH27', 'ZCH27'],
    ['1212.25', '500'],
    '2.425',
    ['1.95', '2.95'],
    '2.30',
    '0.15',
    '$1,500',
    '2.450',
    4,
  ],
];

for (const [
  name,
  legs,
  prices,
  level,
  [lowest, highest],
  strike,
  premium,
  cost,
  breakeven,
  rows,
] of PRODUCTS) {
  test(`${name} goes from prices to chain, payoff and headroom`, async ({ app }) => {
    await app.open('chain?date=2026-12-21');
    await app.button(name).click();
    for (const leg of [0, 1]) await app.type(new RegExp(`${legs[leg]} price`), prices[leg]);

    await expect(app.field(/^(Spread|Ratio)$/)).toHaveValue(level);
    await expect(app.strikes()).toHaveCount(21);
    await expect(app.strikes().first()).toHaveText(lowest);
    await expect(app.strikes().last()).toHaveText(highest);

    await app.button(`Buy ${strike} call`).click();
    await app.type('Leg 1 price', premium);
    await expect(app.stat('Max loss')).toHaveText(cost);
    await expect(app.stat('Max profit')).toHaveText('Unlimited');
    await expect(app.stat('Breakeven')).toHaveText(breakeven);
    await expect(app.draft.getByRole('slider', { name: 'Strike of leg 1' })).toBeVisible();
    await expect(app.headroom.getByRole('rowheader')).toHaveCount(rows);
    await expect(app.headroom).toContainText('Within limits');
  });
}

for (const timezoneId of ['Pacific/Kiritimati', 'Pacific/Pago_Pago']) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });

    test('opens on Chicago’s date and the first corn series, with sample prices', async ({
      app,
      page,
    }) => {
      // Late on Sunday in Chicago, so the trade date is Friday's.
      await page.clock.setFixedTime('2026-12-21T05:30:00Z');
      await app.open();
      await expect(app.field('Trade date')).toHaveValue('Fri 18 Dec 2026');
      await expect(app.button(/^Mar–May 2027/)).toHaveAttribute('aria-pressed', 'true');
      await expect(app.region('Chain')).toContainText('Sample prices');
      await expect(app.draft).toContainText('A preview');
      await app.button('Fri 19 Feb 2027').click();
      await expect(app.popover).toContainText('Rule 10J01.I');
    });
  });
}

test('the arrows move, and B and S trade', async ({ app, page }) => {
  await app.open(`chain?${CORN}`);
  await app.button(/^−8 call at/).focus();
  for (const key of ['ArrowRight', 'ArrowRight', 'b', ...Array(4).fill('ArrowUp'), 's'])
    await page.keyboard.press(key);
  await expect(app.draft.getByRole('heading')).toHaveText('Bear put spread');
  await expect(page).toHaveURL(/draft=1:put:-8,-1:put:-12/);
});

test('any valid pair opens, and Back and Reload keep the work', async ({ app, page }) => {
  await app.open(`chain?${CORN}&draft=3:put:-8`);
  await app.button('Other pair…').click();
  await app.choose('Second leg', 'March 2027 corn');
  await expect(app.popover).toContainText('must be later');
  await app.choose('Second leg', 'September 2027 corn');
  await app.button('Open').click();
  await expect(app.button(/^Mar–Sep 2027 off schedule/)).toBeVisible();
  await expect(app.text('ZCU27 is a sample')).toBeVisible();
  await page.goBack();
  await page.reload();
  await expect(app.field('Leg 1 lots')).toHaveValue('3');
});

test('a strike tells why it was listed, and any on the step can be added', async ({ app }) => {
  await app.open('chain?series=ZCH27-ZCK27&date=2026-12-21&strikes=listed');
  await app.import(
    'date,instrument,settle\n2026-12-18,ZCH27,452.25\n2026-12-18,ZCK27,460.75\n2026-12-21,ZCH27,452.25\n2026-12-21,ZCK27,456.5',
  );
  await expect(app.strikes()).toHaveCount(24);
  await app.strikes().last().click();
  await expect(app.field('5 call premium')).toBeFocused();
  await app.button('When was this strike listed?').click();
  await expect(app.popover).toContainText("−4'2 on 21 Dec 2026");
  await app.page.keyboard.press('Escape');

  await app.button('Columns and strikes').click();
  await app.type('Add a strike', '40');
  await expect(app.chain.getByRole('rowheader').last()).toContainText('40, not listed');
});

test('at every width each column has its own header', async ({ app, page }) => {
  await app.open(`chain?${CORN}`);
  const shown = (row) => app.chain.locator('tr').nth(row).locator('> :visible').count();
  for (const [width, columns] of [
    [1440, 11],
    [1150, 7],
    [1024, 7],
    [360, 5],
  ]) {
    await page.setViewportSize({ width, height: 900 });
    expect([await shown(1), await shown(2)]).toEqual([columns, columns]);
  }
});

test('a link’s price keeps its day, and a pair with one sample leg is marked', async ({
  app,
  page,
}) => {
  await app.open(`chain?${CORN}`);
  await app.button('Next business day').click();
  await page.reload();
  await expect(app.text('From the link, 21 Dec 2026')).toBeVisible();
  await app.button(/^May–Jul 2027/).click();
  await expect(app.button(/^Mar–Jul 2027/)).toContainText('no price');
});
