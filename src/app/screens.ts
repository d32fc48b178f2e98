import { type ComponentType, createElement } from 'react';
import type { Screen } from '../state/link/view.ts';
import { onDemand } from '../ui/on-demand.tsx';
import { Hint } from '../ui/text.tsx';
import { ChainScreen } from './screens/chain-screen.tsx';

export const SCREEN_NAMES: Record<Screen, string> = {
  chain: 'Chain',
  hedge: 'Hedge',
  book: 'Book',
  settle: 'Settle',
  limits: 'Limits',
  market: 'Market',
  learn: 'Learn',
};

const later = (load: () => Promise<{ default: ComponentType }>): ComponentType =>
  onDemand(load, createElement(Hint, null, 'Loading…'));

/** Only the chain is in the first script. Every other screen loads when it is opened. */
export const SCREEN_PAGES: Record<Screen, ComponentType> = {
  chain: ChainScreen,
  hedge: later(() => import('./screens/hedge-screen.tsx')),
  book: later(() => import('./screens/book-screen.tsx')),
  settle: later(() => import('./screens/settle-screen.tsx')),
  limits: later(() => import('./screens/limits-screen.tsx')),
  market: later(() => import('./screens/market-screen.tsx')),
  learn: later(() => import('../features/learn/learn-pages.tsx')),
};
