import { create } from 'zustand';
import { fullSeriesName } from '../../engine/contracts/series.ts';
import { announce } from '../toasts.ts';
import { currentTradeDate } from '../today.ts';
import { readLink } from '../link/link.ts';
import { shelve, shelvedWork } from './shelf.ts';
import { currentView, goTo, useLink } from './view-store.ts';
import type { View } from '../link/view.ts';
import { writeDraft } from '../link/work-params.ts';
import type { Library } from '../library/library-format.ts';
import { libraryDocument } from '../library/library-store.ts';

export type SavedView = Library['views'][number];

/** The saved view that this tab opened last, which the next step starts from. */
export const useShownView = create<{ id?: string }>(() => ({}));

/** Moves a saved view one place up or down the list. */
export function moveView(id: string, step: 1 | -1): void {
  libraryDocument.edit((library) => {
    const from = library.views.findIndex((view) => view.id === id);
    const moved = library.views[from];
    if (!moved || !library.views[from + step]) return library;
    return { ...library, views: library.views.toSpliced(from, 1).toSpliced(from + step, 0, moved) };
  });
}

/** A draft that a saved view holds is not lost when another view replaces it. */
function isDraftSaved({ series, draft }: Pick<View, 'series' | 'draft'>): boolean {
  return libraryDocument.value.views.some(({ link }) => {
    const { view } = readLink(link, currentTradeDate());
    return view.series === series && writeDraft(view.draft) === writeDraft(draft);
  });
}

export function openView({ id, link }: SavedView, presenting = currentView().presenting): void {
  const { view, problems } = readLink(link, currentTradeDate());
  const { series } = view;
  shelve(currentView());
  const { draft } = shelvedWork(series);
  goTo({ ...view, presenting });
  useLink.setState({ problems });
  useShownView.setState({ id });
  if (draft.length > 0 && !isDraftSaved({ series, draft })) {
    announce(`The saved view replaced your draft in ${fullSeriesName(series)}.`, () =>
      goTo({ ...view, presenting: currentView().presenting, draft }),
    );
  }
}

/** Opens the next saved view or the one before. It stops at either end, as a slide show does. */
export function stepView(step: 1 | -1): void {
  const { views } = libraryDocument.value;
  const next = views[views.findIndex(({ id }) => id === useShownView.getState().id) + step];
  if (next) openView(next);
}
