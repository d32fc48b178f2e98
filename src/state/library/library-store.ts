import { SavedDocument, useSaved } from '../storage/saved-document.ts';
import { type Library, LIBRARY_FORMAT } from './library-format.ts';

export const libraryDocument = new SavedDocument(LIBRARY_FORMAT);

export const useLibrary = <Kind extends keyof Library>(kind: Kind): Library[Kind] =>
  useSaved(libraryDocument, (library) => library[kind]);
