import { SavedDocument, useSaved } from '../storage/saved-document.ts';
import { type Book, BOOK_FORMAT } from './book-format.ts';

export const bookDocument = new SavedDocument(BOOK_FORMAT);

export const useBook = (): Book => useSaved(bookDocument, (book) => book);
