import { create } from 'zustand';
import { IS_EMBEDDED } from '../storage/embedded.ts';
import { currentTradeDate } from '../today.ts';
import { ADDRESS_INTERVAL_MS, pushAddress, replaceAddress } from './address.ts';
import { keepLastWork } from './last-work.ts';
import { hasDate, readLink, writeLink, type ReadLink } from '../link/link.ts';
import { keepWork } from './kept-work.ts';
import type { View } from '../link/view.ts';

interface OpenLink extends ReadLink {
  /** Whether a link gave the trade date, or the user moved to a day other than today. */
  readonly isDateChosen: boolean;
}

export const useLink = create<OpenLink>(() => ({
  ...readLink(location.hash, currentTradeDate()),
  isDateChosen: hasDate(location.hash),
}));

export const useView = <Part>(select: (view: View) => Part): Part =>
  useLink(({ view }) => select(view));

export const currentView = (): View => useLink.getState().view;

/**
 * A link's prices belong to one day, so the trade date does not follow today while there are any.
 */
export const followsToday = (): boolean =>
  !useLink.getState().isDateChosen && currentView().prices.size === 0;

/** The link that the address bar holds for the view. */
export const currentAddress = (): string => writeLink(currentView(), { withDate: !followsToday() });

export const dismissLinkProblems = (): void => useLink.setState({ problems: [] });

let sliding: ReturnType<typeof setTimeout> | undefined;

function record(writeAddress = replaceAddress): void {
  clearTimeout(sliding);
  sliding = undefined;
  // A reload of an embedded payoff returns to the picture that its author chose.
  if (IS_EMBEDDED) return;
  keepLastWork(currentView());
  writeAddress(currentAddress());
}

/** For a slider or a drag: the address catches up a moment later. */
export function slideView(change: Partial<View>): void {
  useLink.setState({ view: { ...currentView(), ...change } });
  sliding ??= setTimeout(() => record(), ADDRESS_INTERVAL_MS);
}

/** An edit within the view, which Back does not step through. */
export function editView(change: Partial<View>): void {
  slideView(change);
  record();
}

/** A move to another screen, series or date, which Back returns from. */
export function goTo(change: Partial<View>): void {
  record();
  keepWork(currentView());
  if (change.date && change.date !== currentView().date)
    useLink.setState({ isDateChosen: change.date !== currentTradeDate() });
  useLink.setState({ view: { ...currentView(), ...change }, problems: [] });
  record(pushAddress);
}
