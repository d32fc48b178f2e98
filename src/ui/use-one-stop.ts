import { type KeyboardEvent, useState } from 'react';

const MOVES: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  Home: -Infinity,
  End: Infinity,
};

function moveInRow(event: KeyboardEvent<HTMLElement>): void {
  const move = MOVES[event.key];
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>('[data-row-item]')];
  const from = items.indexOf(event.target as HTMLElement);
  if (!move || from < 0 || event.altKey || event.metaKey) return;
  event.preventDefault();
  items[Math.max(0, Math.min(items.length - 1, from + move))]?.focus();
}

/**
 * Makes a row of buttons one Tab stop, within which the arrow keys move. Tab enters the row at the
 * chosen button. Spread `row` on the element around the buttons, and `item(key)` on each of them.
 */
export function useOneStop<Key>(keys: readonly Key[], chosen: Key) {
  const [focused, setFocused] = useState<Key>();
  const stop = [focused, chosen].find((key) => key !== undefined && keys.includes(key)) ?? keys[0];
  return {
    row: { onKeyDown: moveInRow },
    item: (key: Key) => ({
      'data-row-item': '',
      tabIndex: key === stop ? 0 : -1,
      onFocus: () => setFocused(key),
      onBlur: () => setFocused(undefined),
    }),
  };
}
