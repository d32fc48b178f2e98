import { memoizeLatest } from '../../engine/collections.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { andThen, mapResult } from '../../engine/result.ts';
import { dateOrderOf } from '../cells/date.ts';
import { columnUses, type FileReading } from '../grid/file-reading.ts';
import { type OnProgress, Report, type Skip } from '../grid/report.ts';
import { reportFailures } from '../grid/row-errors.ts';
import type { InputFile } from '../grid/table.ts';
import { OTHER_MARKETS } from '../grid/tallies.ts';
import { RowReader } from '../rows/row-reader.ts';
import { blockRows, OPEN_SESSION, type ReadRow } from './block-rows.ts';
import { type Block, blocksOf } from './blocks.ts';
import { countConflicts, unlikelyRows } from './unlikely-prices.ts';
import { type Layout, type LayoutContext, layoutOf } from './layout.ts';
import type { MarketField, MarketHints, MarketQuestion } from './market-columns.ts';
import { isBareOptions } from './options-table.ts';
import { priceSections } from './price-sections.ts';
import { stampsOf, tradeDaysOf } from './trade-days.ts';

export interface MarketReading extends FileReading<MarketField, MarketQuestion> {
  /** The answers that the reader assumed or was given, where a question has one. */
  readonly answers: MarketHints;
  readonly rows: readonly ReadRow[];
  /** The file was taken for USDA's daily report. */
  readonly isUsdaReport: boolean;
}

const STANDARD_OPTIONS: Skip = { reason: (rows) => `Skipped ${rows} of standard options.` };

const SHARED_REFUSALS = {
  date: 'A contract has several prices, so the table seems to cover several days. Add a column of dates.',
  contract:
    'A day has several prices, so the table seems to cover several contracts. Add a column that names them.',
  commodity:
    'A month has several prices for one day, so the table seems to cover several commodities. Add a column that names them.',
};

/** The prices that one block gave. */
interface Part {
  readonly block: Block;
  readonly shared: Layout['shared'];
  readonly rows: readonly ReadRow[];
}

/** Most files have one part, whose many rows then need no copying. */
const rowsOf = (parts: readonly Part[]): readonly ReadRow[] =>
  parts.length === 1 && parts[0] ? parts[0].rows : parts.flatMap(({ rows }) => rows);

function readParts(sections: readonly Block[][], context: LayoutContext, report: Report): Part[] {
  const orderInFile = memoizeLatest(() => dateOrderOf(sections.flat().flatMap(stampsOf)));
  let followsFutures = false;

  return sections.flatMap((blocks) =>
    blocks.flatMap((block): Part[] => {
      const { section, columns } = block;
      report.enter(section.sheet);
      if (section.rows.length === 0 && sections.length > 1) return [];
      if (followsFutures && isBareOptions(columns)) {
        report.skipAll(section.rows, STANDARD_OPTIONS);
        return [];
      }
      followsFutures ||= columns.month !== undefined;

      const row = new RowReader(section, columns);
      const job = andThen(layoutOf(block, context), (layout) =>
        mapResult(tradeDaysOf(row, stampsOf(block), orderInFile, context, report), (days) => ({
          row,
          layout,
          ...days,
          sharesRows: blocks.length > 1,
        })),
      );
      if (!job.ok) {
        report.refuse(job.error, section.rows);
        return [];
      }
      const { otherMarket, strikesInTenths, shared } = job.value.layout;
      if (otherMarket) {
        report.skipAll(section.rows, { reason: OTHER_MARKETS, name: otherMarket });
        return [];
      }
      if (strikesInTenths) report.note('The strikes are taken as tenths of a cent, so 800 is 80¢.');
      return [{ block, shared, rows: blockRows(job.value, context, report) }];
    }),
  );
}

/**
 * Rows that give no date, contract or commodity are assumed to share one. If a third of them then
 * conflict with others, that assumption was wrong, and they are refused.
 */
function withoutContradictions(parts: readonly Part[], report: Report): readonly Part[] {
  const sharing = parts.filter(({ shared }) => shared);
  const rows = rowsOf(sharing);
  const conflicts = countConflicts(rows);
  // In a history, a single repeated day is more likely a correction than a second contract.
  const fewest = sharing.some(({ shared }) => shared === 'contract') ? 2 : 1;
  if (conflicts < fewest || conflicts < rows.length / 3) return parts;
  for (const { block, shared = 'date', rows: own } of sharing) {
    report.enter(block.section.sheet);
    report.refuse(SHARED_REFUSALS[shared], own);
  }
  return parts.filter(({ shared }) => !shared);
}

function likelyRows(
  parts: readonly Part[],
  { hints, ask }: LayoutContext,
  report: Report,
): readonly ReadRow[] {
  const rows = rowsOf(parts);
  const reasons = unlikelyRows(rows);
  if (reasons.size > 0) ask('keepUnlikely');
  if (hints.keepUnlikely) {
    const kept = rows.filter((row) => row.isUnlikely || reasons.has(row));
    if (kept.length > 0) report.note(`Kept ${countOf(kept.length, 'unlikely price')}.`);
    return rows;
  }
  if (reasons.size === 0) return rows;
  for (const { block, rows: own } of parts) {
    const failures = own.flatMap((row) => {
      const message = reasons.get(row);
      return message ? [{ line: row.line, message, column: block.columns.settle }] : [];
    });
    report.enter(block.section.sheet);
    reportFailures(failures, own.length, report);
  }
  return rows.filter((row) => !reasons.has(row));
}

/** Never throws for bad content. */
export async function readMarketFile(
  file: InputFile,
  hints: MarketHints = {},
  onProgress?: OnProgress,
): Promise<MarketReading> {
  const report = new Report(file.name, onProgress);
  const { sections, isUsdaReport } = await priceSections(file, report);
  const answers: Partial<Record<MarketQuestion, unknown>> = {};
  const context: LayoutContext = {
    file: file.name,
    hints,
    ask: (question, assumed) => (answers[question] ??= assumed ?? hints[question]),
  };

  // The preview shows one section's columns, so the user's choices apply to the sections with the
  // same header.
  const shown = sections.find(({ rows }) => rows.length > 0) ?? sections[0];
  const blocks = sections.map((section) =>
    blocksOf(section, section.header.join() === shown?.header.join() ? hints.columns : undefined),
  );
  const parts = withoutContradictions(readParts(blocks, context, report), report);
  const rows = likelyRows(parts, context, report);
  report.enter(undefined);
  if (rows.length === 0 && !report.hasErrors)
    report.refuse(
      report.hasSkipped(OPEN_SESSION)
        ? 'These are prices of a session that was still open. Download them again after the close, at 13:20 in Chicago.'
        : 'The file has no corn, soybean, wheat, oil or meal prices that could be used.',
    );

  const shownBlocks = (shown && blocks[sections.indexOf(shown)]) ?? [];
  return {
    file: file.name,
    columns: shown && !isUsdaReport ? columnUses(shown, shownBlocks) : [],
    questions: Object.keys(answers) as MarketQuestion[],
    answers: answers as MarketHints,
    rowCounts: report.rowCounts,
    problems: report.problems,
    rows,
    isUsdaReport,
  };
}
