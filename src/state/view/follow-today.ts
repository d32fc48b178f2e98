import { create } from 'zustand';
import { formatDay } from '../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { announce } from '../toasts.ts';
import { currentTradeDate } from '../today.ts';
import { chooseDate } from './moves.ts';
import { currentView, followsToday } from './view-store.ts';

const CHECK_INTERVAL_MS = 60_000;

/** Today's trade date, which changes while a tab stays open. */
export const useToday = create<IsoDate>(currentTradeDate);

function catchUp(): void {
  const today = currentTradeDate();
  useToday.setState(today);
  if (!followsToday() || currentView().date === today) return;
  announce(`The trade date has moved on to ${formatDay(today)}.`);
  chooseDate(today);
}

/** Keeps an open tab on today's trade date, unless the user has chosen another. */
export function followToday(): void {
  setInterval(catchUp, CHECK_INTERVAL_MS);
  // A hidden tab's timers may be frozen, so the date is also checked when the user comes back.
  document.addEventListener('visibilitychange', catchUp);
}
