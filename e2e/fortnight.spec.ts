// One hedge lives through two weeks, and every screen must show the same book on each day.

import { expect, test } from './support/test.ts';

const figure = (app, label) => app.stat(`${label}.*`, app.region('Your book'));

async function startDay(app, day, prices) {
  await app.open(`market?date=2027-02-${day}`);
  if (prices) {
    const [march, may, call, delta] = prices;
    const rows = [`ZCH27,,,${march},`, `ZCK27,,,${may},`];
    if (call) rows.push(`ZCH27-ZCK27,call,-8,${call},${delta}`);
    const dated = rows.map((row) => `2027-02-${day},${row}`);
    await app.import(['date,instrument,right,strike,settle,delta', ...dated].join('\n'));
  }
  await app.goTo('Book');
}

/** `may` is the net delta in May futures, and `atExpiry` the total profit that Settle shows. */
async function expectEveryScreen(app, { profit, may, verdict, atExpiry, toRoll, calls }) {
  await app.goTo('Book');
  await expect(figure(app, 'Total profit')).toHaveText(profit);
  await expect(app.region('Your book')).toContainText(verdict);
  const delta = app.cells('Corn delta by month', 'May 2027').last();
  await expect(delta).toHaveText(may);
  const net = await delta.textContent();

  await app.goTo('Limits');
  await expect(app.cells('Corn limits', 'May 2027').nth(1)).toHaveText(net);
  await expect(app.region('Position limits')).toContainText(verdict);

  await app.goTo('Chain');
  await expect(app.cells(/^Headroom with/, 'May 2027').nth(1)).toHaveText(net);
  await expect(app.headroom).toContainText(verdict);

  await app.goTo('Settle');
  await app.button('My book').click();
  await expect(app.stat('Total net', app.page)).toHaveText(`${atExpiry}.00`);

  await app.goTo('Hedge');
  await app.button(`Use my book: short ${toRoll}`).click();
  // The calls were bought at 2'6, so their floor is the strike's 8¢ less that.
  const held = app.cells('Ways to roll', 'What I hold');
  if (calls) await expect(held).toContainText([`${calls} × −8 call`, "5'2"]);
  else await expect(held).toHaveCount(0);
}

// A cent is $50 a lot. The account is short 3,000 March futures at 450 throughout.
test('a hedge is bought, half closed, misses a day, expires and reaches the spot month', async ({
  app,
}) => {
  const inMarch = { verdict: 'Within limits', toRoll: '15,000,000 bushels of ZCH27' };
  const halfClosed = { ...inMarch, calls: '+1,500', atExpiry: '−$581,250' };
  const exercised = {
    may: '−1,500',
    atExpiry: '−$1,256,250',
    toRoll: '7,500,000 bushels of ZCK27',
  };

  await test.step('Thursday: buy 3,000 calls at their settlement', async () => {
    await startDay(app, 11, [452, 459, 2.75, 0.5]);
    await app.import('account,instrument,quantity,price\nBins,ZCH27,-3000,450');
    await app.open('hedge?series=ZCH27-ZCK27&date=2027-02-11&size=15000000&call=-8&way=buy');
    await app.button('Add to book').click();
    await app.button('Add', app.popover).click();
    await app.open('book?date=2027-02-11');
    // At expiry the calls would be 1¢ in the money, and lose 1¾¢.
    const bought = { calls: '+3,000', may: '−1,500', profit: '−$300,000', atExpiry: '−$562,500' };
    await expectEveryScreen(app, { ...inMarch, ...bought });
  });

  await test.step('Friday: sell half for 1¢ more', async () => {
    await startDay(app, 12, [454, 460, 3.5, 0.6]);
    await app.button('Close ZCH27-ZCK27 −8 call').click();
    await app.field('Lots to close').fill('1500');
    await app.type('Price', "3'6");
    await expect(figure(app, 'Realised profit')).toHaveText('+$75,000');
    await expect(figure(app, 'Since Thu 11 Feb')).toHaveText('−$168,750');
    await expectEveryScreen(app, { ...halfClosed, may: '−900', profit: '−$468,750' });
  });

  await test.step('Tuesday: there are no prices, so the model marks the calls', async () => {
    await startDay(app, 16);
    await expect(figure(app, 'Since Fri 12 Feb')).toHaveText('–');
    await expect(app.text('exercise would leave +1,500 ZCH27, −1,500 ZCK27')).toBeVisible();
    await expectEveryScreen(app, { ...halfClosed, may: /^−[\d,]+$/, profit: /^−\$[45]\d\d,/ });
  });

  await test.step('Monday: the expiry asks for its settlements', async () => {
    await startDay(app, 22, [458, 462]);
    await app.field('ZCH27 on 19 Feb 2027').fill('460');
    await app.type('ZCK27 on 19 Feb 2027', '463');
    // Exercise bought back 1,500 March at 460, and the calls' premium of 2¾¢ is spent.
    await expect(figure(app, 'Realised profit')).toHaveText('−$881,250');
    await expect(figure(app, 'Since Fri 19 Feb')).toHaveText('+$225,000');
    await expectEveryScreen(app, { ...exercised, profit: '−$1,031,250', verdict: 'Within limits' });
  });

  await test.step('Thursday: March is the spot month, with a limit of 1,200', async () => {
    await startDay(app, 25, [457, 462]);
    await expectEveryScreen(app, { ...exercised, profit: '−$956,250', verdict: 'Over a limit' });
    await app.goTo('Limits');
    await expect(app.stat('Over by', app.page)).toHaveText('300');
  });

  await test.step('Going back shows the book as it was', async () => {
    await startDay(app, 11);
    await expect(figure(app, 'Total profit')).toHaveText('−$300,000');
    await expect(app.cells('Positions', '−8 call').first()).toHaveText('+3,000');
    await expect(app.text('Not counted yet: 1 trade')).toBeVisible();
  });
});
