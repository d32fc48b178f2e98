import { askCommand, noAnswer } from '../relay.ts';
import { ATTEMPTS, RELAY_PATH, TIMEOUT_SECONDS } from './relay.ts';

export const REPORT_FILE_NAME = 'ams_3147.pdf';

/** Longer than the command's own time-out, so that its more specific error normally arrives first. */
const LONGEST_WAIT_MS = (ATTEMPTS * TIMEOUT_SECONDS + 5) * 1000;

/** Asks the server of this page for USDA's report. */
export async function fetchReport(cancel: AbortSignal): Promise<File> {
  const signal = AbortSignal.any([cancel, AbortSignal.timeout(LONGEST_WAIT_MS)]);
  const response = await askCommand(RELAY_PATH, signal);
  return new File([await response.blob().catch(noAnswer)], REPORT_FILE_NAME);
}
