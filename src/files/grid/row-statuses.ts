/** What became of a file's rows. Together they are all of its rows that are not blank. */
export interface RowCounts {
  readonly read: number;
  readonly skipped: number;
  readonly refused: number;
  /** Titles, headers and the headings between rows. */
  readonly headings: number;
}

export const NO_ROWS: RowCounts = { read: 0, skipped: 0, refused: 0, headings: 0 };

export const addCounts = (a: RowCounts, b: RowCounts): RowCounts => ({
  read: a.read + b.read,
  skipped: a.skipped + b.skipped,
  refused: a.refused + b.refused,
  headings: a.headings + b.headings,
});

/** The codes between `heading` and `read` stand for the reasons to skip a row. */
const CODES = { heading: 1, read: 254, refused: 255 };
const FIRST_REASON = 2;

/**
 * Keeps one status for each line of each sheet. Where tables stand side by side, a line is marked
 * once for each table, and refused outranks read, which outranks skipped.
 */
export class RowStatuses<Reason> {
  readonly #sheets = new Map<string | undefined, Uint8Array>();
  readonly #reasons: Reason[] = [];

  #set(sheet: string | undefined, line: number, code: number): void {
    let codes = this.#sheets.get(sheet);
    if (!codes || line >= codes.length) {
      const longer = new Uint8Array(2 * line + 1);
      longer.set(codes ?? []);
      this.#sheets.set(sheet, (codes = longer));
    }
    codes[line] = Math.max(code, codes[line] ?? 0);
  }

  mark(sheet: string | undefined, line: number, outcome: keyof typeof CODES): void {
    this.#set(sheet, line, CODES[outcome]);
  }

  skip(sheet: string | undefined, line: number, reason: Reason): void {
    if (!this.#reasons.includes(reason)) this.#reasons.push(reason);
    this.#set(sheet, line, FIRST_REASON + this.#reasons.indexOf(reason));
  }

  totals(): { counts: RowCounts; skipped: [Reason, number][] } {
    const byCode = new Uint32Array(CODES.refused + 1);
    for (const codes of this.#sheets.values())
      for (const code of codes) byCode[code] = (byCode[code] ?? 0) + 1;
    const count = (code: number) => byCode[code] ?? 0;
    const skipped = this.#reasons
      .map((reason, index): [Reason, number] => [reason, count(FIRST_REASON + index)])
      .filter(([, rows]) => rows > 0);
    const counts = {
      read: count(CODES.read),
      skipped: skipped.reduce((sum, [, rows]) => sum + rows, 0),
      refused: count(CODES.refused),
      headings: count(CODES.heading),
    };
    return { counts, skipped };
  }
}
