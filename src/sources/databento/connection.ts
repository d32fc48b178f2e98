import { DatabentoError, failureOf, PassingFailure } from './failures.ts';

export interface Account {
  /** The address of the API, ending in a slash. */
  readonly baseUrl: URL;
  readonly key: string;
  /** How long to wait for the first byte of a reply, and then for each further part. */
  readonly waitSeconds?: number;
}

export interface Reply {
  readonly headers: Headers;
  /** The body as it arrives. It must be read, since that is what closes the connection. */
  readonly parts: AsyncIterable<string>;
}

/** The same time-out as the official client's. */
const WAIT_SECONDS = 100;

/** For replies that are read whole. The longest lists the options of a month, in a few megabytes. */
const MOST_CHARACTERS = 30_000_000;

export async function wholeText(parts: AsyncIterable<string>): Promise<string> {
  let text = '';
  for await (const part of parts) {
    text += part;
    if (text.length > MOST_CHARACTERS)
      throw new DatabentoError('Databento’s reply was far longer than any that was expected.');
  }
  return text;
}

/** Removes the key from any text of Databento's before that text is shown. */
export const withoutKey = (text: string, { key }: Account): string =>
  text.replaceAll(key, '[your key]').replaceAll(btoa(`${key}:`), '[your key]');

/**
 * Sends one request, once. This is the only place where the key leaves the command. It throws a
 * `DatabentoError` for anything but a success, or the reason of `cancel` once that is aborted.
 */
export async function send(
  account: Account,
  method: 'GET' | 'POST',
  call: string,
  fields: Readonly<Record<string, string>>,
  cancel: AbortSignal,
): Promise<Reply> {
  const { baseUrl, key, waitSeconds = WAIT_SECONDS } = account;
  const hangUp = new AbortController();

  async function patiently<Value>(step: Promise<Value>, failure: string): Promise<Value> {
    const timer = setTimeout(() => hangUp.abort(), waitSeconds * 1000);
    try {
      return await step;
    } catch {
      cancel.throwIfAborted();
      throw hangUp.signal.aborted
        ? new DatabentoError(`Databento stalled: it sent nothing for ${waitSeconds} seconds.`)
        : new PassingFailure(failure);
    } finally {
      clearTimeout(timer);
    }
  }

  async function* partsOf({ body }: Response): AsyncGenerator<string> {
    const reader = (body as ReadableStream<Uint8Array> | null)?.getReader();
    const decoder = new TextDecoder();
    try {
      while (reader) {
        const { value } = await patiently(reader.read(), 'Databento’s reply broke off.');
        if (!value) return;
        yield decoder.decode(value, { stream: true });
      }
    } finally {
      // A reply that is abandoned would otherwise go on downloading.
      hangUp.abort();
    }
  }

  const form = new URLSearchParams(fields);
  const url = new URL(method === 'GET' ? `./${call}?${form.toString()}` : `./${call}`, baseUrl);
  const response = await patiently(
    fetch(url, {
      method,
      body: method === 'POST' ? form : undefined,
      headers: {
        Authorization: `Basic ${btoa(`${key}:`)}`,
        Accept: 'application/json',
        'User-Agent': 'Spreadboard',
      },
      redirect: 'manual',
      signal: AbortSignal.any([cancel, hangUp.signal]),
    }),
    `Databento could not be reached at ${baseUrl.host}. Check your connection.`,
  );
  if (response.ok) return { headers: response.headers, parts: partsOf(response) };
  const body = await wholeText(partsOf(response)).catch(() => '');
  throw failureOf(response, withoutKey(body, account));
}
