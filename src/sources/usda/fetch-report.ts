import { RELAY_HEADER } from '../relay.ts';
import { NeedsCommand } from '../source.ts';
import { ATTEMPTS, RELAY_PATH, TIMEOUT_SECONDS } from './relay.ts';

export const REPORT_FILE_NAME = 'ams_3147.pdf';

/** Longer than the command's own time-out, so that its more specific error normally arrives first. */
const LONGEST_WAIT_MS = (ATTEMPTS * TIMEOUT_SECONDS + 5) * 1000;

function noAnswer(): never {
  throw new Error(
    'The server of this page did not answer. It may have been stopped, or you may be offline.',
  );
}

/** Asks the server of this page for USDA's report. */
export async function fetchReport(cancel: AbortSignal): Promise<File> {
  const response = await fetch(RELAY_PATH, {
    signal: AbortSignal.any([cancel, AbortSignal.timeout(LONGEST_WAIT_MS)]),
    headers: { [RELAY_HEADER]: '1' },
    cache: 'no-store',
  }).catch(noAnswer);
  if (!response.headers.has(RELAY_HEADER))
    throw new NeedsCommand('Only the spreadboard command can fetch it.');
  const body = await response.blob().catch(noAnswer);
  if (!response.ok) throw new Error((await body.text()).trim());
  return new File([body], REPORT_FILE_NAME);
}
