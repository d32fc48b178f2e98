import { useLayoutEffect, type ComponentType, type ReactNode } from 'react';
import { closeDialog, useDialog, type OpenDialog } from '../state/dialogs.ts';
import { useSetting } from '../state/settings/settings-store.ts';
import { useView } from '../state/view/view-store.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Dock } from '../ui/dock.tsx';
import { FaultBoundary } from '../ui/fault-boundary.tsx';
import { onDemand } from '../ui/on-demand.tsx';
import { Header } from './header.tsx';
import { Notices } from './notices/notices.tsx';
import { SCREEN_NAMES, SCREEN_PAGES } from './screens.ts';
import styles from './shell.module.css';
import { SkipLink } from './skip-link.tsx';
import { Spoken, Toasts } from './toasts.tsx';
import { usePageEvents } from './use-page-events.ts';
import { WhenPricesAreRead } from './when-prices-are-read.tsx';

const DIALOGS: Record<OpenDialog['name'], ComponentType<Omit<OpenDialog, 'name'>>> = {
  prices: onDemand(() => import('../features/market/sources/prices-dialog.tsx')),
  sources: onDemand(() => import('../features/market/sources/sources-dialog.tsx')),
  publication: onDemand(() => import('../features/market/sources/publication-dialog.tsx')),
  positions: onDemand(() => import('../features/book/positions-dialog.tsx')),
  share: onDemand(() => import('./dialogs/share/share-dialog.tsx')),
  settings: onDemand(() => import('./dialogs/settings-dialog.tsx')),
};

const asDialog = (notice: ReactNode) => (
  <Dialog title="This dialog could not be opened" onClose={closeDialog}>
    {notice}
  </Dialog>
);

function CurrentDialog() {
  const { open } = useDialog();
  if (!open) return null;
  const Content = DIALOGS[open.name];
  return (
    <FaultBoundary key={open.name} frame={asDialog}>
      <Content files={open.files} source={open.source} />
    </FaultBoundary>
  );
}

export function Shell() {
  const screen = useView((view) => view.screen);
  const presenting = useView((view) => view.presenting);
  const theme = useSetting('theme');
  const Page = SCREEN_PAGES[screen];
  usePageEvents();

  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
    document.documentElement.dataset.screen = screen;
    document.documentElement.toggleAttribute('data-presenting', presenting);
    document.title = `${SCREEN_NAMES[screen]} · Spreadboard`;
  }, [theme, presenting, screen]);

  return (
    <>
      <SkipLink />
      <FaultBoundary>
        <Header />
      </FaultBoundary>
      <main className={styles.main} tabIndex={-1}>
        <h1 className="visually-hidden">{SCREEN_NAMES[screen]}</h1>
        <FaultBoundary>
          <Notices />
        </FaultBoundary>
        <FaultBoundary key={screen}>
          <WhenPricesAreRead>
            <Page />
          </WhenPricesAreRead>
        </FaultBoundary>
      </main>
      <footer className={styles.footer}>
        Spreadboard is a model. It is not advice, and not a compliance system.
      </footer>
      <CurrentDialog />
      <Dock>
        <Toasts />
        <Spoken />
      </Dock>
    </>
  );
}
