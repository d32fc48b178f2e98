import type { MouseEvent } from 'react';
import { useView } from '../state/view/view-store.ts';
import styles from './shell.module.css';

/** The address's fragment holds the view, so the link moves the focus itself. */
function skip(event: MouseEvent): void {
  event.preventDefault();
  const main = document.querySelector('main');
  (main?.querySelector<HTMLElement>('[data-skip-target]') ?? main)?.focus();
}

/** The page's first Tab stop. It goes to the screen's `data-skip-target`, or else to its top. */
export function SkipLink() {
  const screen = useView((view) => view.screen);
  return (
    <a href={`#/${screen}`} className={styles.skip} onClick={skip}>
      {screen === 'chain' ? 'Skip to the option chain' : 'Skip to the content'}
    </a>
  );
}
