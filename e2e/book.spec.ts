import { CORN, csv } from './support/app.ts';
import { expect, test } from './support/test.ts';

const book = (...rows) => ['account,instrument,right,strike,quantity,price', ...rows].join('\n');
const prices = (...rows) => ['date,instrument,right,strike,settle', ...rows].join('\n');
const HEDGE = book("Bins,ZCH27,,,-300,452'2", "Bins,ZCH27-ZCK27,call,-8,300,1'1");
const MONDAY = ['2026-12-21,ZCH27,,,452.25', '2026-12-21,ZCK27,,,460.75'];

const figure = (app, label) => app.stat(`${label}.*`, app.region('Your book'));

async function importPrices(app, text) {
  await app.goTo('Market');
  await app.import(text);
  await app.goTo('Book');
}

test('a statement and two days of prices give the day’s change, and its causes', async ({
  app,
  page,
}) => {
  await app.open('book?date=2026-12-21');
  await app.button('Import positions').click();
  await app.dialog
    .locator('input[type=file]')
    .setInputFiles(csv(`${HEDGE}\nSpec,ZCK27,,,280,\nSpec,ZSH27,,,5,1000`, 'statement.csv'));
  await app.button('Add 4 positions').click();
  await importPrices(
    app,
    prices(
      ...MONDAY,
      '2026-12-21,ZCH27-ZCK27,call,-8,2',
      '2026-12-18,ZCH27,,,451',
      '2026-12-18,ZCK27,,,459',
      '2026-12-18,ZCH27-ZCK27,call,-8,2.25',
    ),
  );

  // March costs 300 × 1¼¢ × $50, May earns 280 × 1¾¢ × $50, and the calls lose 300 × ¼¢ × $50.
  await expect(figure(app, 'Since Fri 18 Dec')).toHaveText('+$2,000');
  await expect(figure(app, 'Price level')).toHaveText('−$1,250');
  await expect(figure(app, 'Open profit')).toHaveText('+$13,125');
  await expect(app.text('left out of every total: +5 ZSH27')).toBeVisible();
  await expect(app.text('Open profit leaves out +280 ZCK27')).toBeVisible();
  await expect(app.cells('Positions', '−8 call').nth(3)).toHaveText('Quote');

  await app.button('By account').click();
  await expect(app.cells('Positions', 'Bins').nth(4)).toHaveText('−$22,500');
  await app.button('Since 18 Dec').click();
  await expect(
    page.getByRole('table', { name: 'Positions' }).getByRole('rowheader').nth(1),
  ).toHaveText('Corn Mar 2027 futures');
  expect(await app.exported('the valuation')).toContain(
    'Bins,ZCH27,,,-300,452.25,452.25,Settled,2026-12-18,-18750,0,',
  );
  expect(page.url()).not.toMatch(/Bins|300/);
});

test('a hedge makes $433,125 in a what-if, in Settle, and when the day comes', async ({
  app,
  page,
}) => {
  await app.open(`book?${CORN}`);
  await app.import(HEDGE);
  await app.type('Days later', '60');
  await page.getByRole('grid').getByRole('button').first().click();
  await app.type('Mar 2027 moves', '-30');
  await app.type('Each spread moves', '-13');
  await expect(app.region('What if')).toContainText(
    'Open profit would be +$433,125. Position limits: Within limits',
  );
  await app.type('Save this what-if as a stress', 'Big crop');
  await app.button('Big crop').click();
  await expect(app.region('Stresses')).toContainText("Prices would be ZCH27 422'2, ZCK27 443'6");

  await app.open(`settle?${CORN}`);
  await app.button('My book').click();
  await app.button('Named').click();
  await expect(app.cells('Named scenarios', 'Net').last()).toHaveText('+$433,125.00');

  await importPrices(app, prices('2027-02-19,ZCH27,,,422.25', '2027-02-19,ZCK27,,,443.75'));
  await app.open('book?date=2027-02-19');
  await expect(figure(app, 'Open profit')).toHaveText('+$433,125');
});

test('an expired option asks for its settlements, and its outcome can be corrected', async ({
  app,
}) => {
  await app.open('book?date=2027-02-22');
  await app.import(book('A,ZCH27-ZCK27,call,-8,10,2'));
  await expect(app.text('depends on the settlements of 19 Feb 2027')).toBeVisible();
  await app.field('ZCH27 on 19 Feb 2027').fill('450');
  await app.type('ZCK27 on 19 Feb 2027', '455');
  // The calls cost 2¢ and were 3¢ in the money, on 10 lots at $50 a cent.
  await expect(app.cells('Positions', /May.* futures/).nth(1)).toHaveText("458'0");
  await expect(figure(app, 'Realised profit')).toHaveText('−$1,000');
  await expect(figure(app, 'Open profit')).toHaveText('+$1,500');

  await app.button('Correct −10 ZCH27-ZCK27 −8 call').click();
  await app.type('Lots exercised', '4');
  await expect(figure(app, 'Total profit')).toHaveText('−$400');
});

test('positions are typed, edited, left out and removed, and a draft shows beside them', async ({
  app,
  page,
}) => {
  const march = app.cells('Corn delta by month', 'Mar 2027');
  await app.open(`book?${CORN}&draft=40:spread`);
  await app.button('Add a position').click();
  await app.type('Lots, − if short', '1.5');
  await expect(page.getByRole('alert')).toContainText('not a whole number');
  await app.type('Lots, − if short', '300');
  await app.field('Account').fill('Spec');
  await app.type('Contract or series', 'XCH27');
  await app.button('Done').click();
  await expect(march.nth(1)).toHaveText('+360');

  await app.button('Edit ZCH27').click();
  await app.type('Lots, − if short', '-100');
  await app.button('Accounts').click();
  await page.getByRole('checkbox', { name: 'Spec' }).uncheck();
  await page.keyboard.press('Escape');
  await page.getByRole('checkbox', { name: 'With my draft' }).check();
  await expect(march).toHaveText(['', '−100', '−60']);
  // 7% of 452¼ on 100 lots, and with the draft 7% of the 8½¢ carry on 40 spreads.
  await expect(app.cells('Stresses', 'falls 7%')).toHaveText(['+$158,288', '+$159,478']);

  await app.button('Remove ZCH27').click();
  await expect(march.nth(1)).toHaveText('0');
  await app.button('Undo').last().click();
  await expect(march.nth(1)).toHaveText('−100');
});

test('the example is labelled, settles whole, prints on Limits, and goes as easily as it came', async ({
  app,
  page,
}) => {
  await app.open('book?date=2026-12-21');
  await app.button('Try an example book').click();
  await expect(app.region('Your book')).toContainText('Sample prices');
  await app.goTo('Settle');
  await app.button('My book').click();
  await expect(app.region('That evening')).toContainText(/Sample prices.*Total net/);
  await app.goTo('Limits');
  await page.emulateMedia({ media: 'print' });
  await expect(app.cells('Positions counted', /^ZCH27$/).nth(1)).toHaveText('−300');
  await page.emulateMedia({ media: 'screen' });
  await page.getByRole('link', { name: 'Open the book' }).click();
  await app.button('Remove the example').click();
  await expect(app.button('Try an example book')).toBeVisible();
});

test('thousands of rows add up in one line, and are filtered by account', async ({ app, page }) => {
  await app.open(`book?${CORN}`);
  await app.import(book(...Array.from({ length: 7000 }, (_, row) => `A${row % 7},XCH27,,,1,450`)));
  await expect(app.cells('Corn delta by month', 'Mar 2027').nth(1)).toHaveText('+1,400');
  await expect(app.cells('Positions', 'Mar 2027 minis').first()).toHaveText('+7,000');
  await page.getByRole('searchbox').fill('a0');
  await app.button('Remove these 1,000').click();
  // 6,000 minis of 1,000 bushels have gained 2¼¢.
  await expect(figure(app, 'Open profit')).toHaveText('+$135,000');
});

test('a list of fills keeps its dates, and a statement says what it would lose of them', async ({
  app,
  page,
}) => {
  const profits = ['Realised profit', 'Open profit', 'Since'].map((label) => figure(app, label));
  async function expectOn(date, figures) {
    await app.open(`book?date=${date}`);
    for (const [index, text] of figures.entries()) await expect(profits[index]).toHaveText(text);
  }
  await app.open('book?date=2027-02-22');
  await app.paste(`Account,Trade Date,Symbol,Right,Strike,Action,Qty,Fill Price
Desk,2026-12-21,ZCH27-ZCK27,call,-8,Sell,150,3'6
Desk,2026-12-18,ZCH27-ZCK27,call,-8,Buy,100,3'0
Desk,2026-12-17,ZCH27-ZCK27,call,-8,Buy,100,2'6`);
  await page.getByRole('checkbox', { name: /^This list is complete/ }).check();
  await app.button('Add 3 trades').click();
  await importPrices(
    app,
    prices(
      ...['2026-12-18,ZCH27,,,451', '2026-12-18,ZCK27,,,459', ...MONDAY],
      ...['2026-12-18,ZCH27-ZCK27,call,-8,3.125', '2026-12-21,ZCH27-ZCK27,call,-8,3.5'],
      ...['2027-02-19,ZCH27,,,460', '2027-02-19,ZCK27,,,463'],
      ...['2027-02-22,ZCH27,,,458', '2027-02-22,ZCK27,,,462'],
    ),
  );
  // The manual's example.
  await expectOn('2026-12-18', ['$0', '+$2,500']);
  await expectOn('2026-12-21', ['+$6,875', '+$1,250', '+$5,625']);
  await expectOn('2027-02-22', ['−$625', '+$10,000', '−$2,500']);

  await app.paste(book('Desk,ZCH27,,,50,460', 'Desk,ZCK27,,,-45,468'));
  await expect(app.dialog).toContainText(
    'This removes 3 dated trades from your book. The realised profit of −$625 would become $0.',
  );
  await expect(page.getByRole('table', { name: 'What changes' }).locator('tbody tr')).toHaveText([
    'ZCK27Short 50Short 45+5',
  ]);
});

test('an open tab follows today, unless a date was chosen', async ({ app, page }) => {
  const tradeDate = app.field('Trade date');
  await page.clock.install({ time: '2026-12-21T16:00:00Z' });
  await app.open('book');
  await page.clock.fastForward('48:00:00');
  await expect(tradeDate).toHaveValue('Wed 23 Dec 2026');
  expect(page.url()).not.toContain('date=');

  await app.type('Trade date', '2026-12-18');
  await page.clock.fastForward('24:00:00');
  await tradeDate.blur();
  await expect(tradeDate).toHaveValue('Fri 18 Dec 2026');
});

test('a typed sale closes lots that were imported without an account', async ({ app }) => {
  await app.open('book?series=ZCH27-ZCK27&date=2026-12-21');
  await app.import('instrument,quantity,price\nZCH27,10,450');
  await app.button('Add').click();
  await app.field('Lots, − if short').fill('-4');
  await app.type('Price', '455');
  await app.button('Done').click();
  // Four lots of 5,000 bushels gained 5¢.
  await expect(app.stat('Realised profit', app.page)).toHaveText('+$1,000');
});
