import { memoize } from '../../engine/collections.ts';
import type { Instrument } from '../../engine/contracts/instrument.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { fail } from '../../engine/result.ts';
import { parseDate } from '../cells/date.ts';
import { quoted } from '../cells/text.ts';
import { findColumns, plainName, type Columns } from '../tables/columns.ts';
import { holdsData } from '../tables/holds-data.ts';
import { InstrumentReader } from '../tables/instrument-reader.ts';
import { readSections } from '../tables/read-sections.ts';
import { OTHER_MARKETS, Report, type OnProgress, type Tally } from '../tables/report.ts';
import { RowReader } from '../tables/row-reader.ts';
import type { InputFile } from '../tables/table.ts';
import { columnUses, type Understanding } from '../tables/understanding.ts';
import {
  POSITION_COLUMNS,
  positionHeaderScore,
  type PositionField,
  type PositionHints,
} from './position-columns.ts';
import { parseTradePrice, positionOf } from './position-row.ts';

export interface PositionsReading extends Understanding<PositionField> {
  readonly positions: readonly Position[];
}

const FLAT: Tally = (rows) => `Skipped ${rows} with a quantity of 0.`;
const TAX_LOTS: Tally = (rows) =>
  `Skipped ${rows} of tax lots, which the summary rows already count.`;
const OTHER_CLASSES =
  /^(stk|stocks?|equity|equity.?option|opt|bond|bill|cash|fund|etf|cfd|war|crypto\w*)$/i;

function missingColumn(columns: Columns<PositionField>): string | undefined {
  const { instrument, commodity, month, quantity, long, short } = columns;
  if (instrument === undefined && (commodity === undefined || month === undefined))
    return 'instrument';
  return (quantity ?? long ?? short) === undefined ? 'quantity' : undefined;
}

function sectionPositions(
  row: RowReader<PositionField>,
  hints: PositionHints,
  report: Report,
): Position[] {
  const { header, rows } = row.section;
  const positions: Position[] = [];
  const instruments = new InstrumentReader(row, {});
  const parsePrice = memoize((held: Instrument) =>
    memoize((text: string) => parseTradePrice(text, held, row.style('price'))),
  );
  const dateOf = memoize((text: string) => parseDate(text));
  const isBrokers = plainName(header[row.columns.instrument ?? -1] ?? '') !== 'instrument';
  const hasSummaries =
    row.has('detail') &&
    rows.some(({ cells }) => /summary/i.test(cells[row.columns.detail ?? -1] ?? ''));

  const readHolding = () => {
    const found = instruments.read(row.optional('date', dateOf) ?? hints.date);
    if ('kind' in found) {
      if (!isBrokers && !found.certain)
        row.checked(
          'instrument',
          fail(`${quoted(row.text('instrument'))} is not a grain contract.`),
        );
      report.count(OTHER_MARKETS, found.name);
      return;
    }
    const position = positionOf(row, found, parsePrice);
    if (position.quantity === 0) report.count(FLAT);
    else positions.push(position);
  };
  const readRow = () => {
    if (hasSummaries && /^lot$/i.test(row.text('detail'))) report.count(TAX_LOTS);
    else if (isBrokers && OTHER_CLASSES.test(row.text('assetClass')))
      report.count(OTHER_MARKETS, row.text('instrument'));
    else readHolding();
  };
  row.forEach(report, readRow, holdsData);
  return positions;
}

/** Never throws for bad content. */
export async function readPositionsFile(
  file: InputFile,
  hints: PositionHints = {},
  onProgress?: OnProgress,
): Promise<PositionsReading> {
  const report = new Report(file.name, onProgress);
  const sections = await readSections(file, positionHeaderScore, report);
  const readers = sections.map((section) => {
    const reassigned =
      section.header.join() === sections[0]?.header.join() ? hints.columns : undefined;
    return new RowReader(section, findColumns(section.header, POSITION_COLUMNS, reassigned));
  });
  const positions = readers.flatMap((row) => {
    const missing = missingColumn(row.columns);
    if (missing)
      report.error(
        `No column holds the ${missing}. Name one “${missing}”, or choose it under Columns.`,
      );
    return missing ? [] : sectionPositions(row, hints, report);
  });
  if (positions.length === 0 && report.problems.length === 0) report.note('It holds no positions.');
  const columns = readers[0] ? columnUses(readers[0].section, readers[0].columns) : [];
  return { file: file.name, columns, questions: [], problems: report.problems, positions };
}
