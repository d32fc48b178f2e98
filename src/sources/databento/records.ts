import Papa from 'papaparse';
import { DatabentoError } from './failures.ts';

/** The wanted cells of one line of a reply. */
export type CsvRecord<Column extends string> = Readonly<Record<Column, string>>;

/** A definition, which is the longest record, has about 600 characters. */
const LONGEST_LINE = 20_000;

const cellsOf = (line: string): string[] =>
  line.includes('"')
    ? (Papa.parse<string[]>(line, { delimiter: ',' }).data[0] ?? [])
    : line.split(',');

/** The whole lines in each part of a text. */
async function* linesIn(parts: AsyncIterable<string>): AsyncGenerator<string[]> {
  let unfinished = '';
  for await (const part of parts) {
    const lines = (unfinished + part).split(/\r?\n/);
    unfinished = lines.pop() ?? '';
    yield lines;
    if (unfinished.length > LONGEST_LINE) throw new DatabentoError('Databento’s reply is not CSV.');
  }
  yield [unfinished];
}

/** Columns are found by name, so that Databento may add to them or reorder them. */
function recordReader<Column extends string>(headerLine: string, columns: readonly Column[]) {
  const header = cellsOf(headerLine);
  const missing = columns.filter((column) => !header.includes(column));
  if (missing.length > 0)
    throw new DatabentoError(
      `Databento’s reply has a changed header, which lacks ${missing.join(', ')}. A newer version of Spreadboard may be able to read it.`,
    );
  const places = columns.map((column) => [column, header.indexOf(column)] as const);

  return (line: string): CsvRecord<Column> => {
    const cells = cellsOf(line);
    if (cells.length !== header.length)
      throw new DatabentoError('Databento’s reply broke off in the middle of a record.');
    const record: Record<string, string> = {};
    for (const [column, place] of places) record[column] = cells[place] ?? '';
    return record as CsvRecord<Column>;
  };
}

/**
 * The records in each part of a CSV reply, as it arrives. They are read one at a time, so that the
 * ones before a damaged line are still given.
 */
export async function* recordsIn<Column extends string>(
  parts: AsyncIterable<string>,
  columns: readonly Column[],
): AsyncGenerator<Iterable<CsvRecord<Column>>> {
  let recordOf: ((line: string) => CsvRecord<Column>) | undefined;
  function* recordsOf(lines: readonly string[]) {
    for (const line of lines.filter(Boolean)) {
      if (recordOf) yield recordOf(line);
      else recordOf = recordReader(line, columns);
    }
  }
  for await (const lines of linesIn(parts)) yield recordsOf(lines);
}
