import { fail, ok, type Result } from '../../engine/result.ts';
import { readLink, writeLink } from '../link/link.ts';
import { readAllPrices } from '../prices/all-prices.ts';
import { replaceAllPrices } from '../prices/edit-prices.ts';
import { restoredConnections } from '../sources/connections.ts';
import { syncAll } from '../storage/exchange.ts';
import { saveTogether } from '../storage/saved-document.ts';
import { useStorageStatus } from '../storage/storage-status.ts';
import { announce } from '../toasts.ts';
import { currentTradeDate } from '../today.ts';
import { currentView, goTo } from '../view/view-store.ts';
import { DOCUMENTS, documentValues } from './documents.ts';
import type { Contents, Workspace } from './workspace-format.ts';

const { settings, sources, book, library } = DOCUMENTS;

/** Everything that the user has saved, in any tab. Where storage fails, it is what this tab holds. */
export async function currentWorkspace(): Promise<Workspace> {
  await syncAll();
  const prices = await readAllPrices();
  return {
    contents: {
      settings: settings.value,
      sources: sources.value,
      prices,
      book: book.value,
      library: library.value,
    },
    link: writeLink(currentView()),
  };
}

function replaceContents(contents: Contents): void {
  settings.edit(() => contents.settings);
  sources.edit(() => contents.sources);
  replaceAllPrices(contents.prices);
  book.edit(() => contents.book);
  library.edit(() => contents.library);
}

const showView = ({ link }: Workspace): void => goTo(readLink(link, currentTradeDate()).view);

/** Why the stored workspace cannot be replaced as a whole, if it cannot. */
function obstacle(): string | undefined {
  const { isUnopened, keptAside } = useStorageStatus.getState();
  if (isUnopened) return 'Your saved work could not be opened, so it cannot be replaced.';
  return keptAside.some(({ reason }) => reason === 'newer')
    ? 'A newer Spreadboard has stored data in this browser. Update this one first.'
    : undefined;
}

/** Undoing this replaces whatever any tab has changed since, so the undo can itself be undone. */
async function replaceUndoably(workspace: Workspace, message: string): Promise<Result<undefined>> {
  const before = await currentWorkspace();
  const refusal = obstacle();
  if (refusal) return fail(refusal);
  if (!(await saveTogether(() => replaceContents(workspace.contents))))
    return fail('This browser could not store the workspace. Its storage may be full.');
  showView(workspace);

  const replacedBy = documentValues();
  announce(message, () => {
    if ([...documentValues()].every(([document, value]) => replacedBy.get(document) === value)) {
      replaceContents(before.contents);
      showView(before);
      return;
    }
    void replaceUndoably(
      before,
      'That undo also replaced the changes that were made after the backup was restored.',
    ).then((result) => result.ok || announce(`${result.error} Nothing was changed.`));
  });
  return ok(undefined);
}

/** Replaces everything that the user has saved, or fails with the cause and changes nothing. */
export function restoreWorkspace({ contents, link }: Workspace): Promise<Result<undefined>> {
  const connections = restoredConnections(contents.sources, sources.value);
  return replaceUndoably(
    { contents: { ...contents, sources: connections }, link },
    'Restored the workspace.',
  );
}
