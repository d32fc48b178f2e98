import { setTimeout as pause } from 'node:timers/promises';
import { fail, ok, type Result } from '../engine/result.ts';
import { isPdf } from '../files/grid/is-pdf.ts';
import { ATTEMPTS, TIMEOUT_SECONDS } from '../sources/usda/relay.ts';

export interface FetchLimits {
  readonly seconds: number;
  readonly megabytes: number;
}

const LIMITS: FetchLimits = { seconds: TIMEOUT_SECONDS, megabytes: 5 };
const PAUSE_MS = 500;
const MOST_REDIRECTS = 5;
const BYTES_PER_MEGABYTE = 1024 * 1024;

/** A failure that may not happen on a second attempt. */
class PassingFailure extends Error {}

/** A redirect is followed only within the same host, and never from https to http. */
const mayFollow = (from: URL, to: URL): boolean =>
  to.host === from.host && (to.protocol === from.protocol || to.protocol === 'https:');

async function lastResponse(
  url: URL,
  signal: AbortSignal,
  redirects = 0,
): Promise<Result<Response>> {
  const response = await fetch(url, {
    signal,
    redirect: 'manual',
    headers: { Accept: 'application/pdf', 'User-Agent': 'Spreadboard' },
  });
  const location = response.headers.get('Location');
  if (response.ok) return ok(response);
  if (response.status >= 500 || response.status === 429)
    throw new PassingFailure(`answered with status ${response.status}`);
  if (response.status >= 400 || location === null || !URL.canParse(location, url.href))
    return fail(`answered with status ${response.status}`);
  const next = new URL(location, url);
  if (!mayFollow(url, next)) return fail(`redirected to ${next.origin}, which is not followed`);
  if (redirects === MOST_REDIRECTS) return fail('redirected too many times');
  return lastResponse(next, signal, redirects + 1);
}

/** Counts the bytes as they come, since a reply may give no length, or only its compressed one. */
async function pdfIn({ body }: Response, megabytes: number): Promise<Result<Buffer>> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const part of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += part.length;
    if (size > megabytes * BYTES_PER_MEGABYTE)
      return fail(`sent more than the limit of ${megabytes} MB`);
    parts.push(part);
  }
  const bytes = Buffer.concat(parts);
  return isPdf(bytes) ? ok(bytes) : fail('sent something that is not a PDF, such as an error page');
}

async function attempt(url: URL, { seconds, megabytes }: FetchLimits): Promise<Result<Buffer>> {
  const stop = new AbortController();
  const timer = setTimeout(() => stop.abort(), seconds * 1000);
  try {
    const response = await lastResponse(url, stop.signal);
    return response.ok ? await pdfIn(response.value, megabytes) : response;
  } catch (error) {
    if (error instanceof PassingFailure) throw error;
    throw new PassingFailure(
      stop.signal.aborted
        ? `did not send the report within ${seconds} seconds`
        : 'could not be reached, or broke off its reply',
    );
  } finally {
    clearTimeout(timer);
    // A reply that was refused would otherwise go on downloading.
    stop.abort();
  }
}

/** The PDF at an address, or a sentence for the user on why there is none. It never rejects. */
export async function fetchReport(
  url: URL,
  limits = LIMITS,
  attemptsLeft = ATTEMPTS,
): Promise<Result<Buffer>> {
  try {
    const report = await attempt(url, limits);
    return report.ok ? report : fail(`${url.host} ${report.error}.`);
  } catch (error) {
    if (attemptsLeft === 1) return fail(`${url.host} ${(error as PassingFailure).message}.`);
    await pause(PAUSE_MS);
    return fetchReport(url, limits, attemptsLeft - 1);
  }
}
