import type { PositionHints } from '../../files/positions/position-columns.ts';
import { type Incoming, unreadRows } from '../book/import-plan.ts';
import { unpackChunks } from '../book/position-chunks.ts';
import { newId } from '../storage/new-id.ts';
import type { PositionsFilePreview } from './reader.worker.ts';
import type { Read } from './use-import.ts';

export interface BookPreview extends Incoming {
  readonly files: readonly PositionsFilePreview[];
}

/** Reads files of positions into rows that are ready for the book. */
export const readBook: Read<PositionHints, BookPreview> = async (reader, sources, onProgress) => {
  const { files, chunks } = await reader.positions(sources, onProgress);
  const batch = newId();
  return {
    files,
    rows: await unpackChunks(chunks, batch),
    unread: unreadRows(
      files.flatMap(({ problems }) => problems),
      batch,
    ),
    accounts: [...new Set(files.flatMap(({ accounts }) => accounts))],
  };
};
