import { expect, test } from 'vitest';
import { newBrowser } from '../testing/browser.ts';

const CORN = '#/chain?series=ZCH27-ZCK27&date=2026-12-21';
const LINKS = {
  Call: `${CORN}&draft=1:call:-8`,
  Put: `${CORN}&draft=1:put:-8`,
  Lesson: '#/learn/carry?date=2026-12-21&set=7',
};

async function tabWithViews() {
  const tab = {
    ...(await newBrowser().openTab()),
    ...(await import('../workspace/undo.ts')),
    ...(await import('../library/library-store.ts')),
    ...(await import('../library/library-edits.ts')),
    ...(await import('./saved-views.ts')),
    ...(await import('./view-store.ts')),
    ...(await import('../link/link.ts')),
  };
  for (const [name, link] of Object.entries(LINKS)) tab.saveToLibrary('views', { name, link });
  const views = () => tab.libraryDocument.value.views;
  const rights = () => tab.currentView().draft.map(({ option }) => option.right);
  return { ...tab, views, rights, names: () => views().map(({ name }) => name) };
}

test('views are put in order, and a removed one comes back to its place', async () => {
  const tab = await tabWithViews();
  const [call, , lesson] = tab.views();
  tab.moveView(call.id, -1);
  tab.moveView(lesson.id, -1);
  expect(tab.names()).toEqual(['Call', 'Lesson', 'Put']);
  tab.removeFromLibrary('views', lesson);
  tab.undo();
  expect(tab.names()).toEqual(['Call', 'Lesson', 'Put']);
});

test('stepping goes through them in order, keeps presenting, and stops at the end', async () => {
  const tab = await tabWithViews();
  tab.editView({ presenting: true });
  tab.stepView(1);
  expect(tab.rights()).toEqual(['call']);
  for (let step = 0; step < 3; step += 1) tab.stepView(1);
  expect(tab.currentView()).toMatchObject({ page: 'carry', questionSet: 7, presenting: true });
  tab.stepView(-1);
  expect(tab.rights()).toEqual(['put']);
  expect(tab.useToasts.getState().filter(({ change }) => change)).toEqual([]);
});

test('a draft that no view holds can be had back', async () => {
  const tab = await tabWithViews();
  tab.editView(tab.readLink(`${CORN}&draft=5:put:-9,5:call:-7`, '2026-12-21').view);
  tab.stepView(1);
  tab.undo();
  expect(tab.rights()).toEqual(['put', 'call']);
});
