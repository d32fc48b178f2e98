import type { Price } from '../../engine/contracts/premium.ts';

/** A string is text, whatever it looks like. Anything else is written as a plain decimal. */
export type OutputCell = string | number | Price | undefined;

export interface OutputTable {
  readonly header: readonly string[];
  readonly rows: readonly (readonly OutputCell[])[];
}

/** Adds columns that are the same in every row, so that each row stands on its own in a filter. */
export const withColumns = (
  { header, rows }: OutputTable,
  extra: Readonly<Record<string, OutputCell>>,
): OutputTable => ({
  header: [...header, ...Object.keys(extra)],
  rows: rows.map((row) => [...row, ...Object.values(extra)]),
});
