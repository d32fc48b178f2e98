// USDA is not known to let a page read its report, so the `spreadboard` command relays it. The page
// and the command agree on what follows.

/** Relative to the page. */
export const RELAY_PATH = 'usda/report';

/**
 * The page sends this header, which another site's page cannot do without the command's consent.
 * The command sends it back, which tells its reply from a static host's page for a missing file.
 */
export const RELAY_HEADER = 'Spreadboard-Relay';

export const TIMEOUT_SECONDS = 15;
