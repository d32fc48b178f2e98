import type { Columns } from './columns.ts';
import type { Problem } from './report.ts';
import type { Section } from './sections.ts';

/** What a file does not say for itself. */
export type Question =
  'commodity' | 'contract' | 'series' | 'date' | 'dayFirst' | 'strikesInTenths';

export interface ColumnUse<Field extends string> {
  readonly title: string;
  readonly example: string;
  readonly field?: Field;
}

/** How a file was read, for a preview to show and the user to correct. */
export interface Understanding<Field extends string> {
  readonly file: string;
  readonly columns: readonly ColumnUse<Field>[];
  /** Answered or not, so that an answer can be changed. */
  readonly questions: readonly Question[];
  readonly dayFirst?: boolean;
  readonly strikesInTenths?: boolean;
  readonly problems: readonly Problem[];
}

const MOST_SHOWN = 60;
const EXAMPLES_WITHIN = 500;

export function columnUses<Field extends string>(
  { header, rows }: Section,
  columns: Columns<Field>,
): ColumnUse<Field>[] {
  const sample = rows.slice(0, EXAMPLES_WITHIN);
  return header.slice(0, MOST_SHOWN).map((title, index) => ({
    title: title.trim() || `Column ${index + 1}`,
    example: sample.find(({ cells }) => cells[index]?.trim())?.cells[index] ?? '',
    field: (Object.keys(columns) as Field[]).find((field) => columns[field] === index),
  }));
}
