import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { serve } from '../../src/server/serve.ts';
import { SCREENS } from '../../src/state/link/view.ts';
import { CORN, storedDocument } from '../support/app.ts';
import { addressOf, BUILT_APP, shutDown } from '../support/site.ts';
import { startFirefox } from './firefox.ts';
import { startWebKit } from './webkit.ts';

// One short visit in each of the other two engines. It leaves a picture of every screen in RESULTS.

const RESULTS = join(import.meta.dirname, '../../test-results/browsers');

const FILES = {
  'prices.csv': 'date,instrument,settle\n2026-12-21,ZCH27,450\n2026-12-21,ZCK27,461.25\n',
  'positions.csv': 'account,instrument,quantity\nHedge,ZCH27,-31000\n',
};

const button = (name) => `//button[@aria-label="${name}" or normalize-space()="${name}"]`;
const linkTo = (screen) => `//nav[@aria-label="Screens"]//a[@href="#/${screen}"]`;

/** Runs in the page. */
function textAt(xpath) {
  const { FIRST_ORDERED_NODE_TYPE } = XPathResult;
  const found = document.evaluate(xpath, document, null, FIRST_ORDERED_NODE_TYPE).singleNodeValue;
  return found && found.textContent;
}

/** Runs in the page. */
function watchForFaults() {
  window.faults = [];
  addEventListener('error', ({ message }) => window.faults.push(message));
  addEventListener('unhandledrejection', ({ reason }) => window.faults.push(String(reason)));
  addEventListener('securitypolicyviolation', ({ blockedURI }) => window.faults.push(blockedURI));
}

/** Runs in the page. Charts and side panels arrive after the rest of a screen. */
async function isAtRest() {
  const state = () => document.body.innerHTML + performance.getEntriesByType('resource').length;
  const before = state();
  await new Promise((resolve) => setTimeout(resolve, 750));
  return state() === before;
}

describe.each([
  ['Firefox', startFirefox],
  ['WebKit', startWebKit],
])('%s', (name, start) => {
  let browser;
  let server;

  const text = (xpath) => expect.poll(() => browser.run(textAt, xpath), { message: xpath });
  const shown = (xpath) => text(xpath).not.toBeNull();
  const spread = () =>
    expect.poll(() => browser.run(() => document.querySelector('input[aria-label=Spread]')?.value));
  const address = () => expect.poll(() => browser.run(() => location.hash));

  async function click(xpath) {
    await shown(xpath);
    await browser.click(xpath);
  }

  async function open(route) {
    await browser.open('about:blank');
    await browser.open(`${addressOf(server)}#/${route}`);
    await browser.run(watchForFaults);
    await shown('//main');
  }

  async function importFile(file) {
    await click('//main//button[contains(., "Import") or contains(., "Use mine")]');
    await shown('//dialog//input[@type="file"]');
    await browser.chooseFile('//dialog//input[@type="file"]', join(RESULTS, file));
    await click('(//dialog//button)[last()][not(@disabled)]');
    await text('//dialog').toBeNull();
  }

  beforeAll(async () => {
    await mkdir(RESULTS, { recursive: true });
    for (const [file, lines] of Object.entries(FILES)) await writeFile(join(RESULTS, file), lines);
    server = await serve(BUILT_APP, 0);
    browser = await start({ width: 1440, height: 900 });
  });

  afterEach(async () => expect(await browser.run(() => window.faults)).toEqual([]));

  afterAll(async () => {
    shutDown(server);
    await browser?.close();
  });

  test('the chain shows, and a term is underlined and opens its meaning', async () => {
    await open(`chain?${CORN}`);
    await spread().toBe("−8'4");
    await shown('//*[@role="slider"][@aria-label="Strike of leg 1"]');
    await text('//*[@role="alert"][not(@hidden)]').toBeNull();

    const underline = await browser.run(() => {
      const style = getComputedStyle(document.querySelector('button[class*=term]'));
      return [style.textDecorationLine, style.textDecorationStyle];
    });
    expect(underline).toEqual(['underline', 'dotted']);
    await click('//button[contains(@class, "term")]');
    await expect
      .poll(() => browser.run(() => document.querySelector(':popover-open')?.textContent))
      .toMatch(/\w+ \w+/);
  });

  test('the first copy reaches the clipboard', async () => {
    await open(`chain?${CORN}`);
    await click(button('Export the chain'));
    await click(button('Copy for a spreadsheet'));
    await text('//*[@role="log"]').toContain('Copied.');

    await browser.run(() => {
      const pad = Object.assign(document.createElement('textarea'), { id: 'pad' });
      document.body.append(pad);
      pad.focus();
    });
    await browser.pressWithControl('v');
    await expect
      .poll(() => browser.run(() => document.getElementById('pad').value))
      .toMatch(/^-8\tput\t.*ZCH27-ZCK27/m);
  });

  test('imported prices and positions outlast a reload', async () => {
    await open('chain?series=ZCH27-ZCK27&date=2026-12-21');
    await importFile('prices.csv');
    await spread().toBe("−11'2");
    await click(linkTo('limits'));
    await importFile('positions.csv');
    await text('//main').toContain('−31,000');
    await expect.poll(() => browser.run(storedDocument, ['book'])).toContain('Hedge');
    if (name === 'WebKit') await text('//body').toContain('after seven days without a visit');

    await browser.reload();
    await browser.run(watchForFaults);
    await text('//main').toContain('−31,000');
    await click(linkTo('chain'));
    await spread().toBe("−11'2");
  });

  test.each(SCREENS)('the %s screen shows whole', async (screen) => {
    await open(`${screen}?${CORN}&draft=10:put:-8,-10:put:-12`);
    await shown(`${linkTo(screen)}[@aria-current]`);
    await shown('//main//section');
    await text('//main').not.toContain('Loading…');
    await expect.poll(() => browser.run(isAtRest)).toBe(true);
    await writeFile(join(RESULTS, `${name}-${screen}.png`), await browser.screenshot());

    await text('//main').not.toMatch(/could not be shown|NaN|undefined/);
    const overflow = () => document.documentElement.scrollWidth - innerWidth;
    expect(await browser.run(overflow)).toBeLessThanOrEqual(0);
  });

  test('the address keeps up with 120 quick steps of the date', async () => {
    await open('learn?date=2026-01-02');
    await browser.run(async () => {
      for (let step = 0; step < 120; step += 1) {
        document.querySelector('[aria-label="Next business day"]').click();
        // React draws a click's result in a microtask.
        await Promise.resolve();
      }
    });
    await click(linkTo('market'));
    // 24 weeks on, and then one more day for each of the five holidays among them.
    await address().toMatch(/^#\/market\?.*date=2026-06-26/);
  });
});
