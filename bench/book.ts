import { chromium } from '@playwright/test';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { App, isAtRest } from '../e2e/support/app.ts';
import { launchOptions } from '../e2e/support/browser.ts';
import { addressOf, BUILT_APP, shutDown } from '../e2e/support/site.ts';
import { bookDay } from '../src/engine/book/book-day.ts';
import { bookPositions } from '../src/engine/book/book-positions.ts';
import { atRisk, bookValue } from '../src/engine/book/book-value.ts';
import { changeByMove, gridAxes } from '../src/engine/book/curve-move.ts';
import { heldMonths } from '../src/engine/book/held-months.ts';
import { bookOn } from '../src/engine/book/held-book.ts';
import { totalChangeIn } from '../src/engine/book/scenario-change.ts';
import { standardStresses } from '../src/engine/book/stresses.ts';
import { range } from '../src/engine/collections.ts';
import { underScenario } from '../src/engine/valuation/scenario.ts';
import { snapshotOf } from '../src/engine/valuation/snapshot.ts';
import { textFile } from '../src/files/testing/saved-files.ts';
import { readMarket, readPositions } from '../src/index.ts';
import { serve } from '../src/server/serve.ts';
import { quantile, ratioRow, sideBySide } from './timing.ts';

const DATE = '2026-12-21';
const MONTHS = ['ZCH27', 'ZCK27', 'ZCN27', 'ZCU27', 'ZCZ27', 'ZCH28'];
const TRADE_DAYS = ['2026-12-15', '2026-12-16', '2026-12-17', '2026-12-18', DATE];
const ROWS = 10_000;
const LONGEST_MS = 100;
const ROUNDS = 5;

const PRICES = [
  'date,instrument,settle',
  ...['2026-12-18', DATE].flatMap((date, day) =>
    MONTHS.map((month, index) => `${date},${month},${450 + day + 8 * index}`),
  ),
].join('\n');

/** Five series with 20 strikes of calls and puts each. */
const INSTRUMENTS = range(0, 199).map((index) => {
  const pair = index % 5;
  const strike = (Math.floor(index / 10) % 20) - 18;
  return `${MONTHS[pair]}-${MONTHS[pair + 1]},${Math.floor(index / 5) % 2 ? 'put' : 'call'},${strike}`;
});

/** In 20 accounts, with each instrument bought and sold at up to 40 prices on five days. */
const bookOf = (rows) =>
  [
    'account,instrument,right,strike,quantity,price,traded',
    ...range(0, rows - 1).map((index) => {
      const round = Math.floor(index / INSTRUMENTS.length);
      return `A${round % 20},${INSTRUMENTS[index % INSTRUMENTS.length]},${(index % 7) - 3 || 4},${(1 + (round % 40)) / 8},${TRADE_DAYS[round % TRADE_DAYS.length]}`;
    }),
  ].join('\n');

/** From the rows on, with nothing remembered from an earlier run. */
function gridAndStresses(positions, market) {
  const snapshot = snapshotOf({ market, date: DATE });
  const nets = bookPositions(bookOn(positions, DATE, { market }).ledgers);
  const held = atRisk(bookValue(bookDay(snapshot, nets), nets));
  for (const curve of heldMonths(held, DATE).values()) {
    const { levels, spreads } = gridAxes(snapshot, curve[0]);
    for (const level of levels)
      for (const spread of spreads)
        changeByMove(snapshot, held, curve, { level, spread, days: 0, volScale: 1 });
  }
  for (const { scenario } of standardStresses(snapshot, held))
    totalChangeIn(underScenario(snapshot, scenario), held);
}

async function engineRow() {
  const { market } = await readMarket([textFile(PRICES)]);
  const books = await Promise.all(
    [10 * ROWS, ROWS].map((rows) => readPositions([textFile(bookOf(rows))])),
  );
  const jobs = books.map(
    ({ positions }) =>
      () =>
        gridAndStresses(positions, market),
  );
  const [many, few] = await sideBySide(jobs, 5);
  return ratioRow(
    'The grid and stresses of 100,000 rows, against 10,000 rows',
    many,
    few,
    10,
    'ms',
  );
}

/** The longest task that the page runs while some work is done and has settled, in its thread's CPU time. */
async function longestTask(browser, page, work) {
  await browser.startTracing(page, { categories: ['toplevel', '__metadata'] });
  await work();
  await page.waitForFunction(isAtRest, undefined, { polling: 500 });
  await page.waitForTimeout(1000);
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const threads = traceEvents.filter(({ args }) => args?.name === 'CrRendererMain');
  return traceEvents
    .filter((event) => threads.some(({ pid, tid }) => pid === event.pid && tid === event.tid))
    .reduce((longest, { tdur = 0 }) => Math.max(longest, tdur / 1000), 0);
}

const steps = (app, page, file) => ({
  async importing() {
    await app.button('Import positions').click();
    await app.dialog.locator('input[type=file]').setInputFiles(file);
    await app.button('Add 10,000 trades').click();
    await app.region('Stresses').waitFor();
  },
  async 'removing a row'() {
    await app
      .button(/^Edit /)
      .first()
      .click();
    await app
      .button(/^Remove ZC/, app.dialog)
      .first()
      .click();
    await app.button('Close').click();
  },
  'opening a cell': () => page.getByRole('grid').getByRole('button').first().click(),
  'grouping by account': () => app.button('By account').click(),
  'opening Limits': () => app.goTo('Limits').then(() => app.region('Timeline').waitFor()),
  'opening Settle': () => app.goTo('Settle').then(() => app.button('My book').click()),
  'opening Chain': () => app.goTo('Chain').then(() => app.headroom.waitFor()),
  'opening Book': () => app.goTo('Book').then(() => app.region('Stresses').waitFor()),
  'sorting by profit': () => app.button('Open profit', app.region('Positions')).click(),
  filtering: () => page.getByRole('searchbox').fill('a1'),
  async 'importing over it'() {
    await app.button('Import').click();
    await app.dialog.locator('input[type=file]').setInputFiles(file);
    await app.text('Positions on the trade date').waitFor();
    await app.button('Import 10,000 trades').click();
  },
  reloading: () => page.reload().then(() => app.region('Stresses').waitFor()),
});

/** A browser that has prices and no book. */
async function openBook(browser, site) {
  const viewport = { width: 1440, height: 900 };
  const page = await browser.newPage({ viewport, serviceWorkers: 'block' });
  const app = new App(page, site);
  await app.open(`market?date=${DATE}`);
  await app.import(PRICES);
  await app.goTo('Book');
  return { page, app };
}

/** Each step's longest task. */
async function walkThrough(browser, site, file) {
  const { page, app } = await openBook(browser, site);
  const longest = {};
  for (const [name, work] of Object.entries(steps(app, page, file)))
    longest[name] = await longestTask(browser, page, work);
  await page.close();
  return longest;
}

/** Runs in the page. Records whether the screen ever says “Working…”. */
function watchForWorking() {
  const main = document.querySelector('main');
  new MutationObserver(() => {
    window.saidWorking ||= main.textContent.includes('Working…');
  }).observe(main, { childList: true, subtree: true });
}

/** From accepting an import until the Book screen has all its figures. */
async function timeToValue(browser, site, file) {
  const { page, app } = await openBook(browser, site);
  await app.button('Import positions').click();
  await app.dialog.locator('input[type=file]').setInputFiles(file);
  const accept = app.button(/^Add [\d,]+ trades/);
  await accept.waitFor();
  await page.evaluate(watchForWorking);
  const start = performance.now();
  await accept.click();
  await app.region('Stresses').waitFor();
  await page.waitForFunction(isAtRest);
  const ms = performance.now() - start;
  const saidWorking = await page.evaluate(() => window.saidWorking);
  await page.close();
  return { ms, saidWorking };
}

function growthRow(many, few) {
  const row = ratioRow(
    'The Book screen with 100,000 rows, against 10,000 rows',
    many.ms,
    few.ms,
    10,
    'ms',
  );
  return {
    ...row,
    target: `${row.target}, and it says that it is working`,
    holds: row.holds && many.saidWorking,
  };
}

function taskRow(name, times) {
  const median = quantile(times, 0.5);
  return {
    work: `The page’s longest task with 10,000 rows in 200 instruments: ${name}`,
    measured: `${median.toFixed(0)} ms, at worst ${Math.max(...times).toFixed(0)}`,
    target: `${LONGEST_MS} ms`,
    holds: median <= LONGEST_MS,
  };
}

async function pageRows() {
  const server = await serve(BUILT_APP, 0);
  const browser = await chromium.launch(launchOptions());
  // Given as bytes, the file would be decoded in the page, and that would be the longest task.
  const folder = mkdtempSync(join(tmpdir(), 'spreadboard-'));
  const file = join(folder, 'book.csv');
  try {
    writeFileSync(file, bookOf(ROWS));
    const rounds = [];
    while (rounds.length < ROUNDS) rounds.push(await walkThrough(browser, addressOf(server), file));
    const tasks = Object.keys(rounds[0]).map((name) =>
      taskRow(
        name,
        rounds.map((round) => round[name]),
      ),
    );
    const few = await timeToValue(browser, addressOf(server), file);
    writeFileSync(file, bookOf(10 * ROWS));
    return [...tasks, growthRow(await timeToValue(browser, addressOf(server), file), few)];
  } finally {
    await browser.close();
    shutDown(server);
    rmSync(folder, { recursive: true });
  }
}

export const bookRows = async () => [await engineRow(), ...(await pageRows())];
