import { getOrAdd } from '../../engine/collections.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { quoted } from '../cells/text.ts';
import { RowStatuses, type RowCounts } from './row-statuses.ts';
import type { Row } from './table.ts';

export interface Problem {
  /** An error means that data which may be grain was not read. */
  readonly severity: 'error' | 'note';
  readonly message: string;
  /** The line in the file, counted from 1. There is none for a problem of the whole file. */
  readonly line?: number;
  /** The file's name. */
  readonly file?: string;
}

/** Called with the share of a file's rows that has been read, from 0 to 1. */
export type OnProgress = (share: number) => void;

/**
 * Writes the note for rows that were treated alike, from their count (“3 rows”) and some of their
 * names.
 */
export type Tally = (rows: string, names: string) => string;

/** Why a row is left out. */
export interface Skip {
  readonly reason: Tally;
  readonly name?: string;
}

const MOST_LISTED = 1000;
const MOST_NAMED = 6;

/**
 * Reading stops after this many failed rows. Each failure costs time and memory, and so many point
 * to a fault in the whole file.
 */
const MOST_FAILURES = 50_000;

/** Gathers one file's problems, and what became of each of its rows. */
export class Report {
  readonly onProgress?: OnProgress;
  readonly #file: string;
  readonly #listed = new Map<string, Problem>();
  readonly #statuses = new RowStatuses<Tally>();
  readonly #names = new Map<Tally, Set<string>>();
  readonly #converted = new Map<Tally, number>();
  #unlisted = 0;
  #failures = 0;
  #sheet?: string;
  /** Whether errors name their sheet. This is set for a workbook with several sheets. */
  namesSheets = false;

  constructor(file: string, onProgress?: OnProgress) {
    this.#file = file;
    this.onProgress = onProgress;
  }

  /** Sets the sheet that later line numbers refer to. */
  enter(sheet: string | undefined): void {
    this.#sheet = sheet;
  }

  #list(severity: Problem['severity'], message: string, line?: number): void {
    if (this.#listed.size < MOST_LISTED)
      this.#listed.set(`${line} ${message}`, { severity, message, line });
    else if (severity === 'error') this.#unlisted += 1;
  }

  /** Reports one error, and counts the rows that it affects as refused. */
  refuse(message: string, rows: readonly Pick<Row, 'line'>[] = [], line?: number): void {
    const where = this.namesSheets && this.#sheet ? `Sheet ${quoted(this.#sheet)}: ` : '';
    this.#list('error', where + message, line);
    this.withdraw(rows);
  }

  /** Counts rows as refused without reporting an error, which the caller reports separately. */
  withdraw(rows: readonly Pick<Row, 'line'>[]): void {
    for (const { line } of rows) this.#statuses.mark(this.#sheet, line, 'refused');
  }

  /** Counts a row that could not be read, whose cause is reported later with others like it. */
  countFailure(): void {
    this.#failures += 1;
  }

  /** Refuses the rows that are left, if so many have failed that reading should stop. */
  stopsBefore(rows: readonly Row[], next: number): boolean {
    if (this.#failures < MOST_FAILURES) return false;
    const message = `Reading stopped after ${countOf(MOST_FAILURES, 'row')} had failed. Correct the cause and import the file again.`;
    this.#listed.set(message, { severity: 'error', message });
    this.withdraw(rows.slice(next));
    return true;
  }

  note(message: string): void {
    this.#list('note', message);
  }

  read(line: number): void {
    this.#statuses.mark(this.#sheet, line, 'read');
  }

  headings(rows: readonly Row[]): void {
    for (const { line } of rows) this.#statuses.mark(this.#sheet, line, 'heading');
  }

  skip(line: number, { reason, name }: Skip): void {
    this.#statuses.skip(this.#sheet, line, reason);
    const names = getOrAdd(this.#names, reason, () => new Set<string>());
    if (name && names.size <= MOST_NAMED) names.add(name);
  }

  skipAll(rows: readonly Row[], skip: Skip): void {
    for (const { line } of rows) this.skip(line, skip);
  }

  /**
   * Counts a row that was changed in reading, such as by a conversion from dollars, for a note to
   * the user.
   */
  count(tally: Tally): void {
    this.#converted.set(tally, (this.#converted.get(tally) ?? 0) + 1);
  }

  hasSkipped(reason: Tally): boolean {
    return this.#names.has(reason);
  }

  get hasErrors(): boolean {
    return [...this.#listed.values()].some(({ severity }) => severity === 'error');
  }

  get rowCounts(): RowCounts {
    return this.#statuses.totals().counts;
  }

  get problems(): Problem[] {
    const problems = [...this.#listed.values()];
    if (this.#unlisted > 0) {
      const message = `${countOf(this.#unlisted, 'more row')} could not be read.`;
      problems.push({ severity: 'error', message });
    }
    for (const [tally, count] of [...this.#statuses.totals().skipped, ...this.#converted]) {
      const names = [...(this.#names.get(tally) ?? [])];
      const named =
        names.slice(0, MOST_NAMED).join(', ') + (names.length > MOST_NAMED ? ', …' : '');
      problems.push({ severity: 'note', message: tally(countOf(count, 'row'), named) });
    }
    return problems.map((problem) => ({ ...problem, file: this.#file }));
  }
}
