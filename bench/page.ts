import { chromium } from '@playwright/test';
import { App, CORN } from '../e2e/support/app.ts';
import { launchOptions } from '../e2e/support/browser.ts';
import { firstScripts, gzippedSize } from '../e2e/support/first-scripts.ts';
import { addressOf, BUILT_APP, shutDown } from '../e2e/support/test.ts';
import { serve } from '../src/server/serve.ts';
import { RELEASE, releaseApp } from './release.ts';
import { quantile, ratioRow } from './timing.ts';

const CONDOR = '100:put:-14,-100:put:-11,-100:call:-6,100:call:-3';
const STEPS = 40;
const ROUNDS = 3;

/** Runs in the page. A step lasts from the start of its frame until that frame has been painted. */
async function slide(slider, steps) {
  const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
  const min = Number(slider.min);
  const step = Number(slider.step);
  const stops = Math.round((Number(slider.max) - min) / step);
  const times = [];
  for (let index = 0; index < steps; index += 1) {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    set.call(slider, min + step * (stops - Math.abs(((index + 1) % (2 * stops)) - stops)));
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    const channel = new MessageChannel();
    await new Promise((resolve) => {
      channel.port1.onmessage = resolve;
      channel.port2.postMessage('painted');
    });
    times.push(performance.now() - start);
    // A hand moves a slider no faster than this, and the rest lets the last frame reach the screen.
    await new Promise(requestAnimationFrame);
  }
  return times;
}

/** Times every slider in each of two apps, which take turns so that a busy moment slows them alike. */
async function whatIfRows(apps, name, query) {
  const times = apps.map(() => []);
  for (const app of apps) {
    await app.open(`chain?${query}&draft=${CONDOR}`);
    await app.slider('Strike of leg 1').waitFor();
  }
  for (let round = 0; round < ROUNDS; round += 1) {
    for (const slider of ['Spread', 'Days left', 'Vol']) {
      for (const [index, app] of apps.entries()) {
        times[index].push(...(await app.slider(slider).evaluate(slide, STEPS)));
        await app.button('Reset the what-if').click();
      }
    }
  }
  return Object.entries({ median: 0.5, '95th percentile': 0.95 }).map(([figure, share]) => {
    const [ours, theirs] = times.map((each) => quantile(each, share));
    return ratioRow(
      `A what-if step, ${name}, against release ${RELEASE}’s: ${figure}`,
      ours,
      theirs,
      1.15,
      'ms',
    );
  });
}

export async function pageRows() {
  const servers = await Promise.all([BUILT_APP, releaseApp()].map((folder) => serve(folder, 0)));
  const browser = await chromium.launch(launchOptions());
  try {
    const options = { viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' };
    const apps = await Promise.all(
      servers.map(async (server) => new App(await browser.newPage(options), addressOf(server))),
    );
    const size = gzippedSize(firstScripts()) / 1000;
    return [
      ...(await whatIfRows(apps, 'default model', CORN.replace('&vol=9', ''))),
      ...(await whatIfRows(apps, 'two-leg model', `${CORN}&model=two-leg`)),
      {
        work: 'Script before the chain shows, gzipped',
        measured: `${size.toFixed(1)} kB`,
        target: '175 kB',
        holds: size <= 175,
      },
    ];
  } finally {
    await browser.close();
    servers.forEach(shutDown);
  }
}
