import { CORN } from './support/app.ts';
import { expect, test } from './support/test.ts';
const HEADER = 'account,instrument,right,strike,quantity,delta';
const book = (...rows) => [HEADER, ...rows].join('\n');

// Worked by hand from the limits of Rule 01.F: rules, positions, then a month's net, limit and headroom.
const EXAMPLES = [
  ['trade-date', ['A,ZCH11,,,15000,'], 'Corn', 'Mar 11', ['+15,000', '13,500', '−1,500']],
  [
    'trade-date',
    ['A,ZCH11,,,15000,', 'B,ZCK11,,,-2000,'],
    'Corn',
    'Mar 11',
    ['+15,000', '15,500', '500'],
  ],
  [
    'trade-date',
    ['A,ZCN11,,,15000,', 'A,ZCZ11,,,-2000,'],
    'Corn',
    'Jul 11',
    ['+15,000', '13,500', '−1,500'],
  ],
  [
    'trade-date',
    ['A,ZCN11-ZCZ11,call,80,40000,0.5'],
    'Corn',
    'Jul 11',
    ['+20,000', '22,000', '2,000'],
  ],
  [
    'trade-date',
    ['A,ZCN11-ZCZ11,call,80,46000,0.5'],
    'Corn',
    'Dec 11',
    ['−23,000', '22,000', '−1,000'],
  ],
  ['2012', ['A,ZCH11,,,34000,'], 'Corn', 'Mar 11', ['+34,000', '33,000', '−1,000']],
  ['2012', ['A,ZSH11,,,15000,'], 'Soybeans', 'Mar 11', ['+15,000', '15,000', '0']],
];

for (const [rules, rows, commodity, month, figures] of EXAMPLES) {
  test(`${rows.join(' and ')} under ${rules} rules`, async ({ app }) => {
    await app.open(`limits?date=2011-01-12&rules=${rules}`);
    await app.import(book(...rows));
    for (const [index, figure] of figures.entries())
      await expect(app.cells(`${commodity} limits`, month).nth(index + 1)).toHaveText(figure);
    await expect(app.region(commodity)).toContainText(
      figures[2].startsWith('−') ? 'Over a limit' : 'Within limits',
    );
  });
}

test('positions are typed, edited, left out, removed and kept', async ({ app, page }) => {
  const net = app.cells('Corn limits', 'Mar 27').nth(1);
  await app.open('limits?date=2026-12-21');
  await app.type('Lots, − if short', '1.5');
  await expect(page.getByRole('alert')).toContainText('not a whole number');
  await app.type('Lots, − if short', '300');
  await app.field('Account').fill('Spec');
  await app.type('Contract or series', 'XCH27');
  await expect(net).toHaveText('+360');
  await expect(app.region('Corn')).toContainText('Reportable');

  await app.button('Edit ZCH27').click();
  await app.dialog.getByLabel('Lots').fill('-100');
  await app.button('Save').click();
  await page.getByRole('checkbox', { name: 'Spec' }).uncheck();
  await app.reloadOnceSaved('settings', 'Spec');
  await expect(net).toHaveText('−100');

  await app.button('Remove ZCH27').click();
  await expect(net).toHaveCount(0);
  await app.button('Undo').click();
  await app.type('Corn: single month limit', '90');
  await expect(app.stat('Over by', page)).toHaveText('10');
});

test('an unread row makes the check incomplete, and an expired one is shown', async ({ app }) => {
  await app.open('limits?date=2026-12-21');
  await app.import(book('A,ZCH27,,,10,', 'A,ZCK27,,,many,', 'A,ZCU26,,,5,'));
  await expect(app.region('Corn')).toContainText('Incomplete');
  await expect(app.page.getByRole('row', { name: /ZCU26 Expired/ })).toBeVisible();
  await app.button('Dismiss', app.page.getByRole('alert')).click();
  await expect(app.region('Corn')).toContainText('Within limits');
});

test('as many lots as there is room for fit, and one more does not', async ({ app }) => {
  await app.open(`limits?${CORN}&draft=1:put:-8`);
  await app.import(book('A,ZCH27,,,-31000,'));
  await app.goTo('Chain');
  const room = Number((await app.headroom.locator('p b').textContent()).replaceAll(',', ''));
  await expect(app.cells('Headroom with the draft', 'Mar 27').nth(1)).toHaveText('−31,000');
  await app.type('Leg 1 lots', String(room));
  await expect(app.headroom).toContainText('Within limits');
  await app.type('Leg 1 lots', String(room + 1));
  await expect(app.headroom).toContainText('Over a limit');
});

test('a draft goes into the book, whose payoff the chart can then take in', async ({
  app,
  page,
}) => {
  await app.open(`chain?${CORN}&draft=2000:call:-10:3.125`);
  await app.button('Add to book').click();
  await app.button('Add').click();
  await page.getByRole('checkbox', { name: 'Include my book' }).check();
  await expect(app.stat('Max loss')).toHaveText('$312,500');

  await app.goTo('Limits');
  await app.button('Mar 27').click();
  await expect(page.getByRole('table', { name: 'Positions in Corn Mar 27' })).toContainText(
    'model',
  );
  await expect(app.region('Timeline')).toContainText(
    'First over on Thu 25 Feb 2027: Corn Mar 27, by 800.',
  );
});

test('the example book is labelled, and goes as easily as it came', async ({ app }) => {
  await app.open('limits?date=2026-12-21');
  await app.button('Try an example book').click();
  await expect(app.text('made-up example book. Its deltas come from sample prices')).toBeVisible();
  await expect(app.cells('Moves that pass a limit', 'Corn Mar–May 27').nth(1)).toHaveText(
    /^−\d+'\d$/,
  );
  await app.button('Remove the example').click();
  await expect(app.button('Try an example book')).toBeVisible();
});

test('100,000 rows are counted, sorted and filtered', async ({ app, page }) => {
  await app.open('limits?date=2026-12-21');
  await app.import(
    book(
      Array.from(
        { length: 100_000 },
        (_, index) => `A${index % 7},XCH27,,,${index === 777 ? -4 : 1},`,
      ).join('\n'),
    ),
  );
  await expect(app.cells('Corn limits', 'Mar 27').nth(1)).toHaveText('+19,999');
  await app.button('Lots').click();
  await expect(
    page.getByRole('table', { name: 'Positions' }).getByRole('row').nth(1),
  ).toContainText('−4');
  await page.getByRole('searchbox').fill('a0');
  await expect(app.button('Remove these 14,286')).toBeVisible();
});
