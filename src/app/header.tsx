import { clsx } from 'clsx';
import { Presentation, Settings2 } from 'lucide-react';
import { formatDay } from '../engine/calendar/date-names.ts';
import { EDITIONS } from '../engine/contracts/editions.ts';
import { useAsOf } from '../state/derived/terms.ts';
import { openDialog } from '../state/dialogs.ts';
import { openScreen } from '../state/view/return-to.ts';
import { editView, useView } from '../state/view/view-store.ts';
import { SCREENS } from '../state/link/view.ts';
import { Button } from '../ui/button.tsx';
import { RouteLink } from '../ui/route-link.tsx';
import styles from './header.module.css';
import { SCREEN_NAMES } from './screens.ts';
import { TradeDate } from './trade-date.tsx';
import { UndoButton } from './undo-button.tsx';
import { ViewStepper } from './view-stepper.tsx';

export function Header() {
  const { date, edition } = useAsOf();
  const presenting = useView((view) => view.presenting);
  const current = useView((view) => view.screen);
  return (
    <header className={styles.header}>
      <span className={styles.brand}>
        Spread<span>board</span>
      </span>
      <span className="print-only">
        Trade date {formatDay(date)} · Rules: {EDITIONS[edition].name.toLowerCase()}
      </span>
      <nav className={clsx(styles.nav, 'screen-only')} aria-label="Screens">
        {SCREENS.map((screen) => (
          <RouteLink
            key={screen}
            href={`#/${screen}`}
            isCurrent={screen === current}
            onFollow={() => openScreen(screen)}
          >
            {SCREEN_NAMES[screen]}
          </RouteLink>
        ))}
      </nav>
      {presenting ? (
        <ViewStepper />
      ) : (
        <div className={clsx(styles.terms, 'screen-only')}>
          <span aria-hidden>Trade date</span>
          <TradeDate />
          {EDITIONS[edition].pinnedTo && (
            <Button
              className={styles.pinned}
              title="These rules apply on every trade date. Change them in Settings."
              onClick={() => openDialog('settings')}
            >
              Rules: {EDITIONS[edition].name}
            </Button>
          )}
        </div>
      )}
      <div className={styles.actions}>
        {!presenting && <UndoButton />}
        <Button look="quiet" onClick={() => openDialog('share')}>
          Share
        </Button>
        {presenting ? (
          <Button onClick={() => editView({ presenting: false })}>Stop presenting</Button>
        ) : (
          <>
            <Button look="quiet" label="Present" onClick={() => editView({ presenting: true })}>
              <Presentation />
            </Button>
            <Button look="quiet" label="Settings" onClick={() => openDialog('settings')}>
              <Settings2 />
            </Button>
          </>
        )}
      </div>
    </header>
  );
}
