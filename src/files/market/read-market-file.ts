import { countOf } from '../../engine/notation/numbers.ts';
import { dateOrderOf } from '../cells/date.ts';
import { quoted } from '../cells/text.ts';
import { findColumns } from '../tables/columns.ts';
import { readSections } from '../tables/read-sections.ts';
import { Report, type OnProgress } from '../tables/report.ts';
import { RowReader } from '../tables/row-reader.ts';
import type { Section } from '../tables/sections.ts';
import type { InputFile } from '../tables/table.ts';
import { columnUses, type Question, type Understanding } from '../tables/understanding.ts';
import { isBareOptions, layoutOf } from './layout.ts';
import {
  MARKET_COLUMNS,
  marketHeaderScore,
  type MarketField,
  type MarketHints,
} from './market-columns.ts';
import { sectionRows, type ReadRow } from './section-rows.ts';

export interface MarketReading extends Understanding<MarketField> {
  readonly rows: readonly ReadRow[];
}

function distinctCells({ rows }: Section, column: number): string[] {
  const texts = new Set<string>();
  for (const { cells } of rows) texts.add(cells[column] ?? '');
  return [...texts];
}

function columnsOf(section: Section, reassigned: MarketHints['columns']) {
  const columns = findColumns(section.header, MARKET_COLUMNS, reassigned);
  // A sheet of contracts often leaves the corner above its dates empty.
  const cornerIsDate =
    columns.date === undefined && columns.settle === undefined && section.header[0]?.trim() === '';
  return cornerIsDate ? { ...columns, date: 0 } : columns;
}

/** Never throws for bad content. */
export async function readMarketFile(
  file: InputFile,
  hints: MarketHints = {},
  onProgress?: OnProgress,
): Promise<MarketReading> {
  const report = new Report(file.name, onProgress);
  const sections = await readSections(file, marketHeaderScore, report);
  const questions = new Set<Question>();
  const parts: ReadRow[][] = [];
  let understood: Pick<MarketReading, 'columns' | 'dayFirst' | 'strikesInTenths'> | undefined;
  let [followsFutures, optionTables] = [false, 0];

  for (const section of sections) {
    const columns = columnsOf(
      section,
      section.header.join() === sections[0]?.header.join() ? hints.columns : undefined,
    );
    if (followsFutures && isBareOptions(columns)) {
      optionTables += 1;
      continue;
    }
    followsFutures ||= columns.month !== undefined;
    const names = [section.sheet ?? '', file.name];
    const layout = layoutOf(section, columns, {
      names,
      hints,
      ask: (question) => questions.add(question),
    });
    const dateColumns = [columns.date, columns.fetched].filter((column) => column !== undefined);
    const order = dateOrderOf(dateColumns.flatMap((column) => distinctCells(section, column)));
    const dayFirst = order.assumed ? (hints.dayFirst ?? order.dayFirst) : order.dayFirst;
    const strikesInTenths = layout.ok ? layout.value.strikesInTenths : undefined;
    understood ??= { columns: columnUses(section, columns), dayFirst, strikesInTenths };
    if (!layout.ok) {
      report.error(
        section.sheet && sections.length > 1
          ? `Sheet ${quoted(section.sheet)}: ${layout.error}`
          : layout.error,
      );
      continue;
    }
    if (order.assumed) {
      questions.add('dayFirst');
      report.note(
        `The dates could be read either way, and are taken as ${dayFirst ? 'day' : 'month'} first.`,
      );
    }
    if (strikesInTenths) report.note('The strikes are taken as tenths of a cent, so −50 is −5¢.');
    parts.push(sectionRows(new RowReader(section, columns), layout.value, dayFirst, report));
  }

  if (optionTables > 0)
    report.note(`Skipped ${countOf(optionTables, 'table')} of standard options.`);
  const rows = ([] as ReadRow[]).concat(...parts);
  if (rows.length === 0 && !report.problems.some(({ severity }) => severity === 'error')) {
    report.error('It holds no corn, soybean, wheat, oil or meal prices that could be used.');
  }
  return {
    file: file.name,
    columns: [],
    ...understood,
    questions: [...questions],
    problems: report.problems,
    rows,
  };
}
