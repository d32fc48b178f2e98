import { goTo } from '../../state/view/view-store.ts';
import type { View } from '../../state/link/view.ts';

/** Opens another page of Learn, and scrolls to its top. */
export function openPage(page: string, change: Partial<View> = {}): void {
  goTo({ page, ...change });
  scrollTo(0, 0);
}
