import { Decimal } from '../../engine/decimal.ts';
import { plainName } from '../grid/columns.ts';
import type { Section } from '../rows/sections.ts';

const PRICE_COLUMNS = ['open', 'high', 'low', 'close', 'price'];

/** The largest 64-bit number stands for no price. */
const NO_PRICE = '9223372036854775807';

/** Unless asked for decimals, Databento writes each price as a whole number of billionths. */
export function withDecimalPrices(section: Section): Section {
  const names = section.header.map(plainName);
  if (!names.includes('tsevent') || !names.includes('rtype')) return section;
  const decimal = (cell: string, column: number) => {
    if (!PRICE_COLUMNS.includes(names[column] ?? '') || !/^-?\d{7,19}$/.test(cell)) return cell;
    return cell === NO_PRICE ? '' : new Decimal(cell).div(1e9).toFixed();
  };
  return {
    ...section,
    rows: section.rows.map((row) => ({ ...row, cells: row.cells.map(decimal) })),
  };
}
