import { App, CORN } from './support/app.ts';
import { expect, test } from './support/test.ts';

const link = (app, name) => app.page.getByRole('link', { name });
const questions = (app) => app.region('Questions').locator('> ol > li');

// prettier-ignore
const LESSONS = [
  ['options', 'Spread at expiry', '0', '+$293.75', (app) => app.draft, '$106.25'],
  ['roll', 'Spread on expiry day', '5', '−$202,500', (app) => app.page.getByRole('table', { name: 'Ways to roll' }), "12'6"],
  ['corn-2011', 'Day', '11', '−$1,462.50', (app) => app.draft, '$1,462.50'],
  ['carry', 'May 2027 corn', '450', "now 2'2", (app) => app.page.getByRole('main'), 'Inverted'],
  ['ladder', 'The spread then trades at', '-9', 'next business day: −19.', (app) => app.chain, '−19'],
  ['exercise', 'December 2011 corn', '640', 'ends without futures or cash', (app) => app.region('That evening'), '+$400.00'],
  ['sign', 'July 2027 wheat', '500', '$5,750', (app) => app.draft, 'Long put'],
  ['ratio', 'Days halted', '11', 'halted on 5 Nov 2027, so the exchange must set', (app) => app.region('That evening'), '5 Nov 2027'],
  ['delta', 'May 2027 corn', '452', 'Over the limit', (app) => app.headroom, 'May be over'],
];

test('each lesson runs, reopens as it was set, and opens its example', async ({ app, page }) => {
  for (const [lesson, slider, value, shows, opened, showsThere] of LESSONS) {
    await app.open(`learn/${lesson}`);
    await app.slider(slider).fill(value);
    await expect(page).toHaveURL(/choices=/);
    await page.reload();
    await expect(app.text(shows).first()).toBeVisible();
    await expect(questions(app).first()).toBeVisible();
    await link(app, /^Open /).click();
    await expect(opened(app)).toContainText(showsThere);
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
});

test('the expiry lesson steps back over a holiday', async ({ app }) => {
  await app.open('learn/expiry');
  await app.choose('First leg', 'May 2011 corn');
  await expect(app.text(/Good Friday.*Thu 21 Apr 2011/)).toBeVisible();
});

test('a link’s impossible choice is named, and the lesson can be reset', async ({ app, page }) => {
  await app.open('learn/options?choices=trade:bull,spread:99');
  await expect(page.getByRole('alert')).toContainText('spread:99');
  await expect(app.button('Bull call spread')).toHaveAttribute('aria-pressed', 'true');
  await expect(app.slider('Spread at expiry')).toHaveValue('-2');
  await app.button('Reset the lesson').click();
  await expect(app.button('Buy a call')).toHaveAttribute('aria-pressed', 'true');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('Next moves the focus to the new lesson, which names the tab', async ({ app, page }) => {
  await app.open('learn');
  await app.button(/^Next: /).press('Enter');
  await expect(page.locator('h2 > :focus')).toHaveText('Rolling a storage hedge');
  await expect(page).toHaveTitle('Rolling a storage hedge · Learn · Spreadboard');
});

test('the 2011 lesson shows its premiums on a phone, and all its days on paper', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 800 });
  await app.open('learn/corn-2011');
  const [premium, profit] = [0, 1].map((index) =>
    app.cells('Trades of 12 January', /^Buy the 80 put/).nth(index),
  );
  await profit.scrollIntoViewIfNeeded();
  await expect(premium).toHaveText('$1,250.00 paid');
  await expect(premium).toBeInViewport({ ratio: 0.99 });
  await expect(profit).toBeInViewport({ ratio: 0.99 });
  await page.emulateMedia({ media: 'print' });
  // At expiry the spread was 38, so the put made (80 − 38 − 25) × $50.
  await expect(profit).toHaveText('+$850.00');

  // These are the longest lessons.
  for (const lesson of ['options', 'corn-2011', 'carry']) {
    await app.open(`learn/${lesson}`);
    await page.getByRole('figure').waitFor();
    expect(String(await page.pdf()).match(/\/Type \/Page\b/g), lesson).toHaveLength(1);
  }
});

test('a wrong answer gets a second try, and answers survive a reload', async ({ app, page }) => {
  // The −10 call at 2'3 guarantees a carry of 10 − 2.375 = 7.625 cents.
  await app.open('learn/roll?set=417');
  const [first, second] = [0, 1].map((index) => questions(app).nth(index));
  const answer = async (question, text) => {
    await question.getByRole('textbox').fill(text);
    await app.button('Check', question).dblclick();
  };
  await answer(first, '10');
  await page.reload();
  await expect(first).toContainText('Not quite. Try once more.');
  await expect(first).not.toContainText("7'5");
  await answer(first, '7.63 cents');
  await answer(second, '1');
  await answer(second, '2');
  await page.reload();
  await expect(first.getByRole('textbox')).toHaveValue('7.63 cents');
  await expect(first).toContainText("Right. Answer: 7'5");
  // The carry is 9 and the premium 0.375, on 700,000 bushels.
  await expect(second).toContainText('Not quite. Answer: $65,625');
  await app.button('Clear my answers').click();
  await expect(app.region('Questions')).not.toContainText('Answer: ');
});

test('an answer is hidden until tried, and a link gives a class the same questions', async ({
  app,
  browser,
  site,
}) => {
  // 8 lots of the −5 put at 2'0, expiring at −8'0, make (3 − 2) × $50 × 8.
  await app.open('learn/options?set=417');
  const first = questions(app).first();
  await first.getByRole('textbox').fill('no idea');
  await app.button('Check', first).click();
  await expect(first.getByRole('alert')).toContainText('not a number');
  await expect(first).not.toContainText('$400');
  await first.getByRole('textbox').fill('$400');
  await app.button('Check', first).click();
  await expect(first).toContainText(/Right\..*1\.00 × \$50 × 8 = \$400/);

  await app.button('New questions').click();
  await expect(first).not.toContainText('Right.');
  const prompts = await questions(app).locator('> p').allTextContents();
  await app.button('Share').click();
  const student = new App(await browser.newPage(), site);
  await student.page.goto(await app.field('Link').inputValue());
  await expect(questions(student).locator('> p')).toHaveText(prompts);
});

test('a worksheet prints with its key, or without', async ({ app, page }) => {
  await app.open('learn/options?set=417');
  await app.button('Worksheet').click();
  await expect(page.getByRole('list', { name: 'Questions' }).locator('> li')).toHaveCount(2);
  await expect(app.region('Answer key')).toBeHidden();
  await page.emulateMedia({ media: 'print' });
  await expect(app.region('Answer key')).toContainText('$400');
  await expect(page.getByRole('button')).toHaveCount(0);

  await page.emulateMedia({ media: 'screen' });
  await page.getByRole('checkbox', { name: 'Print the answer key too' }).uncheck();
  await page.emulateMedia({ media: 'print' });
  await expect(app.region('Answer key')).toBeHidden();
});

test('a link to a history chart shows the recipient the same line', async ({
  app,
  browser,
  site,
}) => {
  await app.open('chain?series=ZCN11-ZCZ11&date=2011-03-16&panel=history');
  await app.import(
    'date,ZCN11,ZCZ11\n2011-01-12,644.25,560\n2011-03-01,738.25,604.75\n2011-03-16,623.75,549.25',
  );
  await app.button('Share').click();
  const other = new App(await browser.newPage(), site);
  await other.page.goto(await app.field('Link').inputValue());
  await other.button('History as a table').click();
  await expect(other.cells('History', /2011/).filter({ hasText: /'[24]/ })).toHaveText([
    "84'2",
    "133'4",
    "74'4",
  ]);
});

test.describe('on a projector', () => {
  test.use({ viewport: { width: 1280, height: 720 } });

  test('saved views are put in order and stepped through by key', async ({ app, page }) => {
    for (const [name, route] of [
      ['Payoff', `chain?${CORN}&draft=1:call:-8`],
      ['Lesson', 'learn/roll?set=7'],
    ]) {
      await app.open(route);
      await app.button('Share').click();
      await app.button('Saved views', app.dialog).click();
      await app.type('Save this view as', name);
      await app.button('Close').click();
    }
    await app.reloadOnceSaved('library', 'Lesson');
    await app.button('Share').click();
    await app.button('Saved views', app.dialog).click();
    await app.button('Move Lesson up').click();
    await app.button('Present from the first').click();
    await app.slider('Spread on expiry day').press('ArrowRight');
    await expect(app.text('1/2 Lesson')).toBeVisible();
    await page.keyboard.press('PageDown');
    await expect(app.draft).toContainText('Long call');
    await app.choose('Product', 'Wheat');
    await expect(page.getByRole('heading', { name: /^Wheat / })).toBeVisible();
    await expect(app.button('Share')).toBeInViewport();
  });

  test('no screen is wider than the picture, and no table is cut off', async ({ app, page }) => {
    await app.open(`limits?${CORN}&draft=1:call:-8&present=1`);
    await app.button('Try an example book').click();
    const screens = page.getByRole('navigation', { name: 'Screens' }).getByRole('link');
    for (const screen of await screens.allTextContents()) {
      await app.goTo(screen);
      await page.getByRole('region').first().waitFor();
      const overflowing = () =>
        page.evaluate(() =>
          [document.documentElement, ...document.querySelectorAll(':has(> table)')]
            .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth + 1)
            .map((element) => element.ariaLabel ?? element.tagName),
        );
      await expect.poll(overflowing, screen).toEqual([]);
      expect((await page.getByRole('banner').boundingBox()).height, screen).toBeLessThan(50);
    }
  });
});

test('a product’s terms cite their rules, and mark readings and doubts', async ({ app, page }) => {
  await app.open('learn/corn');
  await expect(app.stat('Strike step Rule 10J01.E', page)).toContainText(
    /27 Jan 2014: 1¢ for consecutive months, 5¢ for other pairs.*Unconfirmed/,
  );
  await expect(app.stat('Counts against limits.*', page)).toContainText('Our reading');
});

test('the expiry calendar downloads', async ({ app }) => {
  await app.open('learn/calendar?date=2026-12-21');
  expect(String(await app.download(app.button('Download .ics')))).toMatch(
    /DTSTART;VALUE=DATE:20261224[^]*DTSTART;VALUE=DATE:20270219/,
  );
});
