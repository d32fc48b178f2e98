import { CORN } from './support/app.ts';
import { expect, test } from './support/test.ts';

test('a short put’s loss is given at full carry, has no limit on Wheat − Corn, and has one on the ratio', async ({
  app,
}) => {
  // Full carry is 21.349¢, where the put pays 13.349¢ and has brought in 2¢.
  await app.open(`chain?${CORN.replace('&vol=9', '')}&draft=-1:put:-8:2`);
  await expect(app.stat('Max loss')).toHaveText('$567 at full carry');
  await app.open('chain?series=ZWH27-ZCH27&date=2026-12-21&draft=-1:put:100:2');
  await expect(app.stat('Max loss')).toHaveText('Unlimited');
  await app.open('chain?series=ZSX27/ZCZ27&date=2026-12-21&draft=-1:put:2.3:0.1');
  await expect(app.stat('Max loss')).toHaveText('$22,000');
});

test('a stretch at zero is one breakeven', async ({ app }) => {
  await app.open(`chain?${CORN}&draft=-1:put:-10:1,1:call:-6:1`);
  await expect(app.stat('Breakeven')).toHaveText("−10'0 to −6'0");
});

test('every preset in the menu opens, at listed strikes', async ({ app, page }) => {
  await app.open('chain?date=2026-12-21');
  await app.button('Strategies').click();
  const names = await app.popover.getByRole('group').getByRole('button').allTextContents();
  expect(names.length).toBeGreaterThanOrEqual(24);

  for (const [index, name] of names.entries()) {
    await app.popover.getByRole('group').getByRole('button').nth(index).dispatchEvent('click');
    // A hedge, which gives its purpose, takes the name of its plain shape.
    await expect(app.draft.getByRole('heading', { level: 2 })).toHaveText(
      name.endsWith('.') ? /^(Long|Short) (call|put)$|risk reversal$/ : name,
    );
    expect(await page.getByRole('main').textContent()).not.toContain('not listed');
    await app.button('Strategies').dispatchEvent('click');
  }
});

test('strikes move by key and by dragging, one or all', async ({ app, page }) => {
  await app.open(`chain?${CORN}&draft=1:put:-8,-1:put:-12`);
  const first = app.slider('Strike of leg 1');
  const second = app.slider('Strike of leg 2');
  await first.press('ArrowRight');
  await second.press('Shift+ArrowLeft');
  await expect(page).toHaveURL(/draft=1:put:-8,-1:put:-13/);

  const from = await first.boundingBox();
  const to = await second.boundingBox();
  const perStrike = (from.x + from.width / 2 - to.x - to.width / 2) / 5;
  await first.hover();
  await page.mouse.down();
  await page.mouse.move(from.x + from.width / 2 + 3 * perStrike, from.y, { steps: 4 });
  await page.mouse.up();
  await expect(page).toHaveURL(/draft=1:put:-5,-1:put:-13/);
});

test('the what-if moves the chain and the headroom, but not the ladder or the cost', async ({
  app,
}) => {
  await app.open(`chain?${CORN}&draft=100:call:-8`);
  const cost = await app.stat('Net debit').textContent();
  await app.slider('Spread').fill('-3');
  await app.slider('Days left').press('End');

  await expect(app.button(/^−8 call at/)).toHaveText("5'0");
  await expect(app.cells('Headroom with the draft', 'Mar 2027').nth(1)).toHaveText('+100');
  await expect(app.strikes().first()).toHaveText('−18');
  await expect(app.stat('Net debit')).toHaveText(cost);
  await app.button('Reset the what-if').click();
  await expect(app.button(/^−8 call at/)).toHaveText("1'2");
});

test('a premium outside the band of its day is flagged', async ({ app }) => {
  await app.open('chain?series=ZCN11-ZCZ11&date=2011-01-12');
  await app.import(
    "date,instrument,right,strike,settle\n2011-01-12,ZCN11,,,644'2\n2011-01-12,ZCZ11,,,560\n2011-01-12,ZCN11-ZCZ11,call,84,70'2",
  );
  await app.type('Leg 1 price', "130'3");
  await expect(app.draft.getByRole('alert')).toContainText("10'2 to 130'2");
});

test('a premium gives its volatility, or the reason that it has none', async ({ app }) => {
  // CME's settlement of 12 January 2011.
  await app.open(
    'chain?series=ZCN11-ZCZ11&date=2011-01-12&first=644.25&second=560&rate=0&panel=vol',
  );
  await app.type('Calculator strike', '80');
  await app.type('Premium', "29'2");
  await expect(app.field('Implied volatility')).toHaveValue('101.546');
  await app.type('Premium', '4');
  await expect(app.draft).toContainText('below the discounted intrinsic value');
});

test('a draft can be pinned, saved by name and opened again', async ({ app, page }) => {
  await app.open(`chain?${CORN}&draft=2:call:-6`);
  await app.button('More for this draft').click();
  await app.button('Pin to compare').click();
  await app.button('Strategies').click();
  await app.type('Save this draft as', 'Roll cover');
  await app.button('Iron condor').click();
  await expect(app.draft.getByRole('figure')).toContainText('Pinned long call');

  await app.reloadOnceSaved('library', 'Roll cover');
  await app.button('Wheat').click();
  await app.button('Strategies').click();
  await app.button('Roll cover').click();
  await expect(page).toHaveURL(/series=ZCH27-ZCK27.*draft=2:call:-6&/);
});

test('a minus in the lots sells, however slowly it is typed', async ({ app, page }) => {
  await app.open(`chain?${CORN}&draft=1:put:-8`);
  await app.type('Leg 1 lots', '-5');
  await app.type('Leg 1 lots', '-50');
  await expect(page).toHaveURL(/draft=-50:put/);
});

test('a draft that cannot lose says that its prices disagree', async ({ app }) => {
  await app.open(`chain?${CORN}&draft=1:call:-10:1,-1:call:-8:2`);
  await expect(app.draft.getByRole('status')).toContainText('cannot lose');
  await app.button('Max profit').click();
  await expect(app.popover).toContainText('Result if the spread expires at −8+$150');
});

test('no strike’s handle covers the breakeven, even where they stand one above another', async ({
  app,
}) => {
  await app.open(`chain?${CORN}&draft=10:put:-11:0.375,-10:put:-12:0.25`);
  const handles = app.draft.getByRole('slider', { name: /^Strike of leg/ });
  await expect(handles).toHaveCount(2);
  const label = await app.draft.locator('svg text', { hasText: /^−11'1/ }).boundingBox();
  const boxes = await Promise.all((await handles.all()).map((handle) => handle.boundingBox()));
  const tops = boxes.map(({ y }) => y);
  expect(tops[1]).toBeLessThan(tops[0]);
  expect(label.y + label.height).toBeLessThanOrEqual(tops[1]);
});
