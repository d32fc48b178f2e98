import { useEffect } from 'react';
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
    other Spreadboard tabs. What you change meanwhile is not saved, and is added to it once it
    opens.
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
    </Notice>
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
      remove it, close every Spreadboard tab before you clear it.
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
        {risk === 'persistent' ? 'Your latest work is in this browser alone.' : RISK_WORDS[risk]}{' '}
        {describeLastBackup(record.backedUpAt)}
      </Notice>
    </div>
  );
}

/** The gravest of them alone, since each has the same remedy or makes the next one moot. */
function StorageNotice() {
  const { unopened, failing, wasCleared, keptAside } = useStorageStatus();
  // A document of a newer version fails too, and has a notice of its own.
  const isNotSaving = failing.some((name) => !keptAside.some(({ key }) => key === name));
  if (unopened.length > 0) return <Unopened />;
  if (isNotSaving) return <NotSaving wasCleared={wasCleared} />;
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
