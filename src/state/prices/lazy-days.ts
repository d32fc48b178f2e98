import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { getOrAdd } from '../../engine/collections.ts';

export const DATE_LENGTH = 10;

export const linesByDate = (text: string): Map<IsoDate, string> =>
  new Map(text.split('\n').map((line) => [line.slice(0, DATE_LENGTH) as IsoDate, line]));

/** Searching the text this often costs about as much as indexing it. */
const MOST_SEARCHES = 20;

/**
 * Lines that each start with a date, as a map that unpacks a line when it is first asked for. A
 * chain needs a day or two of each option, out of years that may be stored.
 */
export class LazyDays<Day> implements ReadonlyMap<IsoDate, Day> {
  readonly #text: string;
  readonly #unpack: (line: string) => Day;
  #days: Map<string, Day> | undefined;
  #index: Map<IsoDate, string> | undefined;
  #searches = 0;

  constructor(text: string, unpack: (line: string) => Day) {
    this.#text = text;
    this.#unpack = unpack;
  }

  get #lines(): Map<IsoDate, string> {
    return (this.#index ??= linesByDate(this.#text));
  }

  #lineOf(date: IsoDate): string | undefined {
    if (this.#index || (this.#searches += 1) > MOST_SEARCHES) return this.#lines.get(date);
    const start = this.#text.indexOf(date);
    const end = this.#text.indexOf('\n', start);
    return start < 0 ? undefined : this.#text.slice(start, end < 0 ? undefined : end);
  }

  #dayOf(line: string): Day {
    return getOrAdd((this.#days ??= new Map<string, Day>()), line, () => this.#unpack(line));
  }

  #all(): Map<IsoDate, Day> {
    return new Map([...this.#lines].map(([date, line]) => [date, this.#dayOf(line)]));
  }

  get size(): number {
    return this.#lines.size;
  }

  has(date: IsoDate): boolean {
    return this.#lineOf(date) !== undefined;
  }

  get(date: IsoDate): Day | undefined {
    const line = this.#lineOf(date);
    return line === undefined ? undefined : this.#dayOf(line);
  }

  keys() {
    return this.#lines.keys();
  }

  values() {
    return this.#all().values();
  }

  entries() {
    return this.#all().entries();
  }

  [Symbol.iterator]() {
    return this.entries();
  }

  forEach(visit: (day: Day, date: IsoDate, days: ReadonlyMap<IsoDate, Day>) => void): void {
    this.#all().forEach(visit);
  }
}
