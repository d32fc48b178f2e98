import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import styles from './dock.module.css';

const BARS_ID = 'docked-bars';

/**
 * The strip along the bottom of the window. It is the page's last row and sticks to the window's
 * edge, so the page scrolls clear of it, and whatever is in it is stacked and never overlaps.
 */
export const Dock = ({ children }: { children: ReactNode }) => (
  <div className={`${styles.dock} screen-only`}>
    {children}
    <div id={BARS_ID} />
  </div>
);

/** Shows a bar in the dock from anywhere in the page. */
export function Docked({ children }: { children: ReactNode }) {
  const bars = document.getElementById(BARS_ID);
  return bars && createPortal(children, bars);
}
