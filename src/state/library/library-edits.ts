import { newId } from '../storage/new-id.ts';
import { announce } from '../toasts.ts';
import type { Library, SavedView, ViewContents } from './library-format.ts';
import { libraryDocument } from './library-store.ts';

type Entry<Kind extends keyof Library> = Library[Kind][number];

function add<Kind extends keyof Library>(kind: Kind, entry: Entry<Kind>, place = Infinity) {
  libraryDocument.edit((library) => ({
    ...library,
    [kind]: [...library[kind].slice(0, place), entry, ...library[kind].slice(place)],
  }));
}

export function saveToLibrary<Kind extends keyof Library>(
  kind: Kind,
  entry: Omit<Entry<Kind>, 'id'> & { name: string },
): void {
  add(kind, { ...entry, id: newId() } as Entry<Kind>);
  announce(`Saved “${entry.name}”.`);
}

export function removeFromLibrary<Kind extends keyof Library>(
  kind: Kind,
  entry: Entry<Kind>,
): void {
  const place = libraryDocument.value[kind].findIndex(({ id }) => id === entry.id);
  libraryDocument.edit((library) => ({
    ...library,
    [kind]: library[kind].filter(({ id }) => id !== entry.id),
  }));
  announce(`Removed “${entry.name}”.`, () => add(kind, entry, place));
}

const editViews = (edit: (views: SavedView[]) => SavedView[]): void =>
  libraryDocument.edit((library) => ({ ...library, views: edit(library.views) }));

/** Moves a saved view one place up or down the list. */
export const moveView = (id: string, step: 1 | -1): void =>
  editViews((views) => {
    const from = views.findIndex((view) => view.id === id);
    const moved = views[from];
    if (!moved || !views[from + step]) return views;
    return views.toSpliced(from, 1).toSpliced(from + step, 0, moved);
  });

export function changeView(view: SavedView, change: Partial<ViewContents>): void {
  const put = (next: SavedView) =>
    editViews((views) => views.map((each) => (each.id === view.id ? next : each)));
  put({ ...view, ...change });
  announce(`Changed “${change.name ?? view.name}”.`, () => put(view));
}

/** Adds views after the saved ones, leaving out any that is already saved. */
export function addViews(views: readonly ViewContents[]): { added: number; undo: () => void } {
  const isSaved = ({ name, note, link }: ViewContents) =>
    libraryDocument.value.views.some(
      (saved) => saved.name === name && saved.note === note && saved.link === link,
    );
  const added = views.filter((view) => !isSaved(view)).map((view) => ({ ...view, id: newId() }));
  const ids = new Set(added.map(({ id }) => id));
  editViews((saved) => [...saved, ...added]);
  return {
    added: added.length,
    undo: () => editViews((saved) => saved.filter(({ id }) => !ids.has(id))),
  };
}
