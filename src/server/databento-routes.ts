import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import * as v from 'valibot';
import { DatabentoClient } from '../sources/databento/client.ts';
import { formatCost } from '../sources/databento/cost.ts';
import { download } from '../sources/databento/download.ts';
import { DatabentoError } from '../sources/databento/failures.ts';
import { JOB } from '../sources/databento/job.ts';
import { priceJob, refuseIfOver, totalOf } from '../sources/databento/pricing.ts';
import { type JobPrice, RELAY_PATHS, type RelayStatus } from '../sources/databento/relay.ts';
import { checkedKey, type KeyStore } from './databento-key.ts';
import { relayRoute } from './relay-route.ts';
import { type Route, type Routes, sendText } from './routes.ts';

export interface DatabentoSettings {
  readonly baseUrl: URL;
  /** The most that one job may cost, in dollars. */
  readonly maxCost: number;
  readonly keys: KeyStore;
  readonly waitSeconds?: number;
}

/** The longest request holds the stored futures of all the years whose options are wanted. */
const MOST_BYTES = 30_000_000;

const NOTHING = v.strictObject({});
const NEW_KEY = v.strictObject({ key: v.string(), isRemembered: v.boolean() });
const ORDER = v.strictObject({ job: JOB, agreedCost: v.pipe(v.number(), v.minValue(0)) });

/** Gives nothing for a body that is too long, but reads it to its end so that a reply can follow. */
async function bodyOf(request: IncomingMessage): Promise<string | undefined> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const part of request as AsyncIterable<Buffer>) {
    size += part.length;
    if (size <= MOST_BYTES) parts.push(part);
  }
  return size <= MOST_BYTES ? Buffer.concat(parts).toString() : undefined;
}

/** `answer` gets the checked body, and a signal that is aborted when the page stops listening. */
function jsonRoute<Body>(
  schema: v.GenericSchema<unknown, Body>,
  answer: (
    body: Body,
    cancel: AbortSignal,
    response: ServerResponse,
  ) => Promise<object | undefined>,
): Route {
  return relayRoute(async (request, response) => {
    const cancel = new AbortController();
    response.once('close', () => cancel.abort());
    try {
      const body = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), await bodyOf(request));
      if (!body.success) {
        // The reason is not given, since it would quote the body, and that may hold the key.
        sendText(response, 400, 'The request was not understood.');
        return;
      }
      const reply = await answer(body.output, cancel.signal, response);
      if (reply) response.setHeader('Content-Type', 'application/json').end(JSON.stringify(reply));
    } catch (error) {
      if (error instanceof DatabentoError) sendText(response, 422, error.message);
      else if (!cancel.signal.aborted) throw error;
    }
  });
}

async function* asLines(events: AsyncIterable<object>): AsyncGenerator<string> {
  for await (const event of events) yield `${JSON.stringify(event)}\n`;
}

/** Lets the page give a key, see the price of a job and download it. */
export function databentoRoutes({ maxCost, keys, ...address }: DatabentoSettings): Routes {
  let isDownloading = false;

  const status = async (): Promise<RelayStatus> => ({ key: (await keys.current())?.from, maxCost });

  async function clientFor(cancel: AbortSignal): Promise<DatabentoClient> {
    const held = await keys.current();
    if (held) return new DatabentoClient({ ...address, key: held.key }, cancel);
    throw new DatabentoError('The spreadboard command has no key. Paste yours under Sources.');
  }

  const setKey = jsonRoute(NEW_KEY, async ({ key: text, isRemembered }, cancel) => {
    const key = checkedKey(text, 'That');
    await new DatabentoClient({ ...address, key }, cancel).availableRange();
    await keys.set(key, isRemembered);
    return status();
  });

  const price = jsonRoute(JOB, async (job, cancel): Promise<JobPrice> => {
    const { futures, options, problems } = await priceJob(await clientFor(cancel), job);
    const requests = futures.length + 2 * options.length;
    return { futures: totalOf(futures), options: totalOf(options), requests, problems };
  });

  const buy = jsonRoute(ORDER, async ({ job, agreedCost }, cancel, response) => {
    // Two tabs would otherwise each pay for the same days.
    if (isDownloading)
      throw new DatabentoError(
        'Another download is running, perhaps in another tab. Try again once it has finished.',
      );
    isDownloading = true;
    try {
      const client = await clientFor(cancel);
      const priced = await priceJob(client, job);
      refuseIfOver(
        priced.dollars,
        maxCost,
        `the command’s limit of ${formatCost(maxCost)}`,
        'Choose less, or start the command with a higher --max-cost.',
      );
      refuseIfOver(
        priced.dollars,
        agreedCost,
        `the ${formatCost(agreedCost)} that you allowed`,
        'You can see the price and download it under Sources.',
      );
      response.setHeader('Content-Type', 'application/x-ndjson');
      await pipeline(asLines(download(client, priced)), response);
      return undefined;
    } finally {
      isDownloading = false;
    }
  });

  return {
    [`POST /${RELAY_PATHS.status}`]: jsonRoute(NOTHING, status),
    [`POST /${RELAY_PATHS.setKey}`]: setKey,
    [`POST /${RELAY_PATHS.forgetKey}`]: jsonRoute(NOTHING, () => keys.forget().then(status)),
    [`POST /${RELAY_PATHS.price}`]: price,
    [`POST /${RELAY_PATHS.download}`]: buy,
  };
}
