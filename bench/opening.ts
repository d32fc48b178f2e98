import { chromium } from '@playwright/test';
import { normalModel } from 'spreadboard';
import { App } from '../e2e/support/app.ts';
import { launchOptions } from '../e2e/support/browser.ts';
import { addressOf, BUILT_APP, shutDown } from '../e2e/support/site.ts';
import { businessDaysIn } from '../src/engine/calendar/business-days.ts';
import { ALL_COMMODITIES } from '../src/engine/contracts/commodities.ts';
import { contractsFrom } from '../src/engine/contracts/contract.ts';
import { PRODUCTS } from '../src/engine/contracts/products.ts';
import { listedSeries } from '../src/engine/listing/listed-series.ts';
import { uniformAt } from '../src/engine/seeded-random.ts';
import { serve } from '../src/server/serve.ts';
import { quantile, ratioRow } from './timing.ts';

const DATE = '2026-12-21';
const PRICES = 400_000;
const DAY_MS = 86_400_000;
const YEAR_MS = 365 * DAY_MS;
const ROUNDS = 11;

const seriesOn = (date) => listedSeries(PRODUCTS.corn, { date, edition: 'trade-date' });

/** A curve with a carry of 3 cents a month. */
const futuresPrice = ({ month }) =>
  250 + 3 * (12 * (month.slice(0, 4) - 2020) + Number(month.slice(5)));

/** A series' two legs, and 40 options around the money at the normal model's prices. */
function* pricesOf({ id, first, second, expiry }, date) {
  yield [first.id, futuresPrice(first)];
  yield [second.id, futuresPrice(second)];
  const forward = futuresPrice(first) - futuresPrice(second);
  const years = (Date.parse(expiry) - Date.parse(date)) / YEAR_MS;
  for (let strike = forward - 10; strike < forward + 10; strike += 1)
    for (const right of ['call', 'put']) {
      const { price } = normalModel({ right, forward, strike, years, rate: 0.04, vol: 9 });
      yield [`${id} ${right} ${strike}`, Math.ceil(8 * price) / 8];
    }
}

/** The stored document of `count` prices, day after day back from the trade date. */
function storedPrices(count, seriesOfDay) {
  const lines = {};
  let left = count;
  for (const date of businessDaysIn('2020-01-02', DATE).reverse()) {
    const day = new Map(seriesOfDay(date).flatMap((series) => [...pricesOf(series, date)]));
    for (const [key, price] of [...day].slice(0, left)) {
      const [volume, openInterest] = [1, 2].map((seed) => Math.ceil(900 * uniformAt(seed, left)));
      (lines[key] ??= []).unshift(`${date},${price},,,,${volume},${openInterest}`);
      left -= 1;
    }
    if (left === 0) break;
  }
  const data = Object.entries(lines).map(([key, days]) => [key, days.join('\n')]);
  return JSON.stringify({ version: 1, data: Object.fromEntries(data) });
}

/** The nearest 16 months of all six curves, on every day of sixteen years. */
export function storedCurves(from = '2011-01-03') {
  const lines = {};
  for (const date of businessDaysIn(from, DATE))
    for (const commodity of ALL_COMMODITIES)
      for (const contract of contractsFrom(commodity, date.slice(0, 7), 16)) {
        const ticks =
          2000 +
          8 * Number(contract.month.slice(5)) +
          40 * uniformAt(Number(contract.month.replace('-', '')), Date.parse(date) / DAY_MS);
        (lines[contract.id] ??= []).push(`${date},${commodity.tick.times(Math.round(ticks))}`);
      }
  const data = Object.entries(lines).map(([key, days]) => [key, days.join('\n')]);
  return JSON.stringify({ version: 1, data: Object.fromEntries(data) });
}

/** Runs in the page, before its own scripts. The time is that of the frame after the chain's first. */
function timeTheChain() {
  window.chainShown = new Promise((resolve) => {
    const look = () =>
      document.querySelector('[aria-label="Option chain"] tbody th')
        ? requestAnimationFrame(() => resolve(performance.now()))
        : requestAnimationFrame(look);
    look();
  });
}

async function browserWith(browser, site, prices) {
  const viewport = { width: 1440, height: 900 };
  const app = new App(await browser.newPage({ viewport, serviceWorkers: 'block' }), site);
  // tsx wraps inner functions in a helper, which does not travel to the page with them.
  await app.page.addInitScript('window.__name = (inner) => inner');
  await app.page.addInitScript(timeTheChain);
  await app.open('learn');
  if (prices) {
    // The app divides them into parts as it opens, as it does for a user of an earlier release.
    await app.storeAsReleased('market', prices);
    await app.page.reload();
    await app.page.waitForFunction(
      () => !document.body.textContent.includes('could not be opened'),
    );
    await app.stored('prices');
  }
  await app.page.goto('about:blank');
  return app;
}

async function timeToChain({ page, site }) {
  await page.goto(`${site}#/chain?series=ZCH27-ZCK27&date=${DATE}`);
  const time = await page.evaluate(() => window.chainShown);
  await page.getByRole('slider', { name: 'Strike of leg 1' }).waitFor();
  await page.goto('about:blank');
  return time;
}

export async function openingRows() {
  const today = seriesOn(DATE);
  const stores = [
    ['400,000 prices in series that come and go', storedPrices(PRICES, seriesOn), 1.25],
    ['sixteen years of all six curves', storedCurves(), 1.25],
    ['400,000 prices, all in today’s series', storedPrices(PRICES, () => today), 1.5],
  ];
  const server = await serve(BUILT_APP, 0);
  const browser = await chromium.launch(launchOptions());
  try {
    const apps = [];
    for (const prices of [undefined, ...stores.map(([, stored]) => stored)])
      apps.push(await browserWith(browser, addressOf(server), prices));
    const times = apps.map(() => []);
    for (let round = 0; round < ROUNDS; round += 1)
      for (const [index, app] of apps.entries()) times[index].push(await timeToChain(app));
    const [empty, ...full] = times.map((each) => quantile(each, 0.5));
    return stores.map(([name, , bound], index) =>
      ratioRow(`The first chain with ${name}, against none`, full[index], empty, bound, 'ms'),
    );
  } finally {
    await browser.close();
    shutDown(server);
  }
}
