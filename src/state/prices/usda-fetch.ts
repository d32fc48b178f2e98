import { RELAY_HEADER, RELAY_PATH, TIMEOUT_SECONDS } from '../../sources/usda/relay.ts';
import { usdaDocument } from './usda-store.ts';

/** The command gives up first, and says why. This is for a command that has itself gone silent. */
const LONGEST_WAIT_MS = (TIMEOUT_SECONDS + 5) * 1000;

export type FetchedReport =
  | { readonly kind: 'report'; readonly file: File }
  | { readonly kind: 'static-host' }
  | { readonly kind: 'failed'; readonly cause: string };

async function askRelay(signal: AbortSignal): Promise<FetchedReport> {
  const headers = { [RELAY_HEADER]: '1' };
  const response = await fetch(RELAY_PATH, { signal, headers, cache: 'no-store' });
  if (!response.headers.has(RELAY_HEADER)) return { kind: 'static-host' };
  if (!usdaDocument.value.hasRelay) usdaDocument.edit((usda) => ({ ...usda, hasRelay: true }));
  return response.ok
    ? { kind: 'report', file: new File([await response.blob()], 'ams_3147.pdf') }
    : { kind: 'failed', cause: (await response.text()).trim() };
}

/** Asks the server of this page for USDA's report. It never rejects. */
export const fetchUsdaReport = (cancel: AbortSignal): Promise<FetchedReport> =>
  askRelay(AbortSignal.any([cancel, AbortSignal.timeout(LONGEST_WAIT_MS)])).catch(() => ({
    kind: 'failed',
    cause:
      'The server of this page did not answer. It may have been stopped, or you may be offline.',
  }));
