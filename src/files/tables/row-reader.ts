import { memoize } from '../../engine/collections.ts';
import type { Result } from '../../engine/result.ts';
import type { PriceStyle } from '../cells/price.ts';
import { isMissing, quoted } from '../cells/text.ts';
import { saysDollars, type Columns } from './columns.ts';
import type { Report } from './report.ts';
import type { Section } from './sections.ts';
import type { Row } from './table.ts';

/** Stops the reading of one row. */
export class RowError extends Error {}

const TOTAL = /^\s*(#|(grand |sub)?totals?\b|sum\b|last updated\b|downloaded from\b)/i;
const SAMPLED_ROWS = 2000;
const ROWS_PER_PROGRESS = 10_000;

const isDigit = (character = ''): boolean => character >= '0' && character <= '9';

/** Most cells are figures or symbols with nothing around them, and need no closer look. */
const isPlain = (cell: string): boolean =>
  cell.charCodeAt(0) > 32 && cell.charCodeAt(0) < 127 && isDigit(cell[cell.length - 1]);

/** Whether the numbers are written as 452,25 throughout. */
function usesDecimalComma({ rows, delimiter }: Section): boolean {
  let seen = delimiter === ';';
  for (const { cells } of rows.slice(0, SAMPLED_ROWS)) {
    for (const cell of cells) {
      if (
        /^\W*(0\.\d+|\d+\.(\d\d?|\d{4,})|\d{4,}\.\d+|[\d,]*,\d{3}[.'’].*|[1-9]\d{0,2}(,\d{3}){2,})\W*$/.test(
          cell,
        )
      )
        return false;
      if (/^\W*(0,\d+|[\d.]+,(\d\d?|\d{4,}))\W*$/.test(cell)) seen = true;
    }
  }
  // With semicolons alone to go by, 169,029 is more likely a volume than a price.
  return seen && (delimiter !== ';' || !onlyThousands(rows));
}

const onlyThousands = (rows: readonly Row[]): boolean => {
  const withCommas = rows
    .slice(0, SAMPLED_ROWS)
    .flatMap(({ cells }) => cells.filter((cell) => /^\W*\d+,\d+\W*$/.test(cell)));
  return (
    withCommas.length > 0 && withCommas.every((cell) => /^\W*[1-9]\d{0,2},\d{3}\W*$/.test(cell))
  );
};

/** Walks a section's rows, and hands out the current one's cells by their field. */
export class RowReader<Field extends string> {
  readonly section: Section;
  readonly columns: Columns<Field>;
  /** How a column writes its numbers. */
  readonly styleAt: (column: number | undefined) => PriceStyle;
  #row: Row = { line: 0, cells: [] };
  readonly #present = memoize((cell: string) => (isMissing(cell) ? '' : cell.trim()));

  constructor(section: Section, columns: Columns<Field>) {
    this.section = section;
    this.columns = columns;
    const decimalComma = usesDecimalComma(section);
    this.styleAt = memoize((column) => ({
      decimalComma,
      dollars: saysDollars(section.header[column ?? -1]),
    }));
  }

  get line(): number {
    return this.#row.line;
  }

  has(field: Field): boolean {
    return this.columns[field] !== undefined;
  }

  style(field: Field): PriceStyle {
    return this.styleAt(this.columns[field]);
  }

  /** Empty where the value is missing. */
  textAt(column: number | undefined): string {
    const cell = column === undefined ? undefined : this.#row.cells[column];
    if (!cell) return '';
    return isPlain(cell) ? cell : this.#present(cell);
  }

  text(field: Field): string {
    return this.textAt(this.columns[field]);
  }

  /** For a name, which may well be “NA”. */
  rawText(field: Field): string {
    return (this.#row.cells.at(this.columns[field] ?? Infinity) ?? '').trim();
  }

  /** The value, or else the row stops with the error and its column's name. */
  checkedAt<Value>(column: number | undefined, result: Result<Value>): Value {
    if (result.ok) return result.value;
    const title = this.section.header[column ?? -1]?.trim();
    throw new RowError(title ? `Column ${quoted(title)}: ${result.error}` : result.error);
  }

  checked<Value>(field: Field, result: Result<Value>): Value {
    return this.checkedAt(this.columns[field], result);
  }

  optional<Value>(
    field: Field,
    parse: (text: string, style: PriceStyle) => Result<Value>,
  ): Value | undefined {
    const column = this.columns[field];
    const text = this.textAt(column);
    return text ? this.checkedAt(column, parse(text, this.styleAt(column))) : undefined;
  }

  /** Reads each row. A bad one is an error, unless it is a total or a remark with no data in it. */
  forEach(
    report: Report,
    read: () => void,
    holdsData: (cells: readonly string[]) => boolean,
  ): void {
    const { header, rows } = this.section;
    const lastData = rows.findLast(({ cells }) => holdsData(cells))?.line ?? Infinity;
    let done = 0;
    for (const row of rows) {
      if (done % ROWS_PER_PROGRESS === 0) report.onProgress?.(done / rows.length);
      done += 1;
      this.#row = row;
      const { line, cells, broken } = row;
      if (!isDigit(cells[0]?.[0]) && TOTAL.test(cells.find(Boolean) ?? '') && !holdsData(cells))
        continue;
      try {
        if (broken) throw new RowError(broken);
        if (
          cells.length > header.length &&
          cells.slice(header.length).some((cell) => cell.trim())
        ) {
          throw new RowError(
            `${quoted(cells.join(this.section.delimiter))} has more cells than the header. A number with a comma in it needs quotes.`,
          );
        }
        read();
      } catch (error) {
        if (!(error instanceof RowError)) throw error;
        const filled = cells.filter((cell) => cell.trim());
        const isRemark =
          !holdsData(cells) &&
          (line > lastData ? filled.every(isProse) : filled.length === 1 && filled.every(isProse));
        if (isRemark) report.note(`Skipped the remark ${quoted(filled.join(' '))}.`, line);
        else report.error(error.message, line);
      }
    }
  }
}

/** A cell with a word in it, rather than a figure or a symbol. */
const isProse = (cell: string): boolean => /(^|\s)\p{L}{2,}[:.,]?(\s|$)|^[-=_* ]+$/u.test(cell);
