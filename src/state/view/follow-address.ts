import { seriesTitle } from '../../engine/contracts/series.ts';
import { IS_EMBEDDED, isEmbedLink } from '../storage/embedded.ts';
import { announce } from '../toasts.ts';
import { currentTradeDate } from '../today.ts';
import { onArrival } from './address.ts';
import { hasDate, isClassLink, readLink } from '../link/link.ts';
import { toDate } from './moves.ts';
import { rememberLesson } from './return-to.ts';
import { useUnseenDraft } from './shared-draft.ts';
import { keepWork, keptWork } from './kept-work.ts';
import { currentView, editView, goTo, useLink } from './view-store.ts';
import type { View } from '../link/view.ts';
import { writeDraft } from '../link/work-params.ts';

/** Back and Forward within a visit change the screen, series, date or saved view. They undo no edit. */
function revisited(linked: View): View {
  const current = currentView();
  const { screen, page, series, date, savedView, exampleOf } = linked;
  if (savedView !== current.savedView || exampleOf !== current.exampleOf) return linked;
  const base = series === current.series ? current : { ...linked, ...keptWork(series) };
  return { ...base, screen, page, ...toDate(date) };
}

function offerDraftBack(linked: View): void {
  const { series, draft } = linked;
  const replaced = keptWork(series).draft;
  if (replaced.length === 0 || writeDraft(replaced) === writeDraft(draft)) return;
  announce(`The link replaced your draft in ${seriesTitle(series)}.`, () =>
    goTo({ ...linked, draft: replaced }),
  );
}

/** Few visits open a class, so the code that unpacks one is loaded only then. */
const openClass = (link: string): Promise<void> =>
  import('./open-class.ts').then(
    ({ openClassLink }) => openClassLink(link),
    () => useLink.setState({ problems: ['The class could not be loaded. Reload the page.'] }),
  );

/**
 * Makes the view follow Back, Forward, and a link that is opened in this tab. It settles once the
 * link that the page was opened with is in view.
 */
export async function followAddress(): Promise<void> {
  onArrival((link, arrival) => {
    // Only a fresh page can start or stop using storage.
    if (IS_EMBEDDED || isEmbedLink(link)) {
      location.reload();
      return;
    }
    if (isClassLink(link)) {
      scrollTo(0, 0);
      void openClass(link);
      return;
    }
    keepWork(currentView());
    const read = readLink(link, currentTradeDate(), currentView());
    if (read.view.exampleOf && currentView().screen === 'learn')
      rememberLesson(read.view.exampleOf);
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
  if (isClassLink(location.hash)) await openClass(location.hash);
}
