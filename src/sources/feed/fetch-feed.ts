import { MOST_BYTES, TOO_LARGE } from '../../files/grid/table.ts';

const TIMEOUT_SECONDS = 15;

/** Stops at the limit, since a reply may give no length, or only its compressed one. */
async function bodyOf(response: Response, interrupted: () => never): Promise<Blob> {
  if (Number(response.headers.get('Content-Length')) > MOST_BYTES) throw new Error(TOO_LARGE);
  const reader = response.body?.getReader();
  const parts: BlobPart[] = [];
  let size = 0;
  for (;;) {
    const part = (await reader?.read().catch(interrupted))?.value;
    if (!part) return new Blob(parts);
    size += part.length;
    if (size > MOST_BYTES) throw new Error(TOO_LARGE);
    parts.push(part);
  }
}

/** The feed's reply. Any error's message is for the user. */
export async function fetchFeed(url: string, cancel: AbortSignal): Promise<Blob> {
  const stop = new AbortController();
  const timer = setTimeout(() => stop.abort(), TIMEOUT_SECONDS * 1000);
  const unreachable = (): never => {
    throw new Error(
      stop.signal.aborted
        ? `The server did not answer within ${TIMEOUT_SECONDS} seconds.`
        : 'The server could not be reached, or does not let this page read it (CORS).',
    );
  };
  try {
    const response = await fetch(url, {
      signal: AbortSignal.any([cancel, stop.signal]),
      cache: 'no-store',
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
    }).catch(unreachable);
    if (!response.ok) throw new Error(`The server answered with status ${response.status}.`);
    return await bodyOf(response, unreachable);
  } finally {
    clearTimeout(timer);
    // A reply that was refused would otherwise go on downloading.
    stop.abort();
  }
}
