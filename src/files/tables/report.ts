import { countOf } from '../../engine/notation/numbers.ts';

export interface Problem {
  /** An error means that something meant for us was not read. */
  readonly severity: 'error' | 'note';
  readonly message: string;
  readonly line?: number;
  readonly file?: string;
}

/** Hears what share of a file's rows has been read. */
export type OnProgress = (share: number) => void;

const MOST_LISTED = 1000;
const MOST_NAMED = 6;

/** Words for how many rows were treated alike, and which names were among them. */
export type Tally = (rows: string, names: string) => string;

/** Gathers one file's problems, with a single note for each kind of row that is treated alike. */
export class Report {
  readonly onProgress?: OnProgress;
  readonly #file: string;
  readonly #listed: Problem[] = [];
  readonly #tallies = new Map<Tally, { count: number; names: Set<string> }>();
  #unlisted = 0;

  constructor(file: string, onProgress?: OnProgress) {
    this.#file = file;
    this.onProgress = onProgress;
  }

  error(message: string, line?: number): void {
    if (this.#listed.length < MOST_LISTED) this.#listed.push({ severity: 'error', message, line });
    else this.#unlisted += 1;
  }

  note(message: string, line?: number): void {
    const isNew =
      this.#listed.length < MOST_LISTED && !this.#listed.some((known) => known.message === message);
    if (isNew) this.#listed.push({ severity: 'note', message, line });
  }

  count(tally: Tally, name?: string): void {
    const entry = this.#tallies.get(tally) ?? { count: 0, names: new Set() };
    entry.count += 1;
    if (name && entry.names.size <= MOST_NAMED) entry.names.add(name);
    this.#tallies.set(tally, entry);
  }

  get problems(): Problem[] {
    const more: Problem[] = this.#unlisted
      ? [
          {
            severity: 'error',
            message: `${countOf(this.#unlisted, 'more row')} could not be read.`,
          },
        ]
      : [];
    const notes = [...this.#tallies].map(([tally, { count, names }]): Problem => {
      const named =
        [...names].slice(0, MOST_NAMED).join(', ') + (names.size > MOST_NAMED ? ', …' : '');
      return { severity: 'note', message: tally(countOf(count, 'row'), named) };
    });
    return [...this.#listed, ...more, ...notes].map((problem) => ({
      ...problem,
      file: this.#file,
    }));
  }
}

export const OTHER_MARKETS: Tally = (rows, names) => `Skipped ${rows} of other markets (${names}).`;
export const FROM_DOLLARS: Tally = (rows) => `Converted ${rows} from dollars to cents.`;
