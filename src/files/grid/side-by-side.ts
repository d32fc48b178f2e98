import { range } from '../../engine/collections.ts';
import { quoted } from '../cells/text.ts';
import type { Span } from './column-values.ts';
import {
  type Columns,
  findColumns,
  plainName,
  type Reassigned,
  type Vocabulary,
} from './columns.ts';
import type { Ambiguity } from './file-reading.ts';
import type { Section } from './sections.ts';

/**
 * Finds the tables that share a header row. There is only one, unless a title in `keys` is
 * repeated.
 */
export function spansOf(header: readonly string[], keys: readonly string[]): Span[] {
  const names = header.map(plainName);
  const key = names.find((name, at) => keys.includes(name) && names.includes(name, at + 1));
  if (key === undefined) return [{ from: 0, to: header.length }];
  // The key column is assumed to have the same position in every table as in the first.
  const lead = names.indexOf(key) - names.findIndex(Boolean);
  const starts = names.flatMap((name, at) => (name === key ? [at - lead] : []));
  const isRepeated = (start: number) =>
    names.slice(start, start + lead + 2).join() ===
    names.slice(starts[0], (starts[0] ?? 0) + lead + 2).join();
  if (!starts.every(isRepeated)) return [{ from: 0, to: header.length }];
  return starts.map((from, at) => ({ from, to: starts[at + 1] ?? header.length }));
}

/** As `findColumns`, within one of the tables. */
export const findColumnsIn = <Field extends string>(
  header: readonly string[],
  { from, to }: Span,
  words: Vocabulary<Field>,
  reassigned?: Reassigned<Field>,
): Columns<Field> =>
  findColumns(
    header.map((title, at) => (at >= from && at < to ? title : '')),
    words,
    reassigned,
  );

/** If two columns have the same title, the user must choose between them. */
export function twinAmbiguity(
  header: readonly string[],
  { from, to }: Span,
  used: readonly (number | undefined)[],
  reassigned: Reassigned<string> = {},
): Ambiguity | undefined {
  const titles = header.map((title) => title.trim().toLowerCase());
  for (const column of used) {
    if (column === undefined || !titles[column] || column in reassigned) continue;
    const twins = range(from, to - 1).filter(
      (at) => titles[at] === titles[column] && !(at in reassigned),
    );
    const message = `More than one column is titled ${quoted(header[column] ?? '')}. Choose the one to read under Columns.`;
    if (twins.length > 1) return { message, columns: twins };
  }
  return undefined;
}

/** The section with only those headings that stand above one of its tables. */
export function sectionWithin(section: Section, { from, to }: Span): Section {
  if (from === 0 && to === section.header.length) return section;
  const headings = section.headings.map((row) => ({ ...row, cells: row.cells.slice(from, to) }));
  return { ...section, headings };
}
