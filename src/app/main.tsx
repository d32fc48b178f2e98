import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { openDocuments } from '../state/workspace/documents.ts';
import { followAddress } from '../state/view/follow-address.ts';
import { followToday } from '../state/view/follow-today.ts';
import '../ui/theme/base.css';
import { PageGuard } from './page-guard.tsx';
import { Shell } from './shell.tsx';

const root = document.getElementById('root');
if (!root) throw new Error('The page has no element to render into.');

followAddress();
followToday();

// What is stored comes first, so that sample prices never flash before the user's own.
void openDocuments().finally(() =>
  createRoot(root).render(
    <StrictMode>
      <PageGuard>
        <Shell />
      </PageGuard>
    </StrictMode>,
  ),
);
