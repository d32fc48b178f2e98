import { minBy } from '../../engine/collections.ts';
import { tidy } from '../cells/text.ts';

/**
 * For each field, the column titles that mean it, in order of preference. If two fields could take
 * a column, the earlier field gets it.
 */
export type Vocabulary<Field extends string> = Readonly<Record<Field, readonly string[]>>;

export type Columns<Field extends string> = Partial<Record<Field, number>>;

/** The user's own choice for a column by its index; `null` leaves it out. */
export type Reassigned<Field extends string> = Readonly<Record<number, Field | null>>;

const UNIT = /\(.*\)|\[.*\]|(?<=.)[ _,](?:in )?(?:usd|dollars|cents|\$|¢|c\/).*$/g;

/** `Settle (¢/bu)` is `settle`. */
export const plainName = (title: string): string =>
  tidy(title)
    .toLowerCase()
    .replace(UNIT, '')
    .replace(/[^a-z0-9]/g, '');

export const saysDollars = (title = ''): boolean =>
  /\$|usd|dollar/i.test(title) && !/cent|¢/i.test(title);

export const vocabulary = <Field extends string>(names: Record<Field, string>): Vocabulary<Field> =>
  Object.fromEntries(
    Object.entries<string>(names).map(([field, list]) => [field, list.split(/\s+/)]),
  ) as Record<Field, string[]>;

export function findColumns<Field extends string>(
  header: readonly string[],
  words: Vocabulary<Field>,
  reassigned: Reassigned<Field> = {},
): Columns<Field> {
  const columns: Columns<Field> = {};
  for (const [index, field] of Object.entries(reassigned))
    if (field) columns[field] ??= Number(index);
  let free = header
    .map((title, index) => ({ name: plainName(title), index }))
    .filter(({ index }) => !(index in reassigned));
  for (const field of Object.keys(words) as Field[]) {
    if (field in columns) continue;
    const matches = free.filter(({ name }) => words[field].includes(name));
    const best = minBy(matches, ({ name }) => words[field].indexOf(name));
    if (best) columns[field] = best.index;
    free = free.filter((column) => column !== best);
  }
  return columns;
}
