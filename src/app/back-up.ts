import { formatDate } from '../engine/calendar/date-names.ts';
import { isoDate } from '../engine/calendar/iso-date.ts';
import type { Risk } from '../state/workspace/backup-due.ts';
import { noteBackup } from '../state/workspace/safekeeping.ts';
import { useStorageStatus } from '../state/storage/storage-status.ts';
import { writeWorkspace } from '../state/workspace/workspace-format.ts';
import { currentWorkspace } from '../state/workspace/workspace.ts';
import { announce } from '../state/toasts.ts';
import { currentTradeDate } from '../state/today.ts';
import { download } from '../ui/transfer/download.ts';

async function saveBackup(): Promise<void> {
  const workspace = await currentWorkspace();
  download(
    `spreadboard-workspace-${currentTradeDate()}.json`,
    writeWorkspace(workspace),
    'application/json',
  );
  if (useStorageStatus.getState().isUnopened)
    announce('Some saved work could not be opened, so it is missing from this backup.');
  else noteBackup();
}

export const backUp = (): void =>
  void saveBackup().catch((error: unknown) => announce(`The backup failed. ${String(error)}`));

export const RISK_WORDS: Record<Risk, string> = {
  persistent: 'This browser has agreed to keep your data until you clear it.',
  'best-effort': 'This browser may remove your data when its disk runs low.',
  'seven-days': 'This browser may remove your data after seven days without a visit.',
};

/** The date is in the user's own time zone, not Chicago's. */
export function describeLastBackup(time: number | undefined): string {
  if (time === undefined) return 'You have made no backup yet.';
  const local = new Date(time - new Date(time).getTimezoneOffset() * 60_000);
  return `Your last backup was on ${formatDate(isoDate(local.toISOString().slice(0, 10)))}.`;
}

const MOST_NAMED = 3;

/** Names the first few prices that were left out, such as “ZCH27 at −450 on 21 Dec 2026”. */
export function describeLeftOut(leftOut: readonly string[]): string {
  const more = leftOut.length > MOST_NAMED ? `, and ${leftOut.length - MOST_NAMED} more` : '';
  return `These prices cannot be right, and were left out: ${leftOut.slice(0, MOST_NAMED).join('; ')}${more}.`;
}
