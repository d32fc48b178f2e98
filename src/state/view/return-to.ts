// Coming back from a lesson's example or a received class, which both bring their own date and prices.

import { readLink } from '../link/link.ts';
import { type Screen, type View, workOf } from '../link/view.ts';
import { tabTexts } from '../storage/web-storage.ts';
import { currentTradeDate } from '../today.ts';
import { showsClassWork } from './class-work.ts';
import { keptWork } from './kept-work.ts';
import { currentAddress, currentView, goTo } from './view-store.ts';

/** The view of a link that was left earlier, with any work that has since been done on its series. */
export function resumedView(link: string): View {
  const { view } = readLink(link, currentTradeDate());
  const current = currentView();
  const isInView = view.series === current.series && !showsClassWork(current);
  return { ...view, ...(isInView ? workOf(current) : keptWork(view.series)) };
}

const lessonKey = (lesson: string) => `spreadboard:lesson:${lesson}`;

/** Notes how a lesson stands as the reader leaves it for its example. */
export const rememberLesson = (lesson: string): void =>
  tabTexts.write(lessonKey(lesson), currentAddress());

/** From a lesson's example, Learn opens that lesson again, on the date that it was left. */
export function openScreen(screen: Screen): void {
  const { exampleOf, presenting, questionSet, savedView } = currentView();
  if (screen !== 'learn' || !exampleOf) goTo({ screen, page: '' });
  else {
    const lesson = tabTexts.read(lessonKey(exampleOf)) ?? `#/learn/${exampleOf}?set=${questionSet}`;
    goTo({ ...resumedView(lesson), presenting, savedView });
  }
}
