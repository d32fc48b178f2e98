import * as v from 'valibot';
import { instantOf } from './protocol.ts';

/** Its message is written for the user. */
export class DatabentoError extends Error {}

/** A rate limit, a fault of the server or a lost connection. Only a free call may be repeated. */
export class PassingFailure extends DatabentoError {
  readonly waitSeconds?: number;

  constructor(message: string, waitSeconds?: number) {
    super(message);
    this.waitSeconds = waitSeconds;
  }
}

/** None of the symbols existed at the time, as on a weekend. Nothing is billed. */
export class NothingResolved extends DatabentoError {}

/** The request reached past what this account may have. Nothing is billed. */
export class EndsTooLate extends DatabentoError {
  readonly latestEnd: string;

  constructor(latestEnd: string) {
    super(`Databento has no data for this account after ${latestEnd}.`);
    this.latestEnd = latestEnd;
  }
}

const ERROR_BODY = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    detail: v.union([
      v.pipe(
        v.string(),
        v.transform((message) => ({ case: '', message, payload: undefined })),
      ),
      v.object({
        case: v.optional(v.string(), ''),
        message: v.optional(v.string(), ''),
        payload: v.nullish(v.object({ available_end: v.nullish(v.string()) })),
      }),
    ]),
  }),
);

const RANGE_CASES = ['data_end_after_available_end', 'dataset_unavailable_range'];
const INSTANT = /(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)/;
const LONGEST_QUOTATION = 300;

const WRONG_KEY =
  'Databento did not accept the key. Copy it again from the API keys page of your account.';

const ACCOUNT_PROBLEMS: Readonly<Record<number, string>> = {
  401: WRONG_KEY,
  402: 'Databento asks for payment. Your account has no credit left, or has reached its spending limit. See the billing page of your account.',
  403: 'Your Databento account has no licence or permission for CME Globex’s data. See the licences in your account.',
};

/**
 * Returns a second before the time in the refusal, since one kind of refusal requires an end before
 * that time.
 */
function latestEndIn(text: string): string | undefined {
  const [, date = '', time = ''] = INSTANT.exec(text) ?? [];
  const latest = Date.parse(`${date}T${time}Z`);
  return Number.isNaN(latest) ? undefined : instantOf(latest - 1000);
}

function rateLimit(retryAfter: string | null): PassingFailure {
  const seconds = /^\d+$/.test(retryAfter ?? '') ? Number(retryAfter) : undefined;
  const when = seconds ? `in ${seconds} s` : 'in a minute';
  return new PassingFailure(`Databento’s rate limit was reached. Try again ${when}.`, seconds);
}

/** What a reply other than a success means. The key must already have been taken out of `body`. */
export function failureOf({ status, headers }: Response, body: string): DatabentoError {
  const parsed = v.safeParse(ERROR_BODY, body);
  const detail = parsed.success ? parsed.output.detail : undefined;
  const { case: kind = '', message = '' } = detail ?? {};

  if (status < 400)
    return new DatabentoError(
      'Databento redirected the request. It was not followed, because that would pass on your key.',
    );
  const accountProblem = ACCOUNT_PROBLEMS[status];
  if (accountProblem) return new DatabentoError(accountProblem);
  // One of these repeats the key in its message, so none of them is ever quoted.
  if (kind.startsWith('auth_')) return new DatabentoError(WRONG_KEY);
  if (status === 429) return rateLimit(headers.get('Retry-After'));
  if (status >= 500)
    return new PassingFailure(`Databento’s server failed with status ${status}. Try again later.`);
  if (kind === 'symbology_invalid_request')
    return new NothingResolved('Databento knows none of the symbols on those days.');

  const latestEnd = latestEndIn(detail?.payload?.available_end ?? message);
  if (RANGE_CASES.includes(kind) && latestEnd) return new EndsTooLate(latestEnd);
  const reason = message && ` It said: “${message.slice(0, LONGEST_QUOTATION)}”`;
  return new DatabentoError(`Databento refused the request with status ${status}.${reason}`);
}
