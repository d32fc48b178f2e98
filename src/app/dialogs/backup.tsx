import { Download, Upload } from 'lucide-react';
import { useState } from 'react';
import { countOf } from '../../engine/notation/numbers.ts';
import { fail, type Result } from '../../engine/result.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { rowCount } from '../../state/prices/packed-market.ts';
import {
  askToPersist,
  canAskToPersist,
  useSafekeeping,
} from '../../state/workspace/safekeeping.ts';
import { useStorageStatus } from '../../state/storage/storage-status.ts';
import { readWorkspace, type Workspace } from '../../state/workspace/workspace-format.ts';
import { currentWorkspace, restoreWorkspace } from '../../state/workspace/workspace.ts';
import { Button } from '../../ui/button.tsx';
import { Cluster, Stack } from '../../ui/layout.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Hint } from '../../ui/text.tsx';
import { FileButton } from '../../ui/transfer/file-button.tsx';
import { backUp, describeLastBackup, describeLeftOut, RISK_WORDS } from '../back-up.ts';

function describe({ contents: { market, typed, feed, book, library } }: Workspace): string {
  return [
    countOf(rowCount(market) + rowCount(typed) + rowCount(feed.market), 'price'),
    countOf(book.rows.length, 'position'),
    countOf(library.drafts.length, 'saved draft'),
    countOf(library.views.length, 'saved view'),
    countOf(library.scenarios.length, 'scenario'),
  ].join(', ');
}

/** The browser's answer on keeping the data, and the date of the last backup. */
function Safety() {
  const { record, risk } = useSafekeeping();
  const isUnopened = useStorageStatus(({ unopened }) => unopened.length > 0);
  if (isUnopened)
    return (
      <Notice tone="error">
        Your saved work could not be opened. A backup made now is without it, and a workspace
        restored now will replace it.
      </Notice>
    );
  const canAsk = risk !== 'persistent' && canAskToPersist();
  const wasAsked = record.askedAt !== undefined;
  const hasChanges = record.backedUpAt !== undefined && record.changedAt !== undefined;
  return (
    <>
      <Hint>
        {risk && RISK_WORDS[risk]} {canAsk && wasAsked && 'It has not agreed to keep it. '}
        {canAsk && (
          <Button look="link" onClick={askToPersist}>
            {wasAsked ? 'Ask again' : 'Ask it to keep your data'}
          </Button>
        )}
      </Hint>
      <Hint>
        {describeLastBackup(record.backedUpAt)} {hasChanges && 'You have made changes since.'}
      </Hint>
    </>
  );
}

export function Backup() {
  const [opened, setOpened] = useState<Result<Workspace>>();
  const open = (file?: File) =>
    void file
      ?.text()
      .then(readWorkspace, () => fail('The file could not be opened.'))
      .then(setOpened);

  function replace(workspace: Workspace) {
    restoreWorkspace(workspace);
    closeDialog();
  }

  return (
    <Stack tight>
      <h3>Workspace</h3>
      <Hint>
        Your prices, book, drafts and settings are kept in this browser alone. One file holds them
        all.
      </Hint>
      <Safety />
      <Cluster>
        <Button onClick={backUp}>
          <Download /> Back up
        </Button>
        <FileButton accept=".json" onFiles={([file]) => open(file)}>
          <Upload /> Restore…
        </FileButton>
      </Cluster>
      {opened?.ok === false && <Notice tone="error">{opened.error} Nothing was changed.</Notice>}
      {opened?.ok && (
        <Notice
          actions={
            <Button look="primary" onClick={() => replace(opened.value)}>
              Replace my workspace
            </Button>
          }
        >
          The file holds {describe(opened.value)}. They will replace your{' '}
          {describe(currentWorkspace())}.{' '}
          {opened.value.leftOut?.length ? describeLeftOut(opened.value.leftOut) : null}
        </Notice>
      )}
    </Stack>
  );
}
