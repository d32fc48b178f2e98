import { memoize, memoizeWeakly } from '../../engine/collections.ts';
import type { Result } from '../../engine/result.ts';
import { mentionsGrain } from '../cells/other-markets.ts';
import type { PriceStyle } from '../cells/price.ts';
import { isMissing, quoted } from '../cells/text.ts';
import { type Columns, saysDollars } from '../grid/columns.ts';
import { usesDecimalComma } from '../grid/decimal-comma.ts';
import { Report, type Skip, type Tally } from '../grid/report.ts';
import { type Failure, reportFailures, RowError } from '../grid/row-errors.ts';
import type { Section } from '../grid/sections.ts';
import { filledCells, type Row } from '../grid/table.ts';
import { TOTALS } from '../grid/tallies.ts';
import { holdsData } from './holds-data.ts';

const REMARKS: Tally = (rows, names) => `Skipped ${rows} of remarks (${names}).`;

const TOTAL = /^\s*((grand |overall |sub-? ?)?totals?|sum)\b|\s(sub-?)?totals?:?$/i;
const REMARK = /^\s*(#(?![A-Z/0]+[!?])|last updated\b|downloaded from\b)/i;
/** A line under a header, as in Markdown's `|---|:--:|`. */
const RULED = /^[-=:]{3,}$/;
const MONEY = /^[-(]?\$[\d,]+(\.\d\d)?\)?$/;
const ERROR_CELL = /^#[A-Z/0]+[!?]$/;
const ROWS_PER_PROGRESS = 10_000;

const startsWithDigit = (cell: string): boolean => '0123456789'.includes(cell.charAt(0));

/** A cell with a word in it, rather than a figure or a symbol. */
const isProse = (cell: string): boolean => /(^|\s)\p{L}{2,}[:.,]?(\s|$)|^[-=_*` ]+$/u.test(cell);

/** Text such as “Short 900 corn” describes a position, so it must not be skipped as a remark. */
const tellsOfPosition = (text: string): boolean =>
  mentionsGrain(text) && /\b(long|short|bought|sold|buy|sell) \d/i.test(text);

const hasDecimalComma = memoizeWeakly(({ rows, delimiter }: Section) =>
  usesDecimalComma(rows, delimiter),
);

/** Walks a section's rows, and hands out the current one's cells by their field. */
export class RowReader<Field extends string> {
  readonly section: Section;
  readonly columns: Columns<Field>;
  /** How a column writes its numbers. */
  readonly styleAt: (column: number | undefined) => PriceStyle;
  #row: Row;

  constructor(section: Section, columns: Columns<Field>) {
    this.section = section;
    this.columns = columns;
    this.#row = section.rows[0] ?? { line: 0, cells: [] };
    const decimalComma = hasDecimalComma(section);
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

  /** Empty where the value is missing. A spreadsheet's error, such as `#REF!`, stops the row. */
  textAt(column: number | undefined): string {
    const cell = column === undefined ? undefined : this.#row.cells[column];
    if (!cell) return '';
    // Most cells are figures, which need neither of the slower checks.
    if (startsWithDigit(cell)) return cell.trim();
    if (isMissing(cell)) return '';
    if (ERROR_CELL.test(cell))
      this.failAt(column, `The cell shows ${cell} and no value. Correct it in the spreadsheet.`);
    return cell.trim();
  }

  /** Equal for two rows only if they have the same cells in these columns. */
  keyAt(columns: readonly number[]): string {
    return columns.map((column) => this.#row.cells[column]).join('\n');
  }

  text(field: Field): string {
    return this.textAt(this.columns[field]);
  }

  /** The cell exactly as written, for a name, which may be “NA” or begin with a space. */
  rawText(field: Field): string {
    this.text(field);
    return this.#row.cells.at(this.columns[field] ?? Infinity) ?? '';
  }

  /** Stops the row with a message and its column's name. */
  failAt(column: number | undefined, message: string): never {
    const title = this.section.header[column ?? -1]?.trim();
    const name = this.section.isUnnamed ? title : title && `Column ${quoted(title)}`;
    throw new RowError(name ? `${name}: ${message}` : message, column);
  }

  checkedAt<Value>(column: number | undefined, result: Result<Value>): Value {
    return result.ok ? result.value : this.failAt(column, result.error);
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

  /**
   * Calls `look` on each of the first rows and collects its results. Rows that it cannot read are
   * left out.
   */
  survey<Value>(look: () => Value | undefined, most = Infinity): Value[] {
    const current = this.#row;
    const values: Value[] = [];
    for (this.#row of this.section.rows.slice(0, most)) {
      try {
        const value = this.#row.skip ? undefined : look();
        if (value !== undefined) values.push(value);
      } catch (error) {
        if (!(error instanceof RowError)) throw error;
      }
    }
    this.#row = current;
    return values;
  }

  #checkShape({ cells, broken }: Row): void {
    const { header, delimiter } = this.section;
    if (broken) throw new RowError(broken);
    if (cells.length > header.length && filledCells(cells.slice(header.length)).length > 0) {
      this.failAt(
        header.length,
        `${quoted(cells.join(delimiter))} has more cells than the header. A number with a comma in it needs quotes.`,
      );
    }
  }

  /**
   * A row that could not be read is treated as a remark only if it has no data, and is either prose
   * or outside the table's columns.
   */
  #isRemark({ cells }: Row, isBelowData: boolean): boolean {
    const filled = filledCells(cells);
    const isOutside =
      !this.section.delimiter && cells.every((cell, at) => !cell || !this.section.header[at]);
    // A statement ends in balances, such as “Cash, $100,000.00”.
    const isBalance = isBelowData && !mentionsGrain(filled.join(' '));
    const isWords =
      (isBelowData || filled.length === 1) &&
      filled.every((cell, at) => isProse(cell) || (isBalance && at > 0 && MONEY.test(cell)));
    return (isWords || isOutside) && !holdsData(cells) && !tellsOfPosition(filled.join(' '));
  }

  /** Accounts for every row: `read` takes it, gives a reason to skip it, or throws a `RowError`. */
  forEach(report: Report, read: () => Skip | undefined): void {
    const { rows } = this.section;
    const lastData = rows.findLast(({ cells }) => holdsData(cells))?.line;
    const failures: Failure[] = [];
    let taken = 0;
    for (const [done, row] of rows.entries()) {
      if (report.stopsBefore(rows, done)) break;
      if (done % ROWS_PER_PROGRESS === 0) report.onProgress?.(done / rows.length);
      this.#row = row;
      let skip = row.skip ?? totalOrRemark(row);
      try {
        if (!skip) this.#checkShape(row);
        skip ??= read();
      } catch (error) {
        if (!(error instanceof RowError)) throw error;
        if (!this.#isRemark(row, lastData === undefined ? taken > 0 : row.line > lastData)) {
          failures.push({ line: row.line, message: error.message, column: error.column });
          report.countFailure();
          continue;
        }
        skip = remarkOf(row);
      }
      if (skip) report.skip(row.line, skip);
      else {
        report.read(row.line);
        taken += 1;
      }
    }
    reportFailures(failures, taken + failures.length, report);
  }
}

const remarkOf = ({ cells }: Row): Skip => ({
  reason: REMARKS,
  name: quoted(filledCells(cells).join(' ')),
});

function totalOrRemark(row: Row): Skip | undefined {
  const first = row.cells.find(Boolean) ?? '';
  if (RULED.test(first) && RULED.test(row.cells.join(''))) return remarkOf(row);
  const isTotal = TOTAL.test(first);
  if (!(isTotal || REMARK.test(first)) || holdsData(row.cells)) return undefined;
  return isTotal ? { reason: TOTALS } : remarkOf(row);
}
