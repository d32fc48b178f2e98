import { useState } from 'react';
import { IS_EMBEDDED } from '../../state/storage/embedded.ts';
import { hasUnsavedWork, sync } from '../../state/storage/exchange.ts';
import { announce } from '../../state/toasts.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { acceptUpdate, installForOfflineUse, useVersions } from '../offline.ts';

// Where the browser has no service workers, or refuses this one, the app still works online.
if (import.meta.env.PROD && !IS_EMBEDDED) installForOfflineUse().catch(() => undefined);

/** Offers a new version once one has been fetched. No tab reloads unless its user says so. */
export function UpdateOffer() {
  const { waiting, isOutdated } = useVersions();
  const [isPutOff, setPutOff] = useState(false);
  if (isPutOff || !(waiting ?? isOutdated)) return null;

  async function update() {
    await sync();
    if (hasUnsavedWork())
      announce('Some changes could not be saved. Back up, then close and reopen Spreadboard.');
    else if (waiting) await acceptUpdate(waiting);
    else location.reload();
  }

  const actions = (
    <>
      <Button look="primary" onClick={() => void update()}>
        Update
      </Button>
      <Button onClick={() => setPutOff(true)}>Later</Button>
    </>
  );
  return (
    <Notice actions={actions}>
      {waiting ? 'A new version is ready.' : 'Spreadboard was updated in another tab.'} Your work
      stays as it is.
    </Notice>
  );
}
