import { usePresentation } from '../../state/view/saved-views.ts';
import { useView } from '../../state/view/view-store.ts';
import styles from './view-note.module.css';

/** A saved view's note. It stays until the user leaves that view's screen or lesson. */
export function ViewNote() {
  const { views, index } = usePresentation();
  const route = useView(({ screen, page }) => `#/${screen}${page && `/${page}`}?`);
  const shown = views[index];
  if (!shown?.note || !shown.link.startsWith(route)) return null;
  return (
    <p className={styles.note} role="note" aria-live="polite">
      {shown.note}
    </p>
  );
}
