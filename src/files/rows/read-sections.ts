import { countOf } from '../../engine/notation/numbers.ts';
import { quoted } from '../cells/text.ts';
import { readTables } from '../grid/read-tables.ts';
import { Report, type Tally } from '../grid/report.ts';
import { type Outline, type Section, sectionsOf, textOfRow } from '../grid/sections.ts';
import { HEADER_WITHIN, type HeaderScore, type InputFile, type Table } from '../grid/table.ts';
import type { VendorLayout } from '../vendors/vendor.ts';
import { holdsGrainFigure } from './holds-data.ts';

/** What a reader of one kind of file knows about layouts. */
export interface Dialect extends Omit<Outline, 'isData'> {
  /** Names from the file are stored, so the user is told if its encoding had to be guessed. */
  readonly keepsNames?: boolean;
  readonly layouts: readonly VendorLayout[];
}

const HIDDEN: Tally = (rows, names) => `Left out ${rows} on hidden sheets (${names}).`;
const UNKNOWN_SHEETS: Tally = (rows, names) =>
  `Skipped ${rows} on sheets with no header that we know (${names}).`;

const holdsFigures = ({ rows }: Pick<Table, 'rows'>): boolean =>
  rows.slice(0, HEADER_WITHIN).some(({ cells }) => holdsGrainFigure(cells));

/**
 * The score of a header that a vendor's layout recognises. It is high enough to beat any chance
 * match.
 */
const VENDORS_HEADER_SCORE = 20;

/** The result from the first layout that recognises the input. */
function byFirst<Value>(
  layouts: readonly VendorLayout[],
  read: (layout: VendorLayout) => Value | undefined,
): Value | undefined {
  return layouts.reduce<Value | undefined>((found, layout) => found ?? read(layout), undefined);
}

/**
 * Turns a file into sections. From a workbook it takes every visible sheet with a known header or,
 * if there is none, the likeliest sheet.
 */
export async function readSections(
  file: InputFile,
  dialect: Dialect,
  report: Report,
): Promise<Section[]> {
  const { layouts } = dialect;
  const score: HeaderScore = (cells) =>
    layouts.some(({ isHeader }) => isHeader?.(cells)) ? VENDORS_HEADER_SCORE : dialect.score(cells);
  const plain = (section: Section) =>
    byFirst(layouts, ({ rewrite }) => rewrite?.(section, { file: file.name, report })) ?? section;
  const read = await readTables(file.bytes, score, (text) =>
    byFirst(layouts, ({ readText }) => readText?.(text)),
  );
  const tables = read.ok ? read.value.filter(({ rows }) => rows.length > 0) : [];
  report.namesSheets = tables.filter(({ isHidden }) => !isHidden).length > 1;
  if (!read.ok) report.refuse(read.error);

  const parted = tables.flatMap((table) => {
    report.enter(table.sheet);
    const name = quoted(table.sheet ?? '');
    if (table.isHidden) {
      report.skipAll(table.rows, { reason: HIDDEN, name });
      return [];
    }
    if (table.isCodePage && dialect.keepsNames)
      report.note('The file is read as Windows-1252. If a name looks wrong, save it as UTF-8.');
    if (table.hiddenRows)
      report.note(
        `The sheet ${name} has ${countOf(table.hiddenRows, 'hidden row')}. Hidden rows are read too.`,
      );
    for (const row of table.rows)
      if (row.swallowsRows && row.broken) report.refuse(row.broken, [row], row.line);
    const sound = { ...table, rows: table.rows.filter(({ swallowsRows }) => !swallowsRows) };
    const own = byFirst(layouts, ({ readTable }) => readTable?.(sound));
    const sections = own ?? sectionsOf(sound, { ...dialect, score, isData: holdsGrainFigure });
    const isKnown = !!own || sections.some(({ header }) => score(header) > 1);
    return [{ table, name, sections, isKnown }];
  });

  const fallback = parted.some(({ isKnown }) => isKnown)
    ? undefined
    : (parted.find(({ table }) => holdsFigures(table)) ?? parted[0]);
  return parted.flatMap((part) => {
    const { table, name } = part;
    report.enter(table.sheet);
    if (part.isKnown || part === fallback)
      return part.sections.map((one) => plain(opened(one, report)));
    if (holdsFigures(table))
      report.refuse(
        'The sheet names grain contracts, but has no header row that we know.',
        table.rows,
      );
    else report.skipAll(table.rows, { reason: UNKNOWN_SHEETS, name });
    return [];
  });
}

/** Counts the rows above a section's data as headings, and refuses any that looks like data. */
function opened(section: Section, report: Report): Section {
  report.headings(section.opening);
  for (const row of section.headings) {
    if (holdsGrainFigure(row.cells))
      report.refuse(
        `${quoted(textOfRow(row))} is above the header. Move it below.`,
        [row],
        row.line,
      );
  }
  return section;
}
