import { MINIS_PER_CONTRACT } from '../../engine/contracts/commodities.ts';
import { dollarsPerUnitOf, keyOf } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { quoted } from '../cells/text.ts';
import type { Spare } from '../grid/column-values.ts';
import { RowReader } from '../rows/row-reader.ts';
import type { PositionField } from './position-columns.ts';

export const holdsLotSizes = ({ title }: Spare): boolean =>
  /^\s*(mult(iplier|\.)?|(contract|lot) ?(size|multiplier)|point ?value)\s*$/i.test(title);

const MICROS_PER_CONTRACT = 10;

/** The other contracts' sizes, as multiples of a mini's and of a whole contract's. */
const OTHER_SIZES = {
  mini: [MINIS_PER_CONTRACT, MINIS_PER_CONTRACT / MICROS_PER_CONTRACT],
  whole: [1 / MINIS_PER_CONTRACT, 1 / MICROS_PER_CONTRACT],
};

/**
 * Refuses a row of futures whose multiplier belongs to a larger or smaller contract than its
 * symbol. A multiplier may be per cent or per dollar, so corn's is 50 or 5,000.
 */
export function checkLotSize(
  row: RowReader<PositionField>,
  column: number | undefined,
  { instrument }: Position,
): void {
  const text = row.textAt(column);
  if (!text || instrument.kind !== 'futures') return;
  const multiplier = parseFloat(text.replace(/[$,. ](?=\d{3}\b)|^\$/g, ''));
  const isOfOther = OTHER_SIZES[instrument.mini ? 'mini' : 'whole'].some((share) => {
    const other = dollarsPerUnitOf(instrument).times(share);
    return other.eq(multiplier) || other.times(100).eq(multiplier);
  });
  if (isOfOther)
    row.failAt(
      column,
      `${quoted(text)} does not match the contract size of ${keyOf(instrument)}. Correct the symbol, or leave the column out under Columns.`,
    );
}
