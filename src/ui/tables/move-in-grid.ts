import type { KeyboardEvent } from 'react';

const PAGE = 5;

const MOVES: Partial<Record<string, readonly [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE, 0],
  PageDown: [PAGE, 0],
  Home: [-Infinity, 0],
  End: [Infinity, 0],
};

const clamped = <Item>(items: readonly Item[], index: number) =>
  items[Math.max(0, Math.min(items.length - 1, index))];

/** Arrow keys among a table's elements that have `data-stop`, so that the table is one Tab stop. */
export function moveInGrid(event: KeyboardEvent<HTMLTableElement>): void {
  const move = MOVES[event.key];
  const rows = [...(event.currentTarget.tBodies[0]?.rows ?? [])].map((row) => [
    ...row.querySelectorAll<HTMLElement>('[data-stop]'),
  ]);
  const from = (event.target as Element).closest<HTMLElement>('[data-stop]');
  const row = rows.findIndex((stops) => from && stops.includes(from));
  if (!move || !from || row < 0 || event.altKey) return;
  event.preventDefault();
  const stops = clamped(rows, row + move[0]) ?? [];
  // Rows can have different numbers of stops, so a move up or down goes to the nearest one.
  const offset = (stop: Element) =>
    Math.abs(stop.getBoundingClientRect().x - from.getBoundingClientRect().x);
  const next = move[1]
    ? clamped(stops, stops.indexOf(from) + move[1])
    : stops.toSorted((a, b) => offset(a) - offset(b))[0];
  next?.focus();
}
