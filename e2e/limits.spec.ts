import { CORN } from './support/app.ts';
import { expect, test } from './support/test.ts';
const HEADER = 'account,instrument,right,strike,quantity,delta';
const book = (...rows) => [HEADER, ...rows].join('\n');

test('a pasted book counts by the rules of its day, and by a level typed over them', async ({
  app,
}) => {
  const march = app.cells('Corn limits', 'Mar 2011');
  await app.open('limits?date=2011-01-12');
  await app.import(book('A,ZCH11,,,15000,', 'B,ZCK11,,,-2000,'));
  // Rule 10J01.F: 13,500 in one month, and 2,000 more for what is spread against May.
  await expect(march).toContainText(['+15,000', '15,500', '500']);
  await expect(app.region('Corn')).toContainText('Within limits');
  await app.type('Corn: single month limit', '12990');
  await expect(app.stat('Over by', app.page)).toHaveText('10');
  await expect(app.region('Corn')).toContainText('Over a limit');
});

test('an unread row makes the check incomplete, and an expired one is named', async ({ app }) => {
  await app.open('limits?date=2026-12-21');
  await app.import(book('A,ZCH27,,,10,', 'A,ZCK27,,,many,', 'A,ZCU26,,,5,'));
  await expect(app.region('Corn')).toContainText('Incomplete');
  await expect(app.text('Expired, and no longer counted: +5 ZCU26')).toBeVisible();
  await app.button('Dismiss', app.page.getByRole('alert')).click();
  await expect(app.region('Corn')).toContainText('Within limits');
});

test('stale prices give no share of a limit, and no draft gives no room', async ({ app }) => {
  await app.open('market?date=2026-12-21');
  await app.import('date,instrument,settle\n2026-06-01,ZCH27,452.25\n2026-06-01,ZCK27,480');
  await app.open('limits?date=2026-12-21');
  await app.import(book('A,ZCH27-ZCK27,call,-12,100000,'));
  await expect(app.text('stale prices, of 1 Jun 2026')).toBeVisible();
  await expect(app.region('Position limits')).toContainText(
    /Incomplete.*March 2027 corn and May 2027 corn could be within the limit or over it/,
  );
  await expect(app.text(/Share used|Room for/)).toHaveCount(0);
});

test('as many lots as there is room for fit, and one more does not', async ({ app }) => {
  await app.open(`limits?${CORN}&draft=1:put:-8`);
  await app.import(book('A,ZCH27,,,-31000,'));
  await app.goTo('Chain');
  const room = Number((await app.headroom.locator('p b').textContent()).replaceAll(',', ''));
  await expect(app.cells('Headroom with the draft', 'Mar 2027').nth(1)).toHaveText('−31,000');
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
  await expect(app.stat('Max loss')).toHaveText('$312,500');

  await app.goTo('Limits');
  await app.button('Mar 2027').click();
  await expect(page.getByRole('table', { name: 'Positions in March 2027 corn' })).toContainText(
    'model',
  );
  await expect(app.region('Timeline')).toContainText(
    'first goes over a limit on Thu 25 Feb 2027: March 2027 corn, by 800.',
  );
});

test('an unknown expiry is incomplete until it is settled, and a phone cuts off no figure', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 800 });
  await app.open('limits?date=2026-12-21');
  await app.import(book('A,ZSF27-ZSH27,call,-12,2000,', 'A,ZCK27,,,-56194,', 'A,ZCN27,,,194,'));
  await app.open('limits?date=2026-12-30');
  await expect(app.region('Soybeans')).toContainText(/Reportable if expiry left.*Incomplete/);
  await expect(app.region('Timeline')).toContainText('could be over a limit sooner');
  await app.field('ZSF27 on 24 Dec 2026').fill("1055'2");
  await app.type('ZSH27 on 24 Dec 2026', "1064'0");
  // The calls leave 2,000 January futures, and the spot-month limit is 1,200.
  await expect(app.stat('Over by', page)).toHaveText('800');

  const overflows = await page
    .getByRole('table')
    .evaluateAll((tables) =>
      tables.map(({ parentElement: box }) => box.scrollWidth - box.clientWidth),
    );
  expect(Math.max(...overflows)).toBe(0);
});
