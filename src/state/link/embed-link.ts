import { writeLink } from './link.ts';
import type { View } from './view.ts';

/** A link to the draft's payoff alone. It leaves out what only the chain or the other tabs show. */
export function writeEmbedLink(shared: View, theme: 'light' | 'dark' | 'system'): string {
  const link = writeLink({
    ...shared,
    screen: 'chain',
    panel: 'payoff',
    strikes: 'ladder',
    added: [],
    otherDays: [],
    closes: new Map(),
    presenting: false,
    exampleOf: undefined,
  });
  return `${link}&embed=1${theme === 'system' ? '' : `&theme=${theme}`}`;
}
