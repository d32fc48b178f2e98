import { create } from 'zustand';
import { currentView } from './view-store.ts';

const isReload = performance
  .getEntriesByType('navigation')
  .some((entry) => 'type' in entry && entry.type !== 'navigate');

/**
 * Whether a link has brought a draft that has not been shown yet. A reload does not count as
 * opening a link.
 */
export const useUnseenDraft = create<boolean>(() => !isReload && currentView().draft.length > 0);
