import { cp, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { serve } from '../src/server/serve.ts';
import { App, CORN } from './support/app.ts';
import { addressOf, BUILT_APP, shutDown } from './support/site.ts';
import { expect, test } from './support/test.ts';

test.use({ serviceWorkers: 'allow' });

/** Turns a copy of the app into a later release, in which every script has another name. */
async function release(folder) {
  const renamed = (text) => text.replace(/(-[\w-]{8})\.js\b/g, '$1-next.js');
  const scripts = (await readdir(join(folder, 'assets'))).filter((name) => name.endsWith('.js'));
  for (const name of scripts) {
    const text = await readFile(join(folder, 'assets', name), 'utf8');
    await rm(join(folder, 'assets', name));
    await writeFile(join(folder, 'assets', renamed(name)), renamed(text));
  }
  for (const name of ['index.html', 'sw.js']) {
    const text = renamed(await readFile(join(folder, name), 'utf8'));
    await writeFile(join(folder, name), text.replace(/(index\.html.,revision:.)/, '$1next'));
  }
}

test('an update reloads only the tab that takes it, and both tabs then work offline', async ({
  page,
  context,
}, { outputDir }) => {
  const folder = join(outputDir, 'tools');
  await cp(BUILT_APP, folder, { recursive: true });
  await mkdir(join(folder, 'report'));
  await writeFile(join(folder, 'report/index.html'), '<h1>The desk’s own page</h1>');
  const server = await serve(outputDir, 0);
  const site = `${addressOf(server)}tools/`;

  // This tab is on its first visit, so no service worker loaded it.
  const app = new App(page, site);
  await app.open(`chain?${CORN}&draft=7:put:-8`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);

  const other = new App(await context.newPage(), site);
  await other.page.goto(`${site}report/`);
  await expect(other.page.getByRole('heading')).toHaveText('The desk’s own page');
  await other.open(`chain?${CORN}`);
  await other.type('Trade date', 'half typed');

  await release(folder);
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await Promise.all([page.waitForEvent('load'), app.button('Update').click()]);
  await expect(page.locator('script[type=module]')).toHaveAttribute('src', /-next\.js$/);
  await expect(other.text('Spreadboard was updated in another tab.')).toBeVisible();
  await expect(other.field('Trade date')).toHaveValue('half typed');

  shutDown(server);
  await other.goTo('Market');
  await expect(other.region('Spreads')).toBeVisible();
  await page.reload();
  await expect(app.slider('Strike of leg 1')).toBeVisible();
  await expect(app.field('Leg 1 lots')).toHaveValue('7');
  await app.import('date,instrument,settle\n2026-12-21,ZCH27,450');
  await expect(app.field(/ZCH27 price/)).toHaveValue("450'0");
});
