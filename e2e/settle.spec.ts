import { read, utils } from '@e965/xlsx';
import { CORN } from './support/app.ts';
import { expect, test } from './support/test.ts';

// CBOT's settlements on two expiry days of 2011.
const CLOSES = `date,instrument,settle
2011-06-24,ZCN11,670'0
2011-06-24,ZCZ11,632'0
2011-06-24,ZWN11,635'6
2011-10-21,ZSX11,1212'2
2011-10-21,ZCZ11,649'2`;

const RATIO = 'series=ZSX11/ZCZ11&date=2011-06-01';

async function openWithCloses(app, query) {
  await app.open('market');
  await app.import(CLOSES);
  await app.open(`settle?${query}`);
  return app.region('That evening');
}

test('options settle to the cent, into futures or in cash', async ({ app }) => {
  const evening = await openWithCloses(app, '');
  const booked = evening.getByRole('list', { name: 'Futures booked' }).getByRole('listitem');
  // prettier-ignore
  for (const [series, option, futures, value] of [
    ['ZCN11-ZCZ11', 'call:30', ["Long 1 lot of July 2011 corn at 670'0", "Short 1 lot of December 2011 corn at 640'0"], '+$400.00'],
    ['ZCN11-ZCZ11', 'put:50', ["Short 1 lot of July 2011 corn at 670'0", "Long 1 lot of December 2011 corn at 620'0"], '+$600.00'],
    ['ZCN11-ZCZ11', 'call:38', [], '$0.00'],
    ['ZWN11-ZCN11', 'put:0', ["Short 1 lot of July 2011 wheat at 635'6", "Long 1 lot of July 2011 corn at 635'6"], '+$1,712.50'],
    ['ZSX11/ZCZ11', 'put:2.3', [], '+$4,330.00'],
  ]) {
    await app.open(`settle?series=${series}&date=2011-06-01&option=1:${option}`);
    await expect(app.stat('(Mark to market|Cash)', evening)).toHaveText(value);
    await expect(booked).toHaveText(futures);
  }
});

test('a figure opens its arithmetic, and a contrary instruction shows its cost', async ({
  app,
  page,
}) => {
  const evening = await openWithCloses(
    app,
    'series=ZCN11-ZCZ11&date=2011-06-01&draft=700:call:30:5,1:call:40:1',
  );
  await app.button("640'0").click();
  await expect(app.popover).toContainText("Rule 10J02.B670'0 − 30 = 640'0");
  await page.keyboard.press('Escape');
  await expect(app.cells('Once the first leg is the spot month', 'Jul 2011').last()).toHaveText(
    '−100',
  );

  await page.getByRole('checkbox', { name: 'Abandon it instead' }).check();
  await page.getByRole('checkbox', { name: 'Exercise it anyway' }).check();
  await expect(evening.getByText('That costs')).toHaveText([
    'That costs $280,000.',
    'That costs $100.',
  ]);
});

test.describe('in London', () => {
  test.use({ timezoneId: 'Europe/London' });

  test('a short sees the deadline, the chance of assignment and a repeatable draw', async ({
    app,
    page,
  }) => {
    await openWithCloses(app, 'series=ZCN11-ZCZ11&date=2011-06-01&option=-2:call:30');
    await expect(app.stat('Your time', page)).toContainText(/Sat,? 12:00/);
    await app.text('Chance of assignment').click();
    await app.type('Open interest', '5');
    await app.type('Lots exercised by all buyers', '2');
    // Two of five are drawn: neither is ours in 3 of 10 draws, and both are in 1.
    await expect(app.stat('Chance of any lots', page)).toHaveText('70.0%');
    await expect(app.stat('Chance of all lots', page)).toHaveText('10.0%');
    const drawn = Number(await app.stat('Lots in this draw', page).textContent());
    await app.button('Settle on this draw').click();
    await expect(app.stat('Mark to market', page)).toHaveText(
      ['$0.00', '−$400.00', '−$800.00'][drawn],
    );
  });
});

test('the ratio rounds, refuses bad prices, and waits out a disruption', async ({ app, page }) => {
  await app.open(`settle?${RATIO}&draft=1:call:2.4,1:put:2.5`);
  const [soybeans, corn] = ['ZSX11', 'ZCZ11'].map((id) =>
    app.region('What settles').getByRole('textbox', { name: id }),
  );
  await soybeans.fill('917.50');
  await corn.fill('0');
  await expect(page.getByRole('alert')).toContainText('above zero');
  await corn.fill('375.75');
  await expect(app.stat('Cash', page)).toHaveText(['+$420.00', '+$580.00']);

  await app.choose('ZCZ11 trading on 21 Oct 2011', 'Halted');
  await expect(app.text('needs a price for ZSX11 and ZCZ11 on 24 Oct 2011')).toBeVisible();
  await app.type('ZSX11 on 24 Oct 2011', '987.5');
  await app.type('ZCZ11 on 24 Oct 2011', '395');
  await expect(app.text("Moved +70'0; the limit is 70")).toBeVisible();
  await app.choose('ZSX11 trading on 24 Oct 2011', 'Normal');
  await expect(app.stat('Cash', page)).toHaveText(['+$1,000.00', '$0.00']);
});

test('after ten more disrupted days it asks for the exchange’s price', async ({ app, page }) => {
  const days = [
    '10-21',
    '10-24',
    '10-25',
    '10-26',
    '10-27',
    '10-28',
    '10-31',
    '11-01',
    '11-02',
    '11-03',
    '11-04',
  ];
  await app.open(
    `settle?${RATIO}&option=1:call:2.4&marks=${days.map((day) => `ZSX11:2011-${day}:halt`)}`,
  );
  await expect(app.text('still disrupted on 4 Nov 2011')).toBeVisible();
  await app.type('The ratio that the exchange set', '2.45');
  await expect(app.stat('Cash', page)).toHaveText('+$500.00');
});

test('a book settles every series of one expiry, and a missing price is asked for', async ({
  app,
  page,
}) => {
  await app.open('limits?date=2011-06-01');
  await app.import(
    'instrument,right,strike,quantity\nZCN11-ZCZ11,call,30,2\nZWN11-ZCN11,put,0,-1\nZCN11-ZCU11,call,0,1',
  );
  await openWithCloses(app, 'date=2011-06-01&settle=book');
  await expect(app.text('needs a price for ZCU11')).toBeVisible();
  await app.type('ZCU11 on 24 Jun 2011', '657');
  // 2 × $400 − $1,712.50 + 13¢ × $50
  await expect(app.stat('Value at expiry', page)).toHaveText('−$262.50');
});

test('a book settles with its futures and standard options, and prints with its grid', async ({
  app,
  page,
}) => {
  await app.open(`limits?${CORN}`);
  await app.import(
    "instrument,right,strike,quantity,price\nZCH27,,,-300,452'2\nZCH27-ZCK27,call,-8,300,1'1",
  );
  await app.open(`settle?${CORN}&settle=book`);
  await app.type('ZCH27 on 19 Feb 2027', "422'2");
  await app.type('ZCK27 on 19 Feb 2027', "443'6");
  // The futures make 30¢ × $50 × 300, and the calls lose 1⅛¢ × $50 × 300.
  await expect(app.stat('Rest of the book', page)).toHaveText('+$450,000.00');
  await expect(app.stat('Total net', page)).toHaveText('+$433,125.00');

  await app.goTo('Limits');
  await app.import(
    'instrument,right,strike,quantity\nOZCH27,call,470,2000\nZCH27-ZCK27,call,-7,100',
  );
  await app.goTo('Settle');
  await app.type('ZCH27 on 19 Feb 2027', '490');
  await app.type('ZCK27 on 19 Feb 2027', '495');
  // 2,000 + 100 + 300 from exercise, less the 300 short, against the spot month's 1,200.
  await expect(app.cells('Once the first leg is the spot month', 'Mar 2027')).toContainText([
    '+2,100',
    '−900',
  ]);
  await expect(app.region('That evening')).toContainText(
    /Net so far.*leaves out the premium of 2 positions/,
  );
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('grid')).toBeVisible();
});

test('scenarios come from the grid, by name and from a pasted list', async ({ app, page }) => {
  await openWithCloses(app, 'series=ZCN11-ZCZ11&date=2011-06-01&option=1:call:30:2');
  await app.button('Named').click();
  await app.type('Save these prices as', 'As it was');
  await app.button('Grid').click();
  await page.getByRole('grid').getByRole('button').last().press('ArrowUp');
  await page.keyboard.press('Enter');
  await expect(app.region('That evening')).toContainText('Lapses');
  await app.button('Named').click();
  await expect(app.cells('Named scenarios', 'Net')).toHaveText(['−$100.00', '+$300.00']);

  await app.button('Pasted list').click();
  await page.getByLabel('On each line').fill("Jul\tDec\n700'4\t650\n600, 610\n600.1 600");
  await expect(app.cells('Settled pairs', "700'4").last()).toHaveText('+$925.00');
  await expect(app.text(/Line 4: .*off the/)).toBeVisible();
});

test('the workbook has the net as a formula, with the grid and the list as they were set', async ({
  app,
  page,
}) => {
  await openWithCloses(app, 'series=ZCN11-ZCZ11&date=2011-06-01&option=2:call:30:2');
  await app.type('ZCN11 step', "2'2");
  await page.getByRole('grid').getByRole('button').nth(3).hover();
  // Three steps up, the spread is 44¾¢: (14¾¢ − 2¢) × $50 × 2.
  await expect(app.text("At 676'6 and 632'0, the net is +$1,275.00.")).toBeVisible();
  await expect(page).toHaveURL(/steps=ZCN11:2.25/);
  expect(await app.exported('the grid')).toContain(
    '676.75,632,44.75,1475,1275,ZCN11-ZCZ11,¢/bu,¢/bu,Long 2 ZCN11-ZCZ11 call 30 at 2',
  );
  await app.button('Pasted list').click();
  await page.getByLabel('On each line').fill('=bull case\t700\t650');
  await expect(app.cells('Settled pairs', '=bull case').last()).toHaveText('+$1,800.00');

  await app.button('Export the settlement').click();
  const { Sheets } = read(await app.download(app.button('Excel workbook', app.popover)));
  const netRow = utils
    .sheet_to_json(Sheets.Settlement, { header: 1 })
    .findIndex(([label]) => label === 'Total net');
  expect(Sheets.Settlement[`B${netRow + 1}`]).toMatchObject({
    f: 'Value_at_expiry+Premium+Other_profit+Realised+Fees',
    v: 600,
  });
  expect(Sheets.Grid.E10).toMatchObject({ f: expect.any(String), v: 1275 });
  expect(Sheets.Scenarios.A7).toMatchObject({ t: 's', v: '=bull case' });
});
