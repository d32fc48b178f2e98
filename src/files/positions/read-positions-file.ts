import { keyOf } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { isMonth } from '../cells/month.ts';
import { mentionsGrain } from '../cells/other-markets.ts';
import { quoted } from '../cells/text.ts';
import { distinctCells } from '../grid/column-values.ts';
import { columnUses, type FileReading } from '../grid/file-reading.ts';
import { type OnProgress, Report, type Tally } from '../grid/report.ts';
import type { InputFile, Row } from '../grid/table.ts';
import { OTHER_PARTS } from '../grid/tallies.ts';
import { holdsGrainFigure } from '../rows/holds-data.ts';
import { type Dialect, readSections } from '../rows/read-sections.ts';
import { POSITION_LAYOUTS } from '../vendors/table.ts';
import { isPositionHeading } from './headings.ts';
import {
  type PositionField,
  positionHeaderScore,
  type PositionHints,
  type PositionQuestion,
  type PositionsContext,
} from './position-columns.ts';
import { type PositionTable, tablesOf } from './position-tables.ts';
import { tableNames } from './table-names.ts';
import { type ReadPosition, tablePositions } from './table-positions.ts';
import { keyOfHolding, netted, oldestFirst } from './trades.ts';

export interface PositionsReading extends FileReading<PositionField, PositionQuestion> {
  readonly positions: readonly Position[];
  /** The answers that the reader assumed or was given, where a question has one. */
  readonly answers: PositionHints;
  /** Every account in the file, including those that hold no grain. */
  readonly accounts: readonly string[];
  /** The names to choose from, where the question is which table to read. */
  readonly tables: readonly string[];
}

const POSITION_FILES: Dialect = {
  score: positionHeaderScore,
  isHeading: isPositionHeading,
  layouts: POSITION_LAYOUTS,
  keepsNames: true,
};

const TRADES: Tally = (rows) =>
  `Skipped ${rows} of trades, which the open positions already include.`;
const SUMMARIES: Tally = (rows) => `Skipped ${rows} of summaries, which repeat the positions.`;
const NOT_CHOSEN: Tally = (rows, names) => `Left out ${rows} of ${names}.`;

const symbolsOf = ({ section, columns }: PositionTable): string[] =>
  distinctCells(section, columns.instrument ?? columns.month ?? 0);

/** Whether a row names grain, either by a symbol or by a commodity and a month in separate cells. */
const holdsGrain = ({ cells }: Row): boolean =>
  holdsGrainFigure(cells) || (cells.some(mentionsGrain) && cells.some(isMonth));

/** Picks the tables that make up the book, and reports the others as skipped or refused. */
function bookTables(tables: readonly PositionTable[], { hints, ask, report }: PositionsContext) {
  const open = tables.filter(({ kind, ambiguity }) => kind === 'positions' && !ambiguity);
  const hasBook =
    open.length > 0 || tables.some(({ kind, ambiguity }) => kind === 'summary' && !ambiguity);
  const isRepeat = (summary: PositionTable) => {
    const held = new Set(open.flatMap(symbolsOf));
    return (
      open.length > 0 &&
      symbolsOf(summary).every((symbol) => held.has(symbol) || !/\d/.test(symbol))
    );
  };

  return tables.filter((table) => {
    const { section, kind, ambiguity, name } = table;
    report.enter(section.sheet);
    for (const { line, skip } of section.rows) if (skip) report.skip(line, skip);
    const rows = section.rows.filter(({ skip }) => !skip);
    const isBeside = hasBook && ambiguity && !rows.some(holdsGrain);

    if (rows.length === 0 && tables.length > 1) return false;
    if (kind === 'trades' && hasBook) report.skipAll(rows, { reason: TRADES });
    else if (kind === 'summary' && isRepeat(table)) report.skipAll(rows, { reason: SUMMARIES });
    else if (kind === 'other' || isBeside)
      report.skipAll(rows, {
        reason: OTHER_PARTS,
        name: name ?? section.sheet ?? section.header[0],
      });
    else if (ambiguity) report.refuse(ambiguity.message, rows);
    else if (kind !== 'trades') return true;
    else {
      ask('keepTrades');
      if (hints.keepTrades || hints.netTrades) return true;
      report.refuse(
        'This is a list of trades, and not of open positions. Export the positions, or say that all the trades are there.',
        rows,
      );
    }
    return false;
  });
}

interface Part {
  readonly table: PositionTable;
  readonly name: string;
  readonly read: readonly ReadPosition[];
}

/**
 * Finds an instrument that two tables hold in the same account, which may be one position listed
 * twice.
 */
function overlapOf(parts: readonly Part[]): string | undefined {
  const holders = new Map<string, string>();
  for (const { name, read } of parts) {
    for (const { position } of read) {
      const holder = holders.get(keyOfHolding(position)) ?? name;
      if (holder !== name)
        return `${quoted(holder)} and ${quoted(name)} both hold ${keyOf(position.instrument)}. Choose the one to read, or add them all.`;
      holders.set(keyOfHolding(position), name);
    }
  }
  return undefined;
}

function readBook(
  names: ReadonlyMap<PositionTable, string>,
  context: PositionsContext,
): Position[] {
  const { hints, ask, report } = context;
  const choices = new Set(names.values());
  const chosen = hints.table !== undefined && choices.has(hints.table) ? hints.table : undefined;
  const parts = [...names].flatMap(([table, name]): Part[] => {
    report.enter(table.section.sheet);
    if (chosen === undefined || chosen === name)
      return [{ table, name, read: tablePositions(table, context) }];
    report.skipAll(table.section.rows, { reason: NOT_CHOSEN, name: quoted(name) });
    return [];
  });

  const isTrades = parts.some(({ table }) => table.kind === 'trades');
  const overlap = choices.size > 1 && hints.table !== 'all' && !isTrades && overlapOf(parts);
  const sheets = new Set([...names.keys()].map(({ section }) => section.sheet));
  if (overlap || sheets.size > 1 || (choices.size > 1 && hints.table)) ask('table');
  if (overlap) {
    for (const { table, read } of parts) {
      report.enter(table.section.sheet);
      report.withdraw(read);
    }
    report.enter(undefined);
    report.refuse(overlap);
    return [];
  }
  const read = parts.flatMap((part) => part.read);
  const positions = (isTrades ? oldestFirst(read) : read).map(({ position }) => position);
  if (!isTrades || hints.keepTrades) return positions;
  report.note('The trades are netted, and their prices are left out.');
  return netted(positions);
}

const withChecks = (table: PositionTable) => ({
  ...table,
  crossChecks: [
    table.crossChecks,
    table.sides,
    table.sideChecks,
    table.notes,
    table.exits,
    table.roundTrip,
    table.closedLots,
  ].flat(),
});

/** Never throws for bad content. */
export async function readPositionsFile(
  file: InputFile,
  hints: PositionHints = {},
  onProgress?: OnProgress,
): Promise<PositionsReading> {
  const report = new Report(file.name, onProgress);
  const sections = await readSections(file, POSITION_FILES, report);
  const answers: Partial<Record<PositionQuestion, unknown>> = {};
  const accounts = new Set<string>();
  const context: PositionsContext = {
    hints,
    report,
    accounts,
    ask: (question, assumed) => (answers[question] ??= assumed ?? hints[question]),
  };

  // The preview shows one section's columns, so the user's choices apply to the sections with the
  // same header.
  const shown = sections.find(({ rows }) => rows.some(({ skip }) => !skip)) ?? sections[0];
  const tables = sections.map((section) =>
    tablesOf(section, section.header.join() === shown?.header.join() ? hints.columns : undefined),
  );
  const names = tableNames(bookTables(tables.flat(), context));
  const positions = readBook(names, context);
  if (positions.length === 0 && !report.hasErrors) {
    const namesGrain = sections.some(({ rows }) => rows.some(holdsGrain));
    if (names.size === 0 && namesGrain)
      report.refuse(
        'The file names grain contracts, but has no table of open positions that we know. Export the open positions, in English.',
      );
    else report.note('The file has no grain positions.');
  }

  return {
    file: file.name,
    columns: shown
      ? columnUses(shown, (tables[sections.indexOf(shown)] ?? []).map(withChecks))
      : [],
    questions: Object.keys(answers) as PositionQuestion[],
    answers: answers as PositionHints,
    tables: [...new Set(names.values())],
    accounts: [...accounts],
    rowCounts: report.rowCounts,
    problems: report.problems,
    positions,
  };
}
