import { SavedDocument, useSaved } from '../storage/saved-document.ts';
import { type Library, LIBRARY_FORMAT } from './library-format.ts';

export const libraryDocument = new SavedDocument(LIBRARY_FORMAT);

export const useLibrary = <Shelf extends keyof Library>(shelf: Shelf): Library[Shelf] =>
  useSaved(libraryDocument, (library) => library[shelf]);
