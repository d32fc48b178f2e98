import type { Commodity } from '../../engine/contracts/commodities.ts';
import type { LimitRow } from '../../engine/limits/headroom.ts';
import { limitName } from '../../engine/limits/limit-working.ts';
import { type CountedLine, hasUnknownOutcome } from '../../engine/limits/lines.ts';
import { isReportable } from '../../engine/limits/reportable.ts';
import { formatPercent } from '../../engine/notation/numbers.ts';

/** A share of a limit. It reads 0% only for no position, and 100% only exactly at the limit. */
export function writeShare(share: number): string {
  const rounded = Math.round(share * 100);
  if (rounded === 0 && share > 0) return 'Under 1%';
  if (rounded === 100 && share !== 1) return share < 1 ? 'Just under 100%' : 'Just over 100%';
  return formatPercent(share);
}

const LIST = new Intl.ListFormat('en-GB');

/** `corn, oats and soybeans` */
export const writeList = (names: readonly string[]): string => LIST.format(names);

const MOST_NAMED = 3;

/** `March 2027 corn and May 2027 corn` */
export function writeLimits(rows: readonly LimitRow[]): string {
  const names = rows.slice(0, MOST_NAMED).map(limitName);
  const more = rows.length - names.length;
  return writeList(more > 0 ? [...names, `${more} more`] : names);
}

/** An expiry whose outcome is unknown may have left enough futures to report. */
export function reportableWords(lines: readonly CountedLine[], commodity: Commodity): string {
  const level = commodity.reportableLevel;
  if (isReportable(lines, commodity)) return `Reportable: ${level} lots or more`;
  const isUnknown = lines
    .filter(hasUnknownOutcome)
    .some(({ exposures }) => exposures.some(({ contract }) => contract.commodity === commodity));
  return isUnknown
    ? `Reportable if expiry left you ${level} lots or more`
    : `Not reportable: under ${level} lots`;
}
