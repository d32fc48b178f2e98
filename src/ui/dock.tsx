import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { create } from 'zustand';
import styles from './dock.module.css';

const BARS_ID = 'docked-bars';

const useSlots = create<readonly HTMLElement[]>(() => []);

/**
 * The strip along the bottom of the window. It is the page's last row and sticks to the window's
 * edge, so the page scrolls clear of it, and whatever is in it is stacked and never overlaps.
 */
export function Dock({ children }: { children: ReactNode }) {
  const slot = useSlots((slots) => slots.at(-1));
  return (
    <div className={`${styles.dock} screen-only`}>
      {slot ? createPortal(children, slot) : children}
      <div id={BARS_ID} />
    </div>
  );
}

function addSlot(element: HTMLDivElement): () => void {
  useSlots.setState((slots) => [...slots, element], true);
  return () => useSlots.setState((slots) => slots.filter((other) => other !== element), true);
}

/** While this is rendered, the dock's messages are shown here instead. */
export const MessageSlot = () => <div ref={addSlot} />;

/** Shows a bar in the dock from anywhere in the page. */
export function Docked({ children }: { children: ReactNode }) {
  const bars = document.getElementById(BARS_ID);
  return bars && createPortal(children, bars);
}
