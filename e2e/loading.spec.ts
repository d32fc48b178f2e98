import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { standIn } from '../src/server/testing/stand-in.ts';
import { App, CORN } from './support/app.ts';
import { firstScripts, gzippedSize } from './support/first-scripts.ts';
import { expect, test } from './support/test.ts';

const BUDGET_BYTES = 175_000;
const MOST_SCRIPTS = 15;
const CLI = join(import.meta.dirname, '../dist/lib/server/cli.js');

test('the chain shows on at most 175 kB of script, its payoff on at most 15 scripts, and nothing shifts', async ({
  app,
  page,
}) => {
  const first = firstScripts();
  expect(gzippedSize(first)).toBeLessThanOrEqual(BUDGET_BYTES);

  const loaded = [];
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(/\.js$/, async (route) => {
    loaded.push(route.request().url());
    if (!first.some((script) => route.request().url().endsWith(script))) await held;
    await route.continue();
  });
  await app.open(`chain?${CORN}`);
  await expect(app.strikes()).toHaveCount(21);
  await page.evaluate(async () => {
    await document.fonts.ready;
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    window.shifts = new PerformanceObserver((list) => (window.shifted = list.getEntries().length));
    window.shifts.observe({ type: 'layout-shift' });
  });

  release();
  await app.slider('Strike of leg 1').waitFor();
  expect(
    await page.evaluate(() => (window.shifted ?? 0) + window.shifts.takeRecords().length),
  ).toBe(0);
  await page.waitForLoadState('networkidle');
  expect(loaded.length, loaded.join('\n')).toBeLessThanOrEqual(MOST_SCRIPTS);
});

test('the command serves the app, and names a port that is in use', async ({ page }) => {
  const usda = await standIn((response) => response.end());
  const command = [CLI, '--usda-url', usda.url.href, '--port'];
  const server = spawn(process.execPath, [...command, '0']);
  try {
    const [site, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(server.stdout, 'data'));
    const app = new App(page, site);
    await app.open();
    await expect(app.strikes()).toHaveCount(21);

    const second = spawnSync(process.execPath, [...command, port], { encoding: 'utf8' });
    expect([second.status, second.stderr]).toEqual([
      1,
      expect.stringContaining(`Port ${port} is already in use`),
    ]);
  } finally {
    server.kill();
    usda.close();
  }
});

test('a browser that is too old is told which it needs', async ({ app, page }) => {
  await page.addInitScript(() => delete AbortSignal.any);
  await app.open();
  await expect(page.getByRole('alert')).toContainText('It needs Safari 17.4');
});
