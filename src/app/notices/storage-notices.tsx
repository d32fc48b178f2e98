import { useEffect } from 'react';
import { useParts } from '../../state/prices/parts.ts';
import { recheckStorage } from '../../state/storage/database.ts';
import {
  putOffBackup,
  useSafekeeping,
  watchSafekeeping,
} from '../../state/workspace/safekeeping.ts';
import { useStorageStatus } from '../../state/storage/storage-status.ts';
import { keepLastWorkAgain } from '../../state/view/last-work.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { backUp, describeLastBackup, RISK_WORDS } from '../back-up.ts';
import { KeptAsideNotice } from './kept-aside-notice.tsx';

const BACK_UP = <Button onClick={backUp}>Back up</Button>;
const TRY_AGAIN = <Button onClick={recheckStorage}>Try again</Button>;

const Unopened = () => (
  <Notice tone="error" actions={TRY_AGAIN}>
    Your saved work could not be opened, so your book and prices may be missing here. Close any
    other Spreadboard tabs. Changes that you make now will be saved only when that work opens.
  </Notice>
);

function NotSaving({ wasCleared }: { wasCleared: boolean }) {
  const actions = (
    <>
      {BACK_UP}
      {TRY_AGAIN}
    </>
  );
  return (
    <Notice tone="error" actions={actions}>
      {wasCleared && 'This browser’s storage was cleared, and this tab has the last copy. '}
      Spreadboard is not saving, because this browser’s storage is full or blocked. It keeps trying.
      Back up before you close this tab.
      <LostPrices />
    </Notice>
  );
}

const MOST_NAMED = 4;

/** Names the prices that this tab had not read, and so could not save again. */
function LostPrices() {
  const lost = useParts((state) => state.lost);
  if (lost.length === 0) return null;
  const names = lost.slice(0, MOST_NAMED).map(({ document }) => document.format.description);
  const more = lost.length - names.length;
  return (
    <p>
      This tab had not read these prices, so they are lost unless you have a backup:{' '}
      {names.join(', ')}
      {more > 0 && `, and ${more.toLocaleString('en-US')} more like them`}.
    </p>
  );
}

function Cleared() {
  const actions = (
    <>
      {BACK_UP}
      <Button look="quiet" onClick={() => useStorageStatus.setState({ wasCleared: false })}>
        Dismiss
      </Button>
    </>
  );
  return (
    <Notice tone="error" actions={actions}>
      This browser’s storage was cleared. This tab still had your work, and has saved it again. To
      remove your work for good, close every Spreadboard tab and then clear the storage.
      <LostPrices />
    </Notice>
  );
}

function BackupReminder() {
  const { record, risk, isDue } = useSafekeeping();
  if (!isDue || !risk) return null;
  const actions = (
    <>
      {BACK_UP}
      <Button look="quiet" onClick={putOffBackup}>
        Later
      </Button>
    </>
  );
  return (
    <div className="screen-only">
      <Notice actions={actions}>
        {risk === 'persistent' ? 'Your latest work is only in this browser.' : RISK_WORDS[risk]}{' '}
        {describeLastBackup(record.backedUpAt)}
      </Notice>
    </div>
  );
}

/** Shows only the most serious storage problem, since the remedy for it covers the others too. */
function StorageNotice() {
  const { isUnopened, isFailing, wasCleared } = useStorageStatus();
  if (isUnopened) return <Unopened />;
  if (isFailing) return <NotSaving wasCleared={wasCleared} />;
  return wasCleared ? <Cleared /> : <BackupReminder />;
}

export function StorageNotices() {
  const { wasCleared, keptAside } = useStorageStatus();
  useEffect(() => watchSafekeeping(), []);
  useEffect(() => {
    if (wasCleared) keepLastWorkAgain();
  }, [wasCleared]);

  return (
    <>
      <StorageNotice />
      {keptAside.map((kept) => (
        <KeptAsideNotice key={kept.key} kept={kept} />
      ))}
    </>
  );
}
