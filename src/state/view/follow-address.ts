import { fullSeriesName } from '../../engine/contracts/series.ts';
import { announce } from '../toasts.ts';
import { currentTradeDate } from '../today.ts';
import { onArrival } from './address.ts';
import { hasDate, readLink } from '../link/link.ts';
import { toDate } from './moves.ts';
import { useUnseenDraft } from './shared-draft.ts';
import { shelve, shelvedWork } from './shelf.ts';
import { currentView, editView, goTo, useLink } from './view-store.ts';
import type { View } from '../link/view.ts';
import { writeDraft } from '../link/work-params.ts';

/** Back and Forward within a visit move about, and take no edit back. */
function revisited(linked: View): View {
  const current = currentView();
  const { screen, page, series, date } = linked;
  const base = series === current.series ? current : { ...linked, ...shelvedWork(series) };
  return { ...base, screen, page, ...toDate(date) };
}

function offerDraftBack(linked: View): void {
  const { series, draft } = linked;
  const replaced = shelvedWork(series).draft;
  if (replaced.length === 0 || writeDraft(replaced) === writeDraft(draft)) return;
  announce(`The link replaced your draft in ${fullSeriesName(series)}.`, () =>
    goTo({ ...linked, draft: replaced }),
  );
}

/** Makes the view follow Back, Forward, and a link that is opened in this tab. */
export function followAddress(): void {
  onArrival((link, arrival) => {
    shelve(currentView());
    const read = readLink(link, currentTradeDate(), currentView());
    if (link.includes('?')) useLink.setState({ isDateChosen: hasDate(link) });
    if (arrival === 'this-visit') {
      useLink.setState({ problems: [] });
      editView(revisited(read.view));
      return;
    }
    if (arrival === 'new-link') offerDraftBack(read.view);
    useLink.setState(read);
    if (arrival === 'new-link' && link.includes('?'))
      useUnseenDraft.setState(read.view.draft.length > 0);
  });
}
