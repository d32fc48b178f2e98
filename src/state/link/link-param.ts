import { allOf, fail, mapResult, ok, type Result } from '../../engine/result.ts';
import { quoted } from '../../files/cells/text.ts';
import type { View } from './view.ts';

/**
 * One parameter of a link. Parameters are read in order, and each gets the view that the earlier
 * ones have built.
 */
export interface LinkParam {
  readonly name: string;
  readonly read: (text: string, view: View) => Result<Partial<View>>;
  /** Returns undefined if the view has the default, so that the link leaves the parameter out. */
  readonly write: (view: View) => string | undefined;
}

export function oneOf<Choice extends string>(
  text: string | undefined,
  choices: readonly Choice[],
): Result<Choice> {
  const choice = choices.find((candidate) => candidate === text);
  return choice ? ok(choice) : fail(`${quoted(text ?? '')} is not one of ${choices.join(', ')}.`);
}

/** `a:b,c:d` is two items of two parts each. */
export const readList = <Item>(
  text: string,
  read: (...parts: string[]) => Result<Item>,
): Result<Item[]> => allOf(text.split(',').map((item) => read(...item.split(':'))));

export const writeList = (items: readonly (readonly (string | number | undefined)[])[]): string =>
  items.map((parts) => parts.join(':').replace(/:+$/, '')).join(',');

/** A parameter that is one field of the view. */
export const field = <Key extends keyof View>(
  name: string,
  key: Key,
  read: (text: string, view: View) => Result<View[Key]>,
  write: (value: View[Key]) => string | undefined,
): LinkParam => ({
  name,
  read: (text, view) => mapResult(read(text, view), (value) => ({ [key]: value })),
  write: (view) => write(view[key]),
});

/** A field that is on or off. A link leaves it out while it is off. */
export const flag = (name: string, key: 'drawsDraft' | 'presenting'): LinkParam =>
  field(
    name,
    key,
    (text) => mapResult(oneOf(text, ['0', '1']), (digit) => digit === '1'),
    (isOn) => (isOn ? '1' : undefined),
  );
