import type { Columns } from './columns.ts';
import type { RowCounts } from './row-statuses.ts';
import type { Problem } from './report.ts';
import type { Section } from './sections.ts';

export interface ColumnUse<Field extends string> {
  readonly title: string;
  readonly example: string;
  readonly field?: Field;
  /** For a column without a field: the user must say what it is, or each row is checked against it. */
  readonly role?: 'in-doubt' | 'cross-check';
}

/** How a file was read, for a preview to show and the user to correct. */
export interface FileReading<Field extends string, Question extends string> {
  readonly file: string;
  readonly columns: readonly ColumnUse<Field>[];
  /** What the file does not say for itself. They stay once answered, so that an answer can be changed. */
  readonly questions: readonly Question[];
  readonly rowCounts: RowCounts;
  readonly problems: readonly Problem[];
}

const MOST_SHOWN = 60;
const EXAMPLES_WITHIN = 500;

/** Why a table cannot be read as it stands, and the columns that the user could settle it with. */
export interface Ambiguity {
  readonly message: string;
  readonly columns?: readonly number[];
}

interface TableColumns<Field extends string> {
  readonly columns: Columns<Field>;
  readonly ambiguity?: Ambiguity;
  /** The columns without a field that each row is checked against. */
  readonly checks?: readonly (number | undefined)[];
}

/** The use of each of a section's columns, in whichever of its tables it is. */
export function columnUses<Field extends string>(
  { header, rows }: Section,
  tables: readonly TableColumns<Field>[],
): ColumnUse<Field>[] {
  const ambiguous = tables.flatMap(({ ambiguity }) => ambiguity?.columns ?? []);
  const checks = tables.flatMap((table) => table.checks ?? []);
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
