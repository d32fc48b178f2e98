import { contractsOf } from '../contracts/instrument.ts';
import type { Position } from '../contracts/position.ts';
import type { Series } from '../contracts/series.ts';
import { type Draft, sizeOf } from '../strategy/draft.ts';
import { instrumentOf } from '../strategy/priced-draft.ts';
import type { Exposure } from '../valuation/exposure.ts';
import type { Snapshot } from '../valuation/snapshot.ts';
import { type BookCheck, checkBook } from './check-book.ts';
import type { LimitRules } from './headroom.ts';
import { countLines, exposuresOf, type LimitLine, linesOf } from './lines.ts';
import { type Room, roomFor } from './room.ts';

/** A draft beside the book, in the commodities of its series. */
export interface DraftCheck extends BookCheck {
  /** What the book counts for without the draft. */
  readonly book: readonly Exposure[];
  /** In lots of the draft reduced to its smallest whole ratio. Undefined if no limit restricts it. */
  readonly room?: Room;
}

const positionsOf = (series: Series, draft: Draft, divisor = 1): Position[] =>
  draft.map(({ option, quantity }) => ({
    account: '',
    instrument: instrumentOf(series, option),
    quantity: quantity / divisor,
  }));

/** The draft counts exactly as it will once it is in the book. */
export function checkDraftLimits(
  { series, draft }: { readonly series: Series; readonly draft: Draft },
  book: readonly LimitLine[],
  snapshot: Snapshot,
  rules: LimitRules,
): DraftCheck {
  const commodities = new Set([series.first.commodity, series.second.commodity]);
  const related = book.filter(({ instrument }) =>
    contractsOf(instrument).some(({ commodity }) => commodities.has(commodity)),
  );
  const counted = (lines: readonly LimitLine[]) => exposuresOf(countLines(lines, snapshot));

  const check = checkBook(linesOf(positionsOf(series, draft), related), snapshot, rules);
  const held = counted(related);
  return {
    ...check,
    rows: check.rows.filter(({ commodity }) => commodities.has(commodity)),
    book: held,
    room: roomFor(counted(linesOf(positionsOf(series, draft, sizeOf(draft)))), held, check.rules),
  };
}
