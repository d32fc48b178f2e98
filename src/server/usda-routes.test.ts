import { once } from 'node:events';
import { get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { pdfOf, REPORT_TEXT } from '../files/testing/usda-report.ts';
import { serve } from './serve.ts';
import { standIn } from './testing/stand-in.ts';
import { usdaRoutes } from './usda-routes.ts';

const PDF = pdfOf(REPORT_TEXT);
const OF_THE_PAGE = { 'Spreadboard-Relay': '1' };
const sendPdf = (response) => response.end(PDF);
const redirect = (response, location) => response.writeHead(302, { location }).end();

async function start(answer, limits) {
  const usda = await standIn(answer);
  const server = await serve(import.meta.dirname, 0, usdaRoutes(usda.url, limits));
  onTestFinished(() => {
    usda.close();
    server.close();
  });
  const { port } = server.address();
  async function ask(headers = OF_THE_PAGE, path = '/usda/report') {
    const sent = get({ host: '127.0.0.1', port, path, headers, agent: false });
    const [response] = await once(sent, 'response');
    return { status: response.statusCode, body: await buffer(response) };
  }
  return { usda, ask, port };
}

test('the report is fetched when the page asks, from the one address', async () => {
  const { usda, ask, port } = await start(sendPdf);
  expect(usda.asked).toEqual([]);
  const headers = { ...OF_THE_PAGE, origin: `http://127.0.0.1:${port}` };
  expect(await ask(headers, '/usda/report?url=/other.pdf')).toEqual({ status: 200, body: PDF });
  expect(usda.asked).toEqual(['/report.pdf']);
});

test.each([
  ['an image or a link on another site', {}],
  ['another site’s script', { ...OF_THE_PAGE, origin: 'https://example.test' }],
  ['a page on another port', { ...OF_THE_PAGE, origin: 'http://127.0.0.1:1' }],
  ['a sandboxed page', { ...OF_THE_PAGE, origin: 'null' }],
  ['another name for this machine', { ...OF_THE_PAGE, host: 'example.test' }],
])('%s is refused, and nothing is fetched', async (_, headers) => {
  const { usda, ask } = await start(sendPdf);
  expect([(await ask(headers)).status, usda.asked]).toEqual([403, []]);
});

test('a redirect is followed within the host, and not to another', async () => {
  const { usda, ask } = await start((response, { url }) =>
    url === '/moved.pdf' ? sendPdf(response) : redirect(response, 'moved.pdf'),
  );
  expect((await ask()).body).toEqual(PDF);

  const other = await standIn(sendPdf);
  onTestFinished(other.close);
  usda.answer = (response) => redirect(response, other.url.href);
  expect(String((await ask()).body)).toContain(`redirected to ${other.url.origin}`);
  expect(other.asked).toEqual([]);
});

test.each([
  ['a fault of the server', (response) => response.writeHead(503).end(), 2],
  ['a lost connection', (response) => response.destroy(), 2],
  ['a missing report', (response) => response.writeHead(404).end(), 1],
])('after %s, USDA has been asked the right number of times', async (_, answer, times) => {
  const { usda, ask } = await start(answer);
  await ask();
  expect(usda.asked).toHaveLength(times);
});

test('the second attempt can bring the report', async () => {
  const { usda, ask } = await start((response) => {
    usda.answer = sendPdf;
    response.destroy();
  });
  expect(await ask()).toEqual({ status: 200, body: PDF });
});

const SIX_MEGABYTES = Buffer.concat([PDF, Buffer.alloc(6 * 1024 * 1024)]);

test.each([
  ['status 503', (response) => response.writeHead(503).end()],
  ['not a PDF', (response) => response.end('<h1>Down for maintenance</h1>')],
  ['not a PDF', (response) => response.writeHead(204).end()],
  ['too many times', (response) => redirect(response, '/report.pdf')],
  ['limit of 5 MB', (response) => response.end(SIX_MEGABYTES)],
  [
    'limit of 5 MB',
    (response) =>
      response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(SIX_MEGABYTES)),
  ],
  ['could not be reached', (response) => response.destroy()],
])('a failure is put in words: %s (%#)', async (words, answer) => {
  const { status, body } = await (await start(answer)).ask();
  expect([status, String(body)]).toEqual([502, expect.stringContaining(words)]);
});

test.each([
  ['no reply', () => undefined],
  ['a reply that never ends', (response) => response.write(PDF)],
])('%s runs into the time-out', async (_, answer) => {
  const { ask } = await start(answer, { seconds: 0.1, megabytes: 5 });
  expect(String((await ask()).body)).toContain('within 0.1 seconds');
});
