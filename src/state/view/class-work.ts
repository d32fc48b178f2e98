import { useReceivedClass } from '../library/received-class.ts';
import { paramsOf } from '../link/link.ts';
import type { View } from '../link/view.ts';
import { writeDraft } from '../link/work-params.ts';

/**
 * Whether the view still shows a received class's own series and draft. Until the recipient changes
 * that draft it is not their work, so it must not be kept in place of a draft of theirs.
 */
export function showsClassWork({ savedView, series, draft }: View): boolean {
  const shown = useReceivedClass.getState()?.views.find(({ id }) => id === savedView);
  if (!shown) return false;
  const params = paramsOf(shown.link);
  return params.get('series') === series.id && (params.get('draft') ?? '') === writeDraft(draft);
}
