import { Download, Upload } from 'lucide-react';
import { useState } from 'react';
import { countOf } from '../../engine/notation/numbers.ts';
import { fail, mapResult, type Result } from '../../engine/result.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { rowCount } from '../../state/prices/packed-market.ts';
import { entriesOf } from '../../state/prices/prices-format.ts';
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

function describe({ contents: { prices, book, library } }: Workspace): string {
  const count = entriesOf(prices).reduce((total, [, own]) => total + rowCount(own), 0);
  return [
    countOf(count, 'price'),
    countOf(book.rows.length, 'position'),
    countOf(library.drafts.length, 'saved draft'),
    countOf(library.views.length, 'saved view'),
    countOf(library.scenarios.length, 'scenario'),
  ].join(', ');
}

/** The browser's answer on keeping the data, and the date of the last backup. */
function Safety() {
  const { record, risk } = useSafekeeping();
  const isUnopened = useStorageStatus((status) => status.isUnopened);
  if (isUnopened)
    return (
      <Notice tone="error">
        Your saved work could not be opened. Until it opens, a new backup will not include it, and
        you cannot restore a backup.
      </Notice>
    );
  const canAsk = risk !== 'persistent' && canAskToPersist();
  const wasAsked = record.askedAt !== undefined;
  const hasChanges = record.backedUpAt !== undefined && record.changedAt !== undefined;
  return (
    <>
      <Hint>
        {risk && RISK_WORDS[risk]}{' '}
        {canAsk && wasAsked && 'Spreadboard asked it not to, but it did not agree. '}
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

/** A workspace file that the user has opened, with a summary of what it would replace. */
interface Offer {
  readonly fromFile: Workspace;
  readonly own: Workspace;
}

async function offerOf(file: File): Promise<Result<Offer>> {
  const read = await file.text().then(readWorkspace, () => fail('The file could not be opened.'));
  const own = await currentWorkspace();
  return mapResult(read, (fromFile) => ({ fromFile, own }));
}

export function Backup() {
  const [opened, setOpened] = useState<Result<Offer>>();
  const open = (file?: File) => file && void offerOf(file).then(setOpened);

  async function replace(workspace: Workspace) {
    setOpened(undefined);
    const restored = await restoreWorkspace(workspace);
    if (restored.ok) closeDialog();
    else setOpened(restored);
  }

  return (
    <Stack tight>
      <h3>Back up and restore</h3>
      <Hint>
        Your prices, book, drafts and settings are kept only in this browser. A backup saves them
        all in one file.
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
            <Button look="primary" onClick={() => void replace(opened.value.fromFile)}>
              Replace my workspace
            </Button>
          }
        >
          The file holds {describe(opened.value.fromFile)}. They will replace your{' '}
          {describe(opened.value.own)}.{' '}
          {opened.value.fromFile.leftOut?.length
            ? describeLeftOut(opened.value.fromFile.leftOut)
            : null}
        </Notice>
      )}
    </Stack>
  );
}
