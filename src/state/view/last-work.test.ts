import { expect, test, vi } from 'vitest';
import { newBrowser } from '../testing/browser.ts';
import { readLink } from '../link/link.ts';

const viewOf = (query) => readLink(`#/chain?date=2026-12-21&${query}`, '2026-12-21').view;
const drafts = (links) =>
  links.map((link) => /series=([^&]+).*draft=([^&]+)/.exec(link).slice(1).join(' '));

function newTab() {
  vi.resetModules();
  return import('./last-work.ts');
}

test('every series’ draft outlasts the tab, until it is cleared', async () => {
  newBrowser();
  const { keepLastWork } = await newTab();
  keepLastWork(viewOf('series=ZCH27-ZCK27&draft=3:put:-8'));
  keepLastWork(viewOf('series=ZCK27-ZCN27&draft=4:put:-8'));
  keepLastWork(viewOf('series=ZWH27-ZWK27&draft=5:put:-8'));
  keepLastWork(viewOf('series=ZCK27-ZCN27'));

  const next = await newTab();
  next.keepLastWork(viewOf('series=ZCH27-ZCK27'));
  expect(drafts(next.lastWork())).toEqual(['ZWH27-ZWK27 5:put:-8', 'ZCH27-ZCK27 3:put:-8']);
});

test('the one draft that the first release kept is offered, even after work in another series', async () => {
  newBrowser();
  localStorage.setItem('spreadboard:last-work', '#/chain?series=ZCH27-ZCK27&draft=3:put:-8&v=1');
  const { keepLastWork, lastWork } = await newTab();
  expect(drafts(lastWork())).toEqual(['ZCH27-ZCK27 3:put:-8']);
  keepLastWork(viewOf('series=ZWH27-ZWK27&draft=5:put:-8'));
  expect(drafts(lastWork())).toEqual(['ZWH27-ZWK27 5:put:-8', 'ZCH27-ZCK27 3:put:-8']);
});
