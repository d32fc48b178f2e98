import type { Row } from './table.ts';

const SAMPLED_ROWS = 2000;

/** Numbers that rule out a decimal comma, such as `452.25`, `1,415'0`, `1'062.50` and `1,000,000`. */
const WITH_POINT =
  /^\W*(0\.\d+|[\d'’]+\.(\d\d?|\d{4,})|\d{4,}\.\d+|[\d,]*,\d{3}[.'’].*|[1-9]\d{0,2}(,\d{3}){2,})\W*$/;
/** `452,25` or `0,125`. */
const WITH_COMMA = /^\W*(0,\d+|[\d.]+,(\d\d?|\d{4,}))\W*$/;

/** Whether the numbers are written as 452,25 throughout. */
export function usesDecimalComma(rows: readonly Row[], delimiter?: string): boolean {
  const withCommas: string[] = [];
  for (const { cells } of rows.slice(0, SAMPLED_ROWS)) {
    for (const cell of cells) {
      const hasComma = cell.includes(',');
      if ((hasComma || cell.includes('.')) && cell.length < 40 && WITH_POINT.test(cell))
        return false;
      if (hasComma && cell.length < 40) withCommas.push(cell);
    }
  }
  if (delimiter !== ';') return withCommas.some((cell) => WITH_COMMA.test(cell));
  // Semicolons suggest decimal commas, but are weak evidence: 169,029 is more likely a volume than
  // a price.
  const numbers = withCommas.filter((cell) => /^\W*[\d.]+,\d+\W*$/.test(cell));
  return numbers.length === 0 || !numbers.every((cell) => /^\W*[1-9]\d{0,2},\d{3}\W*$/.test(cell));
}
