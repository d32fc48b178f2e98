import { quoted } from '../cells/text.ts';
import { readTables } from './read-tables.ts';
import type { Report } from './report.ts';
import { type Section, sectionsOf } from './sections.ts';
import type { HeaderScore, InputFile } from './table.ts';

/** Bytes to sections. Of a workbook it takes every sheet with a known header, or else the first. */
export async function readSections(
  file: InputFile,
  score: HeaderScore,
  report: Report,
): Promise<(Section & { readonly sheet?: string })[]> {
  const tables = await readTables(file.bytes, score);
  if (!tables.ok) {
    report.error(tables.error);
    return [];
  }
  const sections = tables.value
    .filter(({ rows }) => rows.length > 0)
    .flatMap((table) =>
      sectionsOf(table, score).map((section) => ({ ...section, sheet: table.sheet })),
    );
  const known = sections.filter(({ header }) => score(header) > 1);
  if (known.length === 0) return sections.slice(0, 1);
  for (const { sheet = '' } of sections.filter(
    (section) => !known.includes(section) && section.sheet,
  )) {
    report.note(`Skipped the sheet ${quoted(sheet)}, which has no header that we know.`);
  }
  return known;
}
