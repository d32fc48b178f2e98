import type { SourceId } from '../../sources/table.ts';
import { saveTogether } from '../storage/saved-document.ts';
import { dateInChicago } from '../today.ts';
import { type Connection, connectionOf, editConnection } from './connections.ts';

const MS_PER_HOUR = 3_600_000;

/** A source's day starts at `fromHour` in Chicago. An update that the user asked for counts too. */
function isDue(connection: Connection, fromHour: number, now: number): boolean {
  const { isConnected, isAutomatic, updatedAt = 0, triedAt = 0 } = connection;
  const dayOf = (time: number) => dateInChicago(time - fromHour * MS_PER_HOUR);
  return isConnected && isAutomatic && ![updatedAt, triedAt].map(dayOf).includes(dayOf(now));
}

/**
 * Returns true once a day, in only one of the open tabs. The attempt is recorded before it is made,
 * so an update that fails, and may have been billed, is never repeated without the user's asking.
 */
export async function claimDailyUpdate(
  id: SourceId,
  fromHour: number,
  now: number,
): Promise<boolean> {
  if (!isDue(connectionOf(id), fromHour, now)) return false;
  const claim = { isOurs: false };
  const isSaved = await saveTogether(() =>
    // If another tab saved its claim first, this edit is applied again to that claim, and finds the
    // update no longer due.
    editConnection(id, (stored) => {
      claim.isOurs = isDue(stored, fromHour, now);
      return claim.isOurs ? { triedAt: now } : {};
    }),
  );
  return isSaved && claim.isOurs;
}
