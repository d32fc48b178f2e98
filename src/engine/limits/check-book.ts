import type { Exposure } from '../valuation/exposure.ts';
import type { Snapshot } from '../valuation/snapshot.ts';
import { type LimitRow, limitRows, type LimitRules } from './headroom.ts';
import { type CountedLine, countLines, exposuresOf, type LimitLine } from './lines.ts';
import { atAnyDelta, type Standing, standingAcross } from './swings.ts';

export interface CheckedRow extends LimitRow {
  /** Whether it is within or over at any value of the deltas that are in doubt. */
  readonly standing: Standing;
}

/** A book against every limit that it counts toward. */
export interface BookCheck {
  /** The rules that it was checked by, on the snapshot's date. */
  readonly rules: LimitRules;
  readonly lines: readonly CountedLine[];
  readonly exposures: readonly Exposure[];
  readonly rows: readonly CheckedRow[];
}

export type Verdict = 'within' | 'over' | 'incomplete';

/** The one limit check. The chain's headroom, Settle, the timeline and the library all run it. */
export function checkBook(
  lines: readonly LimitLine[],
  snapshot: Snapshot,
  asOf: LimitRules,
): BookCheck {
  const rules = { ...asOf, date: snapshot.date };
  const counted = countLines(lines, snapshot);
  const exposures = exposuresOf(counted);
  const inDoubt = counted.filter(({ doubt }) => doubt);
  const standingOf = standingAcross(atAnyDelta(inDoubt, snapshot), rules);
  const rows = limitRows(exposures, rules).map((row) => ({ ...row, standing: standingOf(row) }));
  return { rules, lines: counted, exposures, rows };
}

/** A book is called within its limits only if that holds whatever the doubtful deltas are. */
export function verdictOf(rows: readonly CheckedRow[]): Verdict {
  if (rows.some(({ standing }) => standing === 'over')) return 'over';
  return rows.some(({ standing }) => standing === 'unknown') ? 'incomplete' : 'within';
}
