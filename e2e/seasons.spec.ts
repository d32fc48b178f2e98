import { businessDaysIn } from '../src/engine/calendar/business-days.ts';
import { addDays } from '../src/engine/calendar/iso-date.ts';
import { App } from './support/app.ts';
import { violationsIn } from './support/axe.ts';
import { expect, test } from './support/test.ts';

const MARKET = 'market?series=ZCH27-ZCK27&date=2026-12-21';
const MOVES = 'From this point to expiry';

/** Made-up years of March–May corn: the options' expiry, the spread until January, and the spread after. */
const YEARS = [
  [22, '2022-02-18', -2, 90],
  [23, '2023-02-24', -12, -10],
  [25, '2025-02-21', -6, -20],
  [26, '2026-02-20', -9, -11],
  [27, '2027-02-19', -8.5, 50],
];

const HISTORY = [
  'date,instrument,settle',
  ...YEARS.flatMap(([year, expiry, early, late]) =>
    businessDaysIn(addDays(expiry, -100), expiry).flatMap((date) => {
      const spread = date < `20${year}-01-15` ? early : late;
      return [`${date},ZCH${year},452.25`, `${date},ZCK${year},${452.25 - spread}`];
    }),
  ),
].join('\n');

test('a spread is set among its earlier years, on each screen and in a link', async ({
  app,
  page,
  browser,
  site,
}) => {
  await app.open(`${MARKET}&draft=10:call:-10:3`);
  await expect(app.text('Made-up history')).toBeVisible();
  await app.import(HISTORY);
  await app.open(`${MARKET}&draft=10:call:-10:3`);

  const sentence =
    /At −8'4, the spread is lower than in 2 of 4 earlier years.*rose in 2.*fell in 2/;
  const chart = app.region('Seasonal chart');
  await expect(chart).toContainText(sentence);
  await expect(chart).toContainText("↑ 2022 reached 90'0");
  await expect(chart).toContainText('no price at this point: 2024.');
  await expect(app.cells('Spreads', 'Mar–May 2027').nth(3)).toHaveText('above 2 of 4');
  // A rise of 2¢ ends at −6'4, where ten −10 calls bought at 3¢ make ½¢ on 50,000 bushels.
  await expect(app.cells(MOVES, '2023')).toHaveText([
    "−12'0",
    "−10'0",
    "+2'0",
    "−12'0",
    "−10'0",
    '+$250',
  ]);
  // A fall of 14¢ ends below the full carry of 21.35¢.
  await expect(app.cells(MOVES, '2025').nth(2)).toHaveText("−14'0†");
  await app.cells(MOVES, '2025').first().hover();
  await expect(chart.locator('svg').getByText('2025')).toBeVisible();
  await page.getByLabel('Draw on chart').check();
  await expect(chart.getByText("Breakeven −7'0")).toBeVisible();
  expect(await app.exported('the moves')).toContain('2023,ZCH23-ZCK23,¢/bu,2022-12-23,-12,');

  expect(await violationsIn(page)).toEqual([]);
  expect(String(await page.pdf()).match(/\/Type \/Page\b/g)).toHaveLength(1);
  await page.setViewportSize({ width: 390, height: 844 });
  for (const name of ['Spreads', MOVES]) {
    const table = page.getByRole('group', { name, exact: true });
    expect(await table.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  }

  await app.button('Share').click();
  const other = new App(await browser.newPage(), site);
  await other.page.goto(await app.dialog.getByRole('textbox').first().inputValue());
  await expect(other.region('Seasonal chart')).toContainText(sentence);
  await other.page.getByRole('button', { name: '5 years' }).click();
  await other.page.getByLabel('2022').uncheck();
  await other.page.keyboard.press('Escape');
  await other.goTo('Hedge');
  await other.button('Chart').click();
  await expect(other.text('higher than in 2 of 3 earlier years').first()).toBeVisible();
  await other.goTo('Chain');
  await other.button('History').click();
  await expect(other.draft).toContainText('higher than in 2 of 3 earlier years');
  await other.page.close();
});

test('a position without a draft is not shown as a draft that makes nothing', async ({ app }) => {
  await app.open(`${MARKET}&draft=10:call:-10:3`);
  await expect(app.text('Your draft, on that move')).toBeVisible();
  await app.goTo('Limits');
  await app.import('instrument,right,strike,quantity,price\nZCH27-ZCK27,call,-10,10,3');
  await app.goTo('Chain');
  await app.button('Remove leg 1').click();
  await expect(app.draft).toContainText('Your position');
  await app.goTo('Market');
  await expect(app.region(MOVES)).toContainText('Build a draft in the chain');
  await expect(app.region(MOVES)).not.toContainText('Your draft');
});

test('a day’s board is typed with Enter, and the next day shows its changes', async ({
  app,
  page,
}) => {
  await app.open(MARKET);
  await app.type('Mar 2027 · ZCH27 price', "452'2");
  await expect(app.field('May 2027 · ZCK27 price')).toBeFocused();
  await app.type('Mar–May 2027 spread', "-8'4");
  await page.keyboard.type('-5\n');
  await expect(app.field('Jul 2027 · ZCN27 price')).toHaveValue("465'6");
  await expect(app.field('Mar–Jul 2027 spread')).toHaveValue("−13'4");
  await expect(app.field('Sep–Dec 2027 spread')).toHaveValue('');
  await expect(app.text('To compare earlier years')).toBeVisible();

  await app.type('Trade date', '2026-12-22');
  await app.type('Mar 2027 · ZCH27 price', '455');
  await app.type('Mar–May 2027 spread', '-8');
  await expect(app.cells('Spreads', 'Mar–May 2027').nth(1)).toHaveText("+0'4");
  await expect(app.cells('Spreads', 'May–Jul 2027').nth(1)).toHaveText("≈ 0'0");
  await app.import(
    'date,instrument,right,strike,settle,open interest\n2026-12-22,ZCH27-ZCK27,call,-8,2,700',
  );
  await expect(app.region('Spreads')).toContainText(
    /implied volatility [\d.]+¢, open interest 700/,
  );
  await expect(app.region('Futures')).toContainText('last real price, of 21 Dec');
  await app.button('Curve').click();
  await page.getByLabel('A day ago').check();
  await page.getByLabel('A week ago').check();
  await expect(app.region('Futures')).toContainText('You have no prices from a week ago.');
  await app.button('Corn curve as a table').click();
  await expect(app.cells('Corn curve', 'May 2027')).toHaveText(["463'0", "460'6"]);
});
