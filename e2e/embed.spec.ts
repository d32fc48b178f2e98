import { CORN } from './support/app.ts';
import { expect, test } from './support/test.ts';

const BULL_CALL = `chain?${CORN}&draft=1:call:-8:2.125,-1:call:-4:1.125`;

/** Runs in the frame, before the app does. It notes every use of any kind of storage. */
function watchStorage() {
  if (window === top) return;
  window.storageUsed = [];
  for (const name of ['localStorage', 'sessionStorage', 'indexedDB', 'caches'])
    Object.defineProperty(window, name, { get: () => void window.storageUsed.push(name) });
  navigator.serviceWorker.register = () => window.storageUsed.push('serviceWorker');
}

test('Share’s code shows the payoff alone in a frame, and uses no storage', async ({
  app,
  page,
  site,
}) => {
  await app.open(BULL_CALL);
  await app.button('Share').click();
  await app.button('Embed', app.dialog).click();
  const code = await app.field('Embed code').inputValue();

  await page.addInitScript(watchStorage);
  await page.route('**/course', (route) => route.fulfill({ contentType: 'text/html', body: code }));
  await page.goto(`${site}course`);
  const iframe = page.locator('iframe');
  expect(await iframe.boundingBox()).toMatchObject({ width: 600, height: 420 });
  const frame = iframe.contentFrame();
  await expect(frame.getByRole('heading')).toHaveText('Bull call spread');
  await expect(frame.getByRole('navigation')).toHaveCount(0);
  await expect(frame.getByText('March minus May 2027 corn, in ¢/bu')).toBeVisible();

  await frame.getByRole('slider', { name: 'Days left' }).press('End');
  await frame.getByRole('slider', { name: 'Spread' }).fill('-5');
  // The spread cost 1¢ and pays 3¢ at −5, on 5,000 bushels.
  await expect(frame.getByRole('figure')).toContainText("at −5'0: +$100");

  const root = frame.locator('html');
  for (const [width, height] of [
    [600, 420],
    [480, 320],
    [1100, 600],
  ]) {
    await iframe.evaluate((element, size) => Object.assign(element, size), { width, height });
    await expect
      .poll(() => root.evaluate((html) => [html.scrollWidth, html.scrollHeight]))
      .toEqual([width, height]);
    const plot = await frame.locator('.recharts-wrapper').boundingBox();
    expect(plot.height).toBeGreaterThan(0.4 * height);
  }
  expect(await root.evaluate(() => window.storageUsed)).toEqual([]);
});

test('a picture names the trade, its axes and its source, and can be copied', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.addInitScript(() => {
    const { prototype } = CanvasRenderingContext2D;
    const { fillText } = prototype;
    window.drawn = [];
    prototype.fillText = function (text, ...place) {
      window.drawn.push(text);
      fillText.call(this, text, ...place);
    };
  });
  await page.setViewportSize({ width: 390, height: 800 });
  await app.open(BULL_CALL);
  await app.button('Export payoff').click();
  await app.button('Copy picture').click();
  await expect(app.text('Paste the picture into a slide')).toBeVisible();

  const words = await page.evaluate(() => window.drawn.join(' '));
  for (const expected of [
    'Bull call spread on March minus May 2027 corn',
    "Buy 1 × −8 call at 2'1",
    "Sell 1 × −4 call at 1'1",
    'Net premium paid: $50.00',
    'Trade date 21 Dec 2026',
    'March minus May 2027 corn, in ¢/bu',
    'Profit in dollars',
    "March 2027 corn at 452'2 (From the link)",
  ])
    expect(words).toContain(expected);
  const width = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    return (await createImageBitmap(await item.getType('image/png'))).width;
  });
  expect(width, 'a phone’s picture is as wide as a slide').toBeGreaterThan(1800);
});

test('presenting labels the payoff’s x axis, and puts Hedge’s chart first', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open(`${BULL_CALL}&present=1`);
  await expect(app.text('March minus May 2027 corn, in ¢/bu')).toBeInViewport({ ratio: 1 });
  await app.goTo('Hedge');
  await expect(page.getByRole('region').first().getByRole('figure')).toBeInViewport({ ratio: 1 });
});
