// Some sources can be reached only through the `spreadboard` command, which relays for its own page.

import { NeedsCommand } from './source.ts';

/**
 * The page sends this header, which another site's page cannot do without the command's consent.
 * The command sends it back, so the page can tell its reply from a static host's “not found” page.
 */
export const RELAY_HEADER = 'Spreadboard-Relay';

export function noAnswer(): never {
  throw new Error(
    'The server of this page did not answer. It may have been stopped, or you may be offline.',
  );
}

/** Sends a request to the command, as a POST if it has a body. It throws the reason for any refusal. */
export async function askCommand(
  path: string,
  signal?: AbortSignal,
  body?: object,
): Promise<Response> {
  const response = await fetch(path, {
    method: body ? 'POST' : 'GET',
    body: body && JSON.stringify(body),
    headers: { [RELAY_HEADER]: '1' },
    signal,
  }).catch(noAnswer);
  if (!response.headers.has(RELAY_HEADER))
    throw new NeedsCommand('Only the spreadboard command can fetch it.');
  if (!response.ok) throw new Error((await response.text().catch(noAnswer)).trim());
  return response;
}
