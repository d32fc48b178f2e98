import { expect, test } from './support/test.ts';
for (const [page, slider, value, shows, screen] of [
  ['carry', 'Corn May 27', '450', "452'2 − 450'0 = 2'2", 'chain'],
  ['ladder', 'The next day’s sale', '-9', 'next business day: −19.', 'chain'],
  ['exercise', 'Corn Dec 11', '640', 'books nothing', 'settle'],
  ['sign', 'Wheat Jul 27', '500', '$5,750', 'chain'],
  ['ratio', 'Days halted', '11', 'On 4 Nov 2011 the exchange must set', 'settle'],
  ['delta', 'Corn May 27', '452', 'Over the limit', 'chain'],
]) {
  test(`the ${page} lesson runs, and opens in the explorer`, async ({ app }) => {
    await app.open(`learn/${page}`);
    await app.slider(slider).fill(value);
    await expect(app.text(shows).first()).toBeVisible();
    await app.page.getByRole('link', { name: 'Open in the explorer' }).click();
    await expect(screen === 'chain' ? app.chain : app.region('That evening')).toBeVisible();
    await expect(app.page.getByRole('alert')).toHaveCount(0);
  });
}

test('the expiry lesson steps back over a holiday', async ({ app }) => {
  await app.open('learn/expiry');
  await app.choose('Options on', 'May 2011');
  await expect(app.text(/Good Friday.*Thu 21 Apr 2011/)).toBeVisible();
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
