import { type ReactNode, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { IS_EMBEDDED } from '../state/storage/embedded.ts';
import { openDocuments } from '../state/workspace/documents.ts';
import { followAddress } from '../state/view/follow-address.ts';
import { followToday } from '../state/view/follow-today.ts';
import '../ui/theme/base.css';
import { FaultBoundary } from '../ui/fault-boundary.tsx';
import { onDemand } from '../ui/on-demand.tsx';
import { PageGuard } from './page-guard.tsx';
import { Shell } from './shell.tsx';

const Embed = onDemand(() => import('./embed.tsx'));

function show(page: ReactNode): void {
  const root = document.getElementById('root');
  if (!root) throw new Error('The page has no element to render into.');
  createRoot(root).render(<StrictMode>{page}</StrictMode>);
}

const linkOpened = followAddress();

if (IS_EMBEDDED) {
  show(
    <FaultBoundary>
      <Embed />
    </FaultBoundary>,
  );
} else {
  followToday();
  // The saved data is read before the first render, so that sample prices never flash on the
  // screen.
  void linkOpened.then(openDocuments).finally(() =>
    show(
      <PageGuard>
        <Shell />
      </PageGuard>,
    ),
  );
}
