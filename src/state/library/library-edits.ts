import { newId } from '../storage/new-id.ts';
import { announce } from '../toasts.ts';
import type { Library } from './library-format.ts';
import { libraryDocument } from './library-store.ts';

type Entry<Shelf extends keyof Library> = Library[Shelf][number];

function add<Shelf extends keyof Library>(shelf: Shelf, entry: Entry<Shelf>, place = Infinity) {
  libraryDocument.edit((library) => ({
    ...library,
    [shelf]: [...library[shelf].slice(0, place), entry, ...library[shelf].slice(place)],
  }));
}

export function saveToLibrary<Shelf extends keyof Library>(
  shelf: Shelf,
  entry: Omit<Entry<Shelf>, 'id'> & { name: string },
): void {
  add(shelf, { ...entry, id: newId() } as Entry<Shelf>);
  announce(`Saved “${entry.name}”.`);
}

export function removeFromLibrary<Shelf extends keyof Library>(
  shelf: Shelf,
  entry: Entry<Shelf>,
): void {
  const place = libraryDocument.value[shelf].findIndex(({ id }) => id === entry.id);
  libraryDocument.edit((library) => ({
    ...library,
    [shelf]: library[shelf].filter(({ id }) => id !== entry.id),
  }));
  announce(`Removed “${entry.name}”.`, () => add(shelf, entry, place));
}
