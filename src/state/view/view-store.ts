import { create } from 'zustand';
import { fullSeriesName } from '../../engine/contracts/series.ts';
import { newId } from '../saved/new-id.ts';
import { announce } from '../toasts.ts';
import { currentTradeDate } from '../today.ts';
import { keepLastWork } from './last-work.ts';
import { readLink, writeLink, type ReadLink } from './link.ts';
import { shelve, shelvedWork } from './shelf.ts';
import type { View } from './view.ts';
import { writeDraft } from './work-params.ts';

/** Browsers refuse a page that rewrites its address many times a second, as a slider would. */
const ADDRESS_INTERVAL_MS = 350;

export const useLink = create<ReadLink>(() => readLink(location.hash, currentTradeDate()));

export const useView = <Part>(select: (view: View) => Part): Part =>
  useLink(({ view }) => select(view));

export const currentView = (): View => useLink.getState().view;

export const dismissLinkProblems = (): void => useLink.setState({ problems: [] });

/** Marks the history entries that followed from one opened link. */
let visit = typeof history.state === 'string' ? history.state : newId();
let waiting: number | undefined;

function writeAddress(): void {
  clearTimeout(waiting);
  waiting = undefined;

  keepLastWork(currentView());
  history.replaceState(visit, '', writeLink(currentView()));
}

/** For a slider or a drag: the address catches up a moment later. */
export function slideView(change: Partial<View>): void {
  useLink.setState({ view: { ...currentView(), ...change } });
  waiting ??= window.setTimeout(writeAddress, ADDRESS_INTERVAL_MS);
}

/** An edit within the view, which Back does not step through. */
export function editView(change: Partial<View>): void {
  slideView(change);
  writeAddress();
}

/** A move to another screen, series or date, which Back returns from. */
export function goTo(change: Partial<View>): void {
  writeAddress();
  shelve(currentView());
  useLink.setState({ view: { ...currentView(), ...change }, problems: [] });
  history.pushState(visit, '', writeLink(currentView()));
}

/** Back and Forward within a visit move about, and take no edit back. */
function revisited(linked: View): View {
  const current = currentView();
  const { screen, page, series, date, pinned } = linked;
  const base = series === current.series ? current : { ...linked, ...shelvedWork(series) };
  return { ...base, screen, page, date, pinned: date === current.date ? current.pinned : pinned };
}

function offerDraftBack(linked: View): void {
  const { series, draft } = linked;
  const replaced = shelvedWork(series).draft;
  if (replaced.length === 0 || writeDraft(replaced) === writeDraft(draft)) return;
  announce(`The link replaced your draft in ${fullSeriesName(series)}.`, () =>
    goTo({ ...linked, draft: replaced }),
  );
}

window.addEventListener('popstate', ({ state }) => {
  clearTimeout(waiting);
  waiting = undefined;
  shelve(currentView());
  const read = readLink(location.hash, currentTradeDate(), currentView());
  if (state === visit) {
    useLink.setState({ view: revisited(read.view), problems: [] });
    writeAddress();
    return;
  }
  if (typeof state !== 'string') offerDraftBack(read.view);
  if (location.hash.includes('?')) visit = typeof state === 'string' ? state : newId();
  useLink.setState(read);
});
