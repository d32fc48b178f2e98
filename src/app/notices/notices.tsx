import { useReceivedClass } from '../../state/library/received-class.ts';
import { connectionsDocument } from '../../state/sources/connections.ts';
import { useSaved } from '../../state/storage/saved-document.ts';
import { lastWork } from '../../state/view/last-work.ts';
import { dismissLinkProblems, useLink, useView } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import { FaultBoundary } from '../../ui/fault-boundary.tsx';
import { Notice } from '../../ui/notice.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import { LinkPricesNotice } from './link-prices-notice.tsx';
import { ResumeOffer } from './resume-offer.tsx';
import { StorageNotices } from './storage-notices.tsx';
import { UpdateOffer } from './update-offer.tsx';
import { ViewNote } from './view-note.tsx';

const ClassNotice = onDemand(() => import('./class-notice.tsx'));
const SourceWatch = onDemand(() => import('../../features/market/sources/source-watch.tsx'));

/** Read once, and only where the app was opened without a link. */
const RESUMABLE = location.hash.includes('?') ? [] : lastWork();

function LinkProblems() {
  const problems = useLink((link) => link.problems);
  if (problems.length === 0) return null;
  return (
    <Notice tone="error" actions={<Button onClick={dismissLinkProblems}>Dismiss</Button>}>
      Something in this link could not be used, so the default is shown instead.
      <ul>
        {problems.map((problem) => (
          <li key={problem}>{problem}</li>
        ))}
      </ul>
    </Notice>
  );
}

export function Notices() {
  const hasConnection = useSaved(connectionsDocument, (all) =>
    Object.values(all).some(({ isConnected }) => isConnected),
  );
  const hasClass = useReceivedClass((received) => received !== undefined);
  const presenting = useView((view) => view.presenting);
  return (
    <>
      <LinkProblems />
      <FaultBoundary>
        <StorageNotices />
      </FaultBoundary>
      <FaultBoundary>
        {RESUMABLE.length > 0 && <ResumeOffer links={RESUMABLE} />}
        {hasConnection && <SourceWatch />}
        <UpdateOffer />
        {hasClass && !presenting && <ClassNotice />}
      </FaultBoundary>
      {(presenting || hasClass) && <ViewNote />}
      <LinkPricesNotice />
    </>
  );
}
