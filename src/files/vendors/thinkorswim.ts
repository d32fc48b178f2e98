import { namesStrategy } from '../cells/other-markets.ts';
import { rootOf } from '../cells/roots.ts';
import { columnFinder, withRows } from '../grid/rewriting.ts';
import type { Section } from '../grid/sections.ts';
import { GROUPS } from '../grid/tallies.ts';
import { type Spelling, type VendorContext, type VendorLayout, withoutDeltas } from './vendor.ts';

export const THINKORSWIM_SYMBOLS: Spelling = {
  // `1/50 MAR 27 /OZCH27 440 PUT` starts with its multiplier, and futures end in `(prev. /ZCH7)`.
  rewrites: [[/(?<![^ ])1\/\d+ |\bPREV\. /g, '']],
  // An option on 100 shares: 100 (Weeklys) 19 FEB 27 150 CALL
  others: [[/^100 (?:\(\w+\) )?\d\d? [A-Z]{3} \d\d [\d.]+ (?:CALL|PUT)$/, 'market']],
};

/**
 * The position statement puts a product's row and then a strategy's above their positions. Both add
 * up the rows below them, and have no days to expiry. Delta is that of the whole position.
 */
function positionStatement(section: Section, { report }: VendorContext): Section | undefined {
  const column = columnFinder(section);
  const instrument = column('instrument');
  const days = column('days');
  if (instrument < 0 || column('qty') < 0 || column('days', 'mrkchng', 'bpeffect', 'plopen') < 0)
    return undefined;
  return withRows(withoutDeltas(section, report), (row) => {
    const name = row.cells[instrument] ?? '';
    const isGroup = days >= 0 && !row.cells[days] && (!!rootOf(name) || namesStrategy(name));
    return isGroup ? { ...row, skip: { reason: GROUPS } } : row;
  });
}

export const THINKORSWIM_POSITIONS: VendorLayout = { rewrite: positionStatement };
