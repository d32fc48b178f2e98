/** Remembers a pure function's results by their argument. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const results = new Map<Key, Value>();
  return (key) => results.get(key) ?? getOrAdd(results, key, compute);
}

/** As `memoize`, for immutable objects, whose results go when they do. */
export function memoizeWeakly<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const results = new WeakMap<Key, Value>();
  return (key) => getOrAdd(results, key, compute);
}

/** Remembers only the latest result, which every caller with the same arguments then shares. */
export function memoizeLatest<Arguments extends unknown[], Value>(
  compute: (...values: Arguments) => Value,
): (...values: Arguments) => Value {
  let latest: { values: Arguments; result: Value } | undefined;
  return (...values) => {
    if (!latest?.values.every((value, index) => value === values[index])) {
      latest = { values, result: compute(...values) };
    }
    return latest.result;
  };
}

interface Lookup<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

export function getOrAdd<Key, Value>(
  map: Lookup<Key, Value>,
  key: Key,
  create: (key: Key) => Value,
): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create(key)));
  return value;
}

export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The first item with the lowest score. */
export function minBy<Item>(
  items: Iterable<Item>,
  scoreOf: (item: Item) => number,
): Item | undefined {
  let best: { item: Item; score: number } | undefined;
  for (const item of items) {
    const score = scoreOf(item);
    if (!best || score < best.score) best = { item, score };
  }
  return best?.item;
}

/** The whole numbers from `first` through `last`. */
export const range = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);

/** Each item with the one after it. */
export const neighbours = <Item>(items: readonly Item[]): [Item, Item][] =>
  items.slice(1).map((item, index) => [items[index] as Item, item]);

/** The least whole number in `low`…`high` that passes, where all later ones pass too; else `high + 1`. */
export function firstPassing(
  low: number,
  high: number,
  passes: (value: number) => boolean,
): number {
  let from = low;
  let to = high + 1;
  while (from < to) {
    const middle = Math.floor((from + to) / 2);
    if (passes(middle)) to = middle;
    else from = middle + 1;
  }
  return from;
}

/** Orders ids and ISO dates the same way in every locale. */
export const byText = (a: string, b: string): number => Number(a > b) - Number(a < b);
