import { lazy, type ComponentType } from 'react';
import type { Screen } from '../state/view/view.ts';
import { ChainScreen } from './screens/chain-screen.tsx';

export const SCREEN_NAMES: Record<Screen, string> = {
  chain: 'Chain',
  settle: 'Settle',
  limits: 'Limits',
  market: 'Market',
  learn: 'Learn',
};

/** Only the chain is in the first script. */
export const SCREEN_PAGES: Record<Screen, ComponentType> = {
  chain: ChainScreen,
  settle: lazy(() => import('./screens/settle-screen.tsx')),
  limits: lazy(() => import('../features/limits/limits-report.tsx')),
  market: lazy(() => import('./screens/market-screen.tsx')),
  learn: lazy(() => import('../features/learn/learn-pages.tsx')),
};
