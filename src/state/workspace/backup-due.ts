const DAY_MS = 86_400_000;

/** How likely the browser is to drop what is stored. */
export type Risk =
  /** It has agreed to keep it until the user clears it. */
  | 'persistent'
  /** It may drop it when the disk runs low. */
  | 'best-effort'
  /** Safari drops it after seven days of use without a visit. */
  | 'seven-days';

/** Times are in milliseconds since 1970. */
export interface BackupRecord {
  readonly backedUpAt?: number;
  /** The time of the first change since the last backup. */
  readonly changedAt?: number;
  /** When the user last answered a reminder with “Later”. */
  readonly putOffAt?: number;
}

/** Safari may drop the data before the user returns, so its users are reminded at once. */
const DAYS_BEFORE_REMINDER: Record<Risk, number> = {
  persistent: 30,
  'best-effort': 1,
  'seven-days': 0,
};

const DAYS_BETWEEN_REMINDERS = 7;

export function isBackupDue(record: BackupRecord, risk: Risk, now: number): boolean {
  const { changedAt, backedUpAt = 0, putOffAt = 0 } = record;
  return (
    changedAt !== undefined &&
    now - changedAt >= DAYS_BEFORE_REMINDER[risk] * DAY_MS &&
    now - Math.max(backedUpAt, putOffAt) >= DAYS_BETWEEN_REMINDERS * DAY_MS
  );
}
