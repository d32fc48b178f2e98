import type { IsoDate } from '../calendar/iso-date.ts';
import type { Position } from '../contracts/position.ts';

/** One row of a book: a trade or, without a day, a position that has been held all along. */
export interface BookEntry extends Position {
  readonly id?: string;
  /**
   * The trade date on which the row entered the book. It is `'unknown'` for a row that was stored
   * before this was recorded. A row without it is taken never to include an exercise.
   */
  readonly entered?: IsoDate | 'unknown';
}
