import { chromium } from '@playwright/test';
import { App, CORN } from '../e2e/support/app.ts';
import { launchOptions } from '../e2e/support/browser.ts';
import { firstScripts, gzippedSize } from '../e2e/support/first-scripts.ts';
import { addressOf, BUILT_APP, shutDown } from '../e2e/support/test.ts';
import { serve } from '../src/server/serve.ts';
import { quantile } from './timing.ts';

const CONDOR = '100:put:-14,-100:put:-11,-100:call:-6,100:call:-3';
const STEPS = 100;
const FRAME_MS = 1000 / 60;

/** Runs in the page. A step lasts from the start of its frame until that frame has been painted. */
async function slide(slider, steps) {
  const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
  const [min, step] = [Number(slider.min), Number(slider.step)];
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

async function whatIfRow(app, name, query) {
  await app.open(`chain?${CORN}&draft=${CONDOR}${query}`);
  await app.slider('Strike of leg 1').waitFor();
  const times = [];
  for (const slider of ['Spread', 'Days left', 'Vol']) {
    times.push(...(await app.slider(slider).evaluate(slide, STEPS)));
    await app.button('Reset the what-if').click();
  }
  const [median, high, longest] = [0.5, 0.95, 1].map((share) => quantile(times, share));
  return {
    work: `A what-if step with four legs, ${name}`,
    measured: `median ${median.toFixed(1)} ms, 95th percentile ${high.toFixed(1)} ms, longest ${longest.toFixed(0)} ms`,
    target: '16.7 ms, and 50 ms',
    holds: high <= FRAME_MS && longest <= 50,
  };
}

export async function pageRows() {
  const [server, browser] = [await serve(BUILT_APP, 0), await chromium.launch(launchOptions())];
  try {
    const app = new App(
      await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' }),
      addressOf(server),
    );
    const size = gzippedSize(firstScripts()) / 1000;
    return [
      await whatIfRow(app, 'normal model', ''),
      await whatIfRow(app, 'two-leg model', '&model=two-leg'),
      {
        work: 'Script before the chain shows, gzipped',
        measured: `${size.toFixed(1)} kB`,
        target: '140 kB',
        holds: size <= 140,
      },
    ];
  } finally {
    await browser.close();
    shutDown(server);
  }
}
