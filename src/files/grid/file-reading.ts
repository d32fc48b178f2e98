import type { Columns } from './columns.ts';
import type { RowCounts } from './row-statuses.ts';
import type { Problem } from './report.ts';
import type { Section } from './sections.ts';

export interface ColumnUse<Field extends string> {
  readonly title: string;
  readonly example: string;
  readonly field?: Field;
  /**
   * For a column without a field. The user must say what an `in-doubt` column is, and each row is
   * checked against a `cross-check` column.
   */
  readonly role?: 'in-doubt' | 'cross-check';
}

/** How a file was read, for a preview to show and the user to correct. */
export interface FileReading<Field extends string, Question extends string> {
  readonly file: string;
  readonly columns: readonly ColumnUse<Field>[];
  /**
   * The questions that the file leaves open. An answered one stays in the list, so that its answer
   * can be changed.
   */
  readonly questions: readonly Question[];
  readonly rowCounts: RowCounts;
  readonly problems: readonly Problem[];
}

const MOST_SHOWN = 60;
const EXAMPLES_WITHIN = 500;

/** Why a table cannot be read yet, and the columns that the user could assign to resolve it. */
export interface Ambiguity {
  readonly message: string;
  readonly columns?: readonly number[];
}

interface TableColumns<Field extends string> {
  readonly columns: Columns<Field>;
  readonly ambiguity?: Ambiguity;
  /** The columns without a field that each row is checked against. */
  readonly crossChecks?: readonly (number | undefined)[];
}

/**
 * Lists how each of a section's columns is used, across all the tables that stand side by side in
 * it.
 */
export function columnUses<Field extends string>(
  { header, rows }: Section,
  tables: readonly TableColumns<Field>[],
): ColumnUse<Field>[] {
  const ambiguous = tables.flatMap(({ ambiguity }) => ambiguity?.columns ?? []);
  const checks = tables.flatMap((table) => table.crossChecks ?? []);
  const sample = rows.slice(0, EXAMPLES_WITHIN);
  const fields = new Map(
    tables.flatMap(({ columns }) =>
      (Object.keys(columns) as Field[]).map((field) => [columns[field], field] as const),
    ),
  );
  return header.slice(0, MOST_SHOWN).map((title, index) => ({
    title: title.trim() || `Column ${index + 1}`,
    example: sample.find(({ cells }) => cells[index]?.trim())?.cells[index] ?? '',
    field: ambiguous.includes(index) ? undefined : fields.get(index),
    role: ambiguous.includes(index)
      ? 'in-doubt'
      : checks.includes(index)
        ? 'cross-check'
        : undefined,
  }));
}
