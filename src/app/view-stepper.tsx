import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useLayoutEffect } from 'react';
import { stepView, usePresentation } from '../state/view/saved-views.ts';
import { Button } from '../ui/button.tsx';
import styles from './header.module.css';

/** A clicker sends Page Up and Page Down. */
const STEPS: Partial<Record<string, 1 | -1>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  PageUp: -1,
  PageDown: 1,
};

/** A field or a slider uses the arrow keys itself, but a clicker's keys must work there too. */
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

/** Names the saved view that is being presented, and steps to the next or the one before. */
export function ViewStepper() {
  const { views, index } = usePresentation();
  const hasViews = views.length > 0;

  // The keys are heard as soon as the stepper shows. A plain effect can run a moment later.
  useLayoutEffect(() => {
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
      <Button
        look="quiet"
        label="Previous view"
        aria-disabled={index < 1}
        onClick={() => stepView(-1)}
      >
        <ChevronLeft />
      </Button>
      <Button
        look="quiet"
        label="Next view"
        aria-disabled={index === views.length - 1}
        onClick={() => stepView(1)}
      >
        <ChevronRight />
      </Button>
    </div>
  );
}
