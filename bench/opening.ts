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

const expiredSeriesOn = (date) => seriesOn(date).filter(({ expiry }) => expiry < DATE);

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

const CHAIN = {
  route: 'chain',
  first: '[aria-label="Option chain"] tbody th',
  last: '[role=slider]',
};
const MARKET = { route: 'market', first: 'figure svg.recharts-surface', last: 'figure' };

/** Runs in the page, before its own scripts. The time is that of the frame after the element's first. */
function timeTheElement(selector) {
  window.elementShown = new Promise((resolve) => {
    const look = () =>
      document.querySelector(selector)
        ? requestAnimationFrame(() => resolve(performance.now()))
        : requestAnimationFrame(look);
    look();
  });
}

async function browserWith(browser, site, screen, prices) {
  const viewport = { width: 1440, height: 900 };
  const app = new App(await browser.newPage({ viewport, serviceWorkers: 'block' }), site);
  // tsx wraps inner functions in a helper, which does not travel to the page with them.
  await app.page.addInitScript('window.__name = (inner) => inner');
  await app.page.addInitScript(timeTheElement, screen.first);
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

async function timeToOpen({ page, site }, { route, last }) {
  await page.goto(`${site}#/${route}?series=ZCH27-ZCK27&date=${DATE}`);
  const time = await page.evaluate(() => window.elementShown);
  await page.locator(last).first().waitFor();
  await page.goto('about:blank');
  return time;
}

/** The median time to open a screen with each store of prices. The stores take turns. */
async function openingTimes(screen, stores) {
  const server = await serve(BUILT_APP, 0);
  const browser = await chromium.launch(launchOptions());
  try {
    const apps = [];
    for (const prices of stores)
      apps.push(await browserWith(browser, addressOf(server), screen, prices));
    const times = apps.map(() => []);
    for (let round = 0; round < ROUNDS; round += 1)
      for (const [index, app] of apps.entries()) times[index].push(await timeToOpen(app, screen));
    return times.map((each) => quantile(each, 0.5));
  } finally {
    await browser.close();
    shutDown(server);
  }
}

export async function openingRows() {
  const today = seriesOn(DATE);
  const sixteenYears = storedCurves();
  const stores = [
    ['400,000 prices in series that have expired', storedPrices(PRICES, expiredSeriesOn), 1.25],
    [
      '400,000 prices in series that come and go, today’s too',
      storedPrices(PRICES, seriesOn),
      1.25,
    ],
    ['sixteen years of all six curves', sixteenYears, 1.25],
    ['400,000 prices, all in today’s series', storedPrices(PRICES, () => today), 1.5],
  ];
  const [empty, ...full] = await openingTimes(CHAIN, [
    undefined,
    ...stores.map(([, stored]) => stored),
  ]);
  const [oneDay, allYears] = await openingTimes(MARKET, [storedCurves(DATE), sixteenYears]);
  return [
    ...stores.map(([name, , bound], index) =>
      ratioRow(`The first chain with ${name}, against none`, full[index], empty, bound, 'ms'),
    ),
    ratioRow(
      'The Market screen with sixteen years of all six curves, against one day',
      allYears,
      oneDay,
      2,
      'ms',
    ),
  ];
}
