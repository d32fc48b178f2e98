import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import type { PositionHints } from '../../files/positions/position-columns.ts';
import { asRows } from '../book/book-edits.ts';
import { type Incoming, unreadRows } from '../book/import-plan.ts';
import { unpackPosition } from '../book/packed-position.ts';
import { newId } from '../storage/new-id.ts';
import type { PositionsFilePreview } from './reader.worker.ts';
import type { Read } from './use-import.ts';

export interface BookPreview extends Incoming {
  readonly files: readonly PositionsFilePreview[];
}

/** Reads files of positions into rows that are ready to enter the book on a trade date. */
export const readBookOn =
  (date: IsoDate): Read<PositionHints, BookPreview> =>
  async (reader, sources, onProgress) => {
    const { files, positions } = await reader.positions(sources, onProgress);
    const batch = newId();
    return {
      files,
      rows: asRows(positions.map(unpackPosition), date, batch),
      unread: unreadRows(
        files.flatMap(({ problems }) => problems),
        batch,
      ),
      accounts: [...new Set(files.flatMap(({ accounts }) => accounts))],
    };
  };
