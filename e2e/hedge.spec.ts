import { violationsIn } from './support/axe.ts';
import { expect, test } from './support/test.ts';

const HEDGE =
  'hedge?series=ZCH27-ZCK27&date=2026-12-21&first=452.25&second=460.75&size=1500000&roll=short&call=-8:2.125&put=-12:0.75';

async function expectBounds(app, rows) {
  for (const [way, worst, best] of rows) {
    const cells = app.cells('Ways to roll', way);
    await expect(cells.nth(1)).toHaveText(worst);
    await expect(cells.nth(2)).toHaveText(best);
  }
}

test('a link shows a short hedger’s ways to roll, and one click a long’s', async ({ app }) => {
  await app.open(HEDGE);
  await expectBounds(app, [
    ['Roll now', "8'4", "8'4"],
    ['Buy calls', "5'7", 'None'],
    ['Sell puts', 'None', "12'6"],
    ['Collar', "6'5", "10'5"],
  ]);
  await app.button('I need grain, long March').click();
  await expectBounds(app, [
    ['Roll now', "8'4", "8'4"],
    ['Buy puts', "12'6", 'No bound'],
    ['Sell calls', 'No bound', "5'7"],
    ['Collar', "10'5", "6'5"],
  ]);
});

test('from a clean browser, four steps compare the ways to roll 1.5 million bushels', async ({
  app,
  page,
}) => {
  await page.clock.setFixedTime('2026-12-21T18:00:00Z');
  await app.open();
  await app.goTo('Hedge');
  await app.type('Bushels', '1.5 million');
  await app.type('Mar 2027 · ZCH27 price', "452'2");
  await app.type('May 2027 · ZCK27 price', "460'6");

  await expect(app.region('The chosen way')).toContainText("earn 8'4¢ a bushel, or $127,500");
  await expect(app.cells('Ways to roll', 'Buy calls').nth(1)).toHaveText(/^\d+'\d$/);
  await expect(app.cells('Ways to roll', 'Sell puts').nth(2)).toHaveText(/^\d+'\d$/);
  await expect(app.text('To see how this hedge would have done')).toBeVisible();

  await app.type('Call premium', "2'2");
  await app.button('Buy calls').click();
  await expect(app.region('The chosen way')).toContainText(/\$33,750.*at least 5'6¢.*\$86,250/);
  await app.button('Open in the chain').click();
  await app.button('More for this draft').click();
  await app.button('Add the futures spread, short').click();
  await expect(page).toHaveURL(/#\/chain.*draft=300:call:-8:2.25,-300:spread/);
  await app.goTo('Hedge');
  await expectBounds(app, [['Your draft', "5'6", 'None']]);
});

test('a share that is rolled goes to the book, which then has the rest to roll', async ({
  app,
}) => {
  await app.open('limits?date=2026-12-21');
  await app.import('account,instrument,quantity\nElevator,ZCH27,-200');
  await app.open(`${HEDGE}&rolled=25&way=wait`);
  await app.button('Use my book: short 1,000,000 bushels of ZCH27').click();
  await expect(app.region('The chosen way')).toContainText('Roll 50 lots now and 150 on 19 Feb');
  await app.button('Add to book').click();
  await app.button('Add', app.popover).click();
  await expect(app.popover).toHaveCount(0);
  await expect(app.button('Use my book: short 750,000 bushels of ZCH27')).toBeVisible();
});

test('a collar that is in the book is not offered again', async ({ app }) => {
  await app.open('limits?date=2026-12-21');
  await app.import('account,instrument,quantity\nElevator,ZCH27,-300');
  await app.open(`${HEDGE}&way=collar`);
  await app.button('Add to book').click();
  await app.button('Add', app.popover).click();
  await app.open('hedge?series=ZCH27-ZCK27&date=2026-12-22&first=450&second=461');
  await app.button('Use my book: short 1,500,000 bushels of ZCH27').click();
  await expectBounds(app, [['What I hold', "6'5", "10'5"]]);
  await expect(app.button('Collar')).toHaveCount(0);

  await app.goTo('Limits');
  await app.import('account,instrument,quantity\nFarm,ZCH27,-100');
  await app.goTo('Hedge');
  await app.button('Use my book: short 2,000,000 bushels of ZCH27').click();
  await app.button('Roll now').click();
  await expect(app.region('The chosen way')).toContainText(/Roll 100 lots now.*\$55,000/);
});

for (const [held, rows] of [
  ['no account', ',ZCH27,-300,460'],
  ['an account that is not the last', 'Elevator,ZCH27,-300,460\nFarm,ZSH27,-5,1000'],
])
  test(`a roll closes the futures that are held in ${held}`, async ({ app }) => {
    await app.open('book?date=2026-12-21');
    await app.import(`account,instrument,quantity,price\n${rows}`);
    await app.open(HEDGE);
    await app.button('Add to book').click();
    await app.button('Add', app.popover).click();
    await app.goTo('Book');
    // 1,500,000 bushels were sold at 460 and bought back at 452'2.
    await expect(app.stat('Realised profit', app.page)).toHaveText('+$116,250');
  });

test('the book’s quantity is in doubt while an expiry’s outcome is unknown', async ({ app }) => {
  await app.open('book?date=2027-02-18');
  await app.import('instrument,right,strike,quantity\nZCH27-ZCK27,put,-10,-210');
  await app.open('hedge?series=ZCK27-ZCN27&date=2027-02-18');
  await expect(app.region('Your hedge')).not.toContainText('Expired options may have changed');
  await app.type('Trade date', '2027-02-22');
  await expect(app.region('Your hedge')).toContainText('Expired options may have changed');
});

test('the last day offers the next pair, and the quantity outlasts a look at meal', async ({
  app,
}) => {
  await app.open('hedge?series=ZCH27-ZCK27&date=2027-02-19&size=1500000');
  await expect(app.text('These options expire today')).toBeVisible();
  await expect(app.button('Sell puts')).toHaveCount(0);
  await app.button(/^Compare May.Jul/).click();
  await expect(app.button('Sell puts')).toBeVisible();
  await app.button('Soybean meal').click();
  await expect(app.field('Tons')).toHaveValue('2,000');
  await app.button('Corn').click();
  await expect(app.field('Bushels')).toHaveValue('1,500,000');
});

test('earlier years are replayed, and all of it fits a phone and prints on one page', async ({
  app,
  page,
}) => {
  await app.open(`${HEDGE}&cost=6&draft=1:call:-6,-1:call:0&way=collar`);
  await app.import(
    `date,instrument,settle
2025-12-22,ZCH26,400\n2025-12-22,ZCK26,408\n2026-02-20,ZCH26,410\n2026-02-20,ZCK26,422.75`,
  );
  await expect(app.cells('If it moves as in earlier years', '2026')).toContainText([
    "−4'6",
    "8'4",
    "13'2",
    "11'1",
    "12'6",
    "10'5",
  ]);
  await expect(app.cells('Ways to roll', 'Collar').last()).toHaveText('100%');
  expect(await violationsIn(page)).toEqual([]);
  expect(String(await page.pdf()).match(/\/Type \/Page\b/g)).toHaveLength(1);

  await page.setViewportSize({ width: 390, height: 844 });
  const ways = page.getByRole('group', { name: 'Ways to roll' });
  expect(await ways.evaluate((table) => table.scrollWidth - table.clientWidth)).toBe(0);
  for (const link of await page
    .getByRole('navigation', { name: 'Screens' })
    .getByRole('link')
    .all())
    await expect(link).toBeInViewport({ ratio: 1 });
});
