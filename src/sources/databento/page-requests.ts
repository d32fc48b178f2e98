// What the page asks of the `spreadboard` command. The command's side is in server/databento-routes.ts.

import { addDays } from '../../engine/calendar/iso-date.ts';
import { askCommand, noAnswer } from '../relay.ts';
import type { Delivery, UpdateRequest } from '../source.ts';
import { readChoices } from './choices.ts';
import type { Job } from './job.ts';
import { updateJob } from './missing-days.ts';
import {
  type DownloadEvent,
  type DownloadOrder,
  type JobPrice,
  RELAY_PATHS,
  type RelayStatus,
} from './relay.ts';

/** After a longer pause an update brings only the latest days, and the form offers the rest. */
const LONGEST_UPDATE_DAYS = 366;

async function ask<Reply>(path: string, body: object, signal?: AbortSignal): Promise<Reply> {
  const response = await askCommand(path, signal, body);
  return (await response.json().catch(noAnswer)) as Reply;
}

export const askStatus = (): Promise<RelayStatus> => ask(RELAY_PATHS.status, {});

/** The command tests the key with a free call, and keeps it only if that succeeds. */
export const giveKey = (key: string, isRemembered: boolean): Promise<RelayStatus> =>
  ask(RELAY_PATHS.setKey, { key, isRemembered });

export const forgetKey = (): Promise<RelayStatus> => ask(RELAY_PATHS.forgetKey, {});

/** It costs nothing. */
export const askPrice = (job: Job, signal: AbortSignal): Promise<JobPrice> =>
  ask(RELAY_PATHS.price, job, signal);

/**
 * Takes in a reply as fast as it comes, however slowly it is used. When a fetch is stopped, a browser
 * drops what has not been read, and the user has already paid for that.
 */
function readAhead({ body }: Response): ReadableStream<BufferSource> {
  const reader = body?.getReader();
  const nextPart = async () => (await reader?.read().catch(() => undefined))?.value;
  return new ReadableStream({
    async start(queue) {
      for (let part = await nextPart(); part; part = await nextPart()) queue.enqueue(part);
      queue.close();
    },
  });
}

async function* eventsIn(response: Response): AsyncGenerator<DownloadEvent> {
  const reader = readAhead(response).pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const lines = (unfinished + part.value).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines) yield JSON.parse(line) as DownloadEvent;
  }
}

/** Databento bills this, and the command goes on buying until `signal` is aborted. */
export async function* buy(order: DownloadOrder, signal: AbortSignal): AsyncGenerator<Delivery> {
  for await (const event of eventsIn(await askCommand(RELAY_PATHS.download, signal, order))) {
    if (event.type === 'progress') yield event;
    if (event.type === 'prices') yield { type: 'file', file: new File([event.csv], 'prices.csv') };
    if (event.type !== 'end') continue;
    for (const problem of event.problems) yield { type: 'problem', problem };
    if (event.failure) throw new Error(event.failure);
    return;
  }
  noAnswer();
}

export async function* fetchUpdate(request: UpdateRequest): AsyncGenerator<Delivery> {
  const { today, storedSince, signal } = request;
  const choices = readChoices(request.choices, today);
  const stored = await storedSince(addDays(today, -LONGEST_UPDATE_DAYS));
  yield* buy({ job: updateJob(choices, stored, today), agreedCost: choices.updateLimit }, signal);
}
