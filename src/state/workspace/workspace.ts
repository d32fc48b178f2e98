import { announce } from '../toasts.ts';
import { currentTradeDate } from '../today.ts';
import { readLink, writeLink } from '../link/link.ts';
import { currentView, goTo } from '../view/view-store.ts';
import { DOCUMENTS } from './documents.ts';
import type { Workspace } from './workspace-format.ts';

const { settings, market, typed, feed, usda, book, library } = DOCUMENTS;

export const currentWorkspace = (): Workspace => ({
  contents: {
    settings: settings.value,
    market: market.value,
    typed: typed.value,
    feed: feed.value,
    usda: usda.value,
    book: book.value,
    library: library.value,
  },
  link: writeLink(currentView()),
});

function replaceWith({ contents, link }: Workspace): void {
  settings.edit(() => contents.settings);
  market.edit(() => contents.market);
  typed.edit(() => contents.typed);
  feed.edit(() => contents.feed);
  // Whether USDA is called is this browser's choice, and no file's.
  usda.edit((own) => ({ ...own, published: contents.usda.published }));
  book.edit(() => contents.book);
  library.edit(() => contents.library);
  goTo(readLink(link, currentTradeDate()).view);
}

const values = (): unknown[] => Object.values(DOCUMENTS).map(({ value }) => value);

/** Undoing it replaces whatever any tab has changed since, so that can be undone in turn. */
function replaceUndoably(workspace: Workspace, message: string): void {
  const before = currentWorkspace();
  replaceWith(workspace);
  const replacedBy = values();
  announce(message, () => {
    if (values().every((value, index) => value === replacedBy[index])) replaceWith(before);
    else replaceUndoably(before, 'That replaced changes made since the workspace was restored.');
  });
}

export function restoreWorkspace(workspace: Workspace): void {
  const { contents } = workspace;
  // A file may come from anyone, and only the user chooses an address for the app to call.
  const isOwnFeed = contents.feed.url === feed.value.url;
  const restoredFeed = { ...contents.feed, on: contents.feed.on && isOwnFeed };
  replaceUndoably(
    { ...workspace, contents: { ...contents, feed: restoredFeed } },
    'Restored the workspace.',
  );
}
