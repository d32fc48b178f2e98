import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect } from 'react';
import { useLibrary } from '../state/library/library-store.ts';
import { stepView, useShownView } from '../state/view/saved-views.ts';
import { Button } from '../ui/button.tsx';
import styles from './header.module.css';

/** A clicker sends Page Up and Page Down. */
const STEPS: Partial<Record<string, 1 | -1>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  PageUp: -1,
  PageDown: 1,
};

/** A field or a slider keeps its arrows. The clicker must still work after one has been touched. */
function isForThePage(event: KeyboardEvent): boolean {
  const { key, target, defaultPrevented } = event;
  if (defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)
    return false;
  if (document.querySelector(':popover-open, dialog[open]')) return false;
  const isInControl = target instanceof Element && target.matches('input, select, textarea');
  return key.startsWith('Page') || !isInControl;
}

function onKeyDown(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  if (!step || !isForThePage(event)) return;
  event.preventDefault();
  stepView(step);
  scrollTo(0, 0);
}

/** While presenting: which saved view is shown, and the way to the next. */
export function ViewStepper() {
  const views = useLibrary('views');
  const { id } = useShownView();
  const index = views.findIndex((view) => view.id === id);
  const hasViews = views.length > 0;

  useEffect(() => {
    if (!hasViews) return undefined;
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [hasViews]);

  if (!hasViews) return null;
  return (
    <div className={styles.stepper} role="group" aria-label="Saved views">
      <span role="status">
        {index < 0 ? 'Saved views' : `${index + 1}/${views.length} ${views[index]?.name ?? ''}`}
      </span>
      <Button look="quiet" label="Previous view" disabled={index < 1} onClick={() => stepView(-1)}>
        <ChevronLeft />
      </Button>
      <Button
        look="quiet"
        label="Next view"
        disabled={index === views.length - 1}
        onClick={() => stepView(1)}
      >
        <ChevronRight />
      </Button>
    </div>
  );
}
