import { seriesTitle } from '../../engine/contracts/series.ts';
import type { SavedView } from '../library/library-format.ts';
import { libraryDocument, useLibrary } from '../library/library-store.ts';
import { type ReceivedClass, useReceivedClass } from '../library/received-class.ts';
import { readLink } from '../link/link.ts';
import type { View } from '../link/view.ts';
import { writeDraft } from '../link/work-params.ts';
import { announce } from '../toasts.ts';
import { currentTradeDate } from '../today.ts';
import { keepWork, keptWork } from './kept-work.ts';
import { currentView, goTo, useLink, useView } from './view-store.ts';

/** The views that the arrows step through. */
export interface Presentation {
  readonly views: readonly SavedView[];
  /** The place of the view that was opened last, or −1 before any has been. */
  readonly index: number;
}

/** A received class is presented until the user opens a saved view of their own. */
function presentationOf(
  own: readonly SavedView[],
  received: ReceivedClass | undefined,
  shownId: string | undefined,
): Presentation {
  const isShown = ({ id }: SavedView) => id === shownId;
  const views = received && !own.some(isShown) ? received.views : own;
  return { views, index: views.findIndex(isShown) };
}

export const usePresentation = (): Presentation =>
  presentationOf(
    useLibrary('views'),
    useReceivedClass(),
    useView(({ savedView }) => savedView),
  );

/** A draft that a saved view holds is not lost when another view replaces it. */
function isDraftSaved({ series, draft }: Pick<View, 'series' | 'draft'>): boolean {
  return libraryDocument.value.views.some(({ link }) => {
    const { view } = readLink(link, currentTradeDate());
    return view.series === series && writeDraft(view.draft) === writeDraft(draft);
  });
}

export function openView(
  { id, link }: SavedView,
  { presenting = currentView().presenting, move = goTo } = {},
): void {
  const read = readLink(link, currentTradeDate());
  const view = { ...read.view, savedView: id };
  const { series } = view;
  keepWork(currentView());
  const { draft } = keptWork(series);
  useLink.setState({ isDateChosen: true });
  move({ ...view, presenting });
  useLink.setState({ problems: read.problems });
  // A received class replaces no draft. The recipient's comes back when the class is closed.
  const isOwn = libraryDocument.value.views.some((saved) => saved.id === id);
  if (isOwn && draft.length > 0 && !isDraftSaved({ series, draft })) {
    announce(`The saved view replaced your draft in ${seriesTitle(series)}.`, () =>
      goTo({ ...view, presenting: currentView().presenting, draft }),
    );
  }
}

/** Opens the next saved view or the one before. It stops at either end, as a slide show does. */
export function stepView(step: 1 | -1): void {
  const { views, index } = presentationOf(
    libraryDocument.value.views,
    useReceivedClass.getState(),
    currentView().savedView,
  );
  const next = views[index + step];
  if (next) openView(next);
}
