import { useRegisterSW } from 'virtual:pwa-register/react';
import { useStorageStatus } from '../state/saved/database.ts';
import { syncDocuments } from '../state/saved/documents.ts';
import { announce } from '../state/toasts.ts';
import { Button } from '../ui/button.tsx';
import { Notice } from '../ui/notice.tsx';

/** Installs the app for use offline, and offers a new version once one has been fetched. */
export default function UpdateOffer() {
  const {
    needRefresh: [isWaiting, setWaiting],
    updateServiceWorker,
  } = useRegisterSW();
  if (!isWaiting) return null;

  async function update() {
    await syncDocuments();
    if (useStorageStatus.getState().unsaved.length === 0) await updateServiceWorker();
    else
      announce(
        'Some changes could not be saved. Back up in Settings, then close and reopen Spreadboard.',
      );
  }

  const actions = (
    <>
      <Button look="primary" onClick={() => void update()}>
        Update
      </Button>
      <Button onClick={() => setWaiting(false)}>Later</Button>
    </>
  );
  return <Notice actions={actions}>A new version is ready. Your work stays as it is.</Notice>;
}
