// USDA is not known to let a page read its report, so the `spreadboard` command relays it. The page
// and the command agree on what follows.

/** Relative to the page. */
export const RELAY_PATH = 'usda/report';

/** USDA's server is often slow, and sometimes fails once. */
export const TIMEOUT_SECONDS = 45;
export const ATTEMPTS = 2;
