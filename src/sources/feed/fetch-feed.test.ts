import { once } from 'node:events';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { expect, onTestFinished, test } from 'vitest';
import { fetchFeed } from './fetch-feed.ts';

const MEGABYTE = Buffer.alloc(2 ** 20, '0');

async function fetchFrom(answer) {
  const server = createServer((_, response) => answer(response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return fetchFeed(`http://127.0.0.1:${server.address().port}/`, new AbortController().signal);
}

test('a reply in several parts is read whole', async () => {
  const reply = await fetchFrom((response) => Readable.from(['ZCH27,', '452.25']).pipe(response));
  expect(await reply.text()).toBe('ZCH27,452.25');
});

test.each([
  ['does not give', {}],
  ['gives', { 'Content-Length': 300 * MEGABYTE.length }],
])('a reply of 300 MB that %s its length is cut off by the limit', async (_, headers) => {
  let sent = 0;
  let closed;
  function* megabytes() {
    for (; sent < 300; sent += 1) yield MEGABYTE;
  }
  await expect(
    fetchFrom((response) => {
      closed = once(response, 'close');
      Readable.from(megabytes(), { highWaterMark: 1 }).pipe(response.writeHead(200, headers));
    }),
  ).rejects.toThrow('over the limit of 50 MB');
  await closed;
  // The sockets' buffers hold some more than was read.
  expect(sent).toBeLessThan(100);
});

test('a reply that breaks off is a failure, and not a short file', async () => {
  await expect(
    fetchFrom((response) => response.write('ZCH27,45', () => response.destroy())),
  ).rejects.toThrow('could not be reached');
});
