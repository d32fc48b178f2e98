import { connectionsDocument } from '../../state/sources/connections.ts';
import { useSaved } from '../../state/storage/saved-document.ts';
import { lastWork } from '../../state/view/last-work.ts';
import { dismissLinkProblems, useLink } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import { FaultBoundary } from '../../ui/fault-boundary.tsx';
import { Notice } from '../../ui/notice.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import { LinkPricesNotice } from './link-prices-notice.tsx';
import { ResumeOffer } from './resume-offer.tsx';
import { StorageNotices } from './storage-notices.tsx';
import { UpdateOffer } from './update-offer.tsx';

const SourceWatch = onDemand(() => import('../../features/market/sources/source-watch.tsx'));

/** Read once, and only where the app was opened without a link. */
const RESUMABLE = location.hash.includes('?') ? [] : lastWork();

function LinkProblems() {
  const problems = useLink((link) => link.problems);
  if (problems.length === 0) return null;
  return (
    <Notice tone="error" actions={<Button onClick={dismissLinkProblems}>Dismiss</Button>}>
      Part of this link could not be used, and the default stands in its place.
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
      </FaultBoundary>
      <LinkPricesNotice />
    </>
  );
}
