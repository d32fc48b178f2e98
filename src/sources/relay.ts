// Some sources can be reached only through the `spreadboard` command, which relays for its own page.

/**
 * The page sends this header, which another site's page cannot do without the command's consent.
 * The command sends it back, which tells its reply from a static host's page for a missing file.
 */
export const RELAY_HEADER = 'Spreadboard-Relay';
