import { create } from 'zustand';
import { currentTradeDate } from '../today.ts';
import { type ReadLink, readLink, writeLink } from './link.ts';
import { shelve } from './shelf.ts';
import type { View } from './view.ts';

/** Browsers refuse a page that rewrites its address many times a second, as a slider would. */
const ADDRESS_INTERVAL_MS = 350;

export const useLink = create<ReadLink>(() => readLink(location.hash, currentTradeDate()));

export const useView = <Part>(select: (view: View) => Part): Part =>
  useLink(({ view }) => select(view));

export const currentView = (): View => useLink.getState().view;

export const dismissLinkProblems = (): void => useLink.setState({ problems: [] });

let waiting: number | undefined;

function writeAddress(): void {
  clearTimeout(waiting);
  waiting = undefined;

  history.replaceState(null, '', writeLink(currentView()));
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
  history.pushState(null, '', writeLink(currentView()));
}

window.addEventListener('popstate', () => {
  clearTimeout(waiting);
  waiting = undefined;
  shelve(currentView());
  useLink.setState(readLink(location.hash, currentTradeDate(), currentView()));
});
