import { once } from 'node:events';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { RELAY_PATHS } from '../sources/databento/relay.ts';
import { KeyStore } from './databento-key.ts';
import { databentoRoutes } from './databento-routes.ts';
import { serve } from './serve.ts';
import { HEADERS } from './testing/databento-records.ts';
import { databentoStandIn, KEY } from './testing/databento-stand-in.ts';
import { emptyEnvironment } from './testing/run.ts';

const OF_THE_PAGE = { 'Spreadboard-Relay': '1' };
const BUY = 'timeseries.get_range';
const CORN = { id: 'corn', from: '2026-12-01', to: '2026-12-10' };
const JOB = { futures: [CORN], options: [] };
const ORDER = { job: JOB, agreedCost: 1 };

async function start(variables = { DATABENTO_API_KEY: KEY }, settings = {}) {
  const vendor = await databentoStandIn();
  const environment = { ...(await emptyEnvironment()), ...variables };
  const keys = new KeyStore(environment);
  const routes = databentoRoutes({ baseUrl: vendor.url, maxCost: 5, keys, ...settings });
  const server = await serve(import.meta.dirname, 0, routes);
  onTestFinished(() => {
    vendor.close();
    server.closeAllConnections();
    server.close();
  });
  const send = (path, body, options) =>
    fetch(`http://127.0.0.1:${server.address().port}/${path}`, {
      method: 'POST',
      headers: OF_THE_PAGE,
      body: JSON.stringify(body),
      ...options,
    });
  async function ask(path, body = {}, options = {}) {
    const response = await send(path, body, options);
    const text = await response.text();
    expect(text).not.toContain(KEY);
    return {
      status: response.status,
      text,
      last: () => JSON.parse(text.trim().split('\n').at(-1)),
    };
  }
  return { vendor, environment, ask, send };
}

test('a pasted key is tested and held in memory, and a wrong one is not kept', async () => {
  const { ask, environment } = await start({});
  const wrong = await ask(RELAY_PATHS.setKey, { key: 'db-wrong-key', isRemembered: true });
  expect(wrong.text).toContain('did not accept the key');
  expect((await ask(RELAY_PATHS.price, JOB)).text).toContain('has no key');

  const set = await ask(RELAY_PATHS.setKey, { key: ` ${KEY}\n`, isRemembered: false });
  expect(set.last()).toEqual({ key: 'memory', maxCost: 5 });
  expect(await readdir(environment.XDG_CONFIG_HOME)).toEqual([]);
});

test('a remembered key is in a file that only its user can read, until it is forgotten', async () => {
  const { ask, environment } = await start({});
  await ask(RELAY_PATHS.setKey, { key: KEY, isRemembered: true });
  const file = join(environment.XDG_CONFIG_HOME, 'spreadboard/databento-key');
  if (process.platform !== 'win32') expect((await stat(file)).mode & 0o777).toBe(0o600);
  expect(await new KeyStore(environment).current()).toEqual({ key: KEY, from: 'file' });

  expect((await ask(RELAY_PATHS.forgetKey)).last()).toEqual({ maxCost: 5 });
  expect(await new KeyStore(environment).current()).toBeUndefined();
});

test.each([
  ['a form on another site', {}],
  ['another site’s script', { ...OF_THE_PAGE, origin: 'https://example.test' }],
  ['a page on another port', { ...OF_THE_PAGE, origin: 'http://127.0.0.1:1' }],
])('%s is refused by every route', async (_, headers) => {
  const { ask, vendor } = await start();
  for (const path of Object.values(RELAY_PATHS))
    expect((await ask(path, ORDER, { headers })).status).toBe(403);
  expect(vendor.calls).toEqual([]);
});

test.each([
  { ...JOB, symbols: 'ALL_SYMBOLS' },
  { ...JOB, futures: [{ ...CORN, id: 'ALL_SYMBOLS' }] },
  { ...JOB, futures: [{ ...CORN, to: '2026-11-30' }] },
  { ...JOB, futures: [{ ...CORN, from: 'yesterday' }] },
  { ...JOB, options: [{ ...CORN, id: 'soybean-corn' }] },
  KEY,
])('the page can name only products and dates (%#)', async (job) => {
  const { ask, vendor } = await start();
  expect([(await ask(RELAY_PATHS.download, { ...ORDER, job })).status, vendor.calls]).toEqual([
    400,
    [],
  ]);
});

test('pricing, an empty job and a job over either limit buy nothing', async () => {
  const { ask, vendor } = await start(undefined, { maxCost: 2 });
  vendor.dollarsPerDay = 0.125;
  // From 1 December until the second business day after the 10th, which is the 14th.
  expect((await ask(RELAY_PATHS.price, JOB)).last()).toMatchObject({
    futures: 14 * 0.125,
    requests: 1,
  });
  expect((await ask(RELAY_PATHS.download, ORDER)).text).toContain('the $1.00 that you allowed');
  vendor.dollarsPerDay = 1;
  expect((await ask(RELAY_PATHS.download, { ...ORDER, agreedCost: 99 })).text).toContain(
    'limit of $2.00',
  );
  await ask(RELAY_PATHS.download, { ...ORDER, job: { futures: [], options: [] } });
  expect(vendor.billed()).toEqual([]);
});

test.each([
  ['before its first byte', () => undefined],
  ['in the middle', (response) => response.write(`${HEADERS.statistics}\n`)],
])('a reply that stalls %s is given up, and not asked for again', async (_, answer) => {
  const { ask, vendor } = await start(undefined, { waitSeconds: 1 });
  vendor.instead[BUY] = answer;
  expect((await ask(RELAY_PATHS.download, ORDER)).last().failure).toContain('stalled');
  expect(vendor.billed()).toHaveLength(1);
});

test('one download runs at a time, and it ends when its page stops listening', async () => {
  const { ask, send, vendor } = await start();
  let hungUp;
  vendor.instead[BUY] = (response) => (hungUp = once(response, 'close'));
  const stop = new AbortController();
  const years = { futures: [{ ...CORN, from: '2024-01-02' }], options: [] };
  await send(RELAY_PATHS.download, { ...ORDER, job: years }, { signal: stop.signal });
  await vi.waitUntil(() => hungUp !== undefined, 10_000);
  expect((await ask(RELAY_PATHS.download, ORDER)).text).toContain('Another download is running');

  stop.abort();
  await hungUp;
  vendor.instead = {};
  await vi.waitUntil(async () => (await ask(RELAY_PATHS.download, ORDER)).status === 200, 10_000);
  expect(vendor.billed().map(({ start: time }) => time.slice(0, 10))).toEqual([
    '2024-01-02',
    CORN.from,
  ]);
});
