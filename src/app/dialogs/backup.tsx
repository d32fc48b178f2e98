import { Download, Upload } from 'lucide-react';
import { useState } from 'react';
import { countOf } from '../../engine/notation/numbers.ts';
import { fail, type Result } from '../../engine/result.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { rowCount } from '../../state/market/packed-market.ts';
import {
  readWorkspace,
  writeWorkspace,
  type Workspace,
} from '../../state/saved/workspace-format.ts';
import { currentWorkspace, restoreWorkspace } from '../../state/saved/workspace.ts';
import { currentTradeDate } from '../../state/today.ts';
import { Button } from '../../ui/button.tsx';
import { Cluster, Stack } from '../../ui/layout.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Hint } from '../../ui/text.tsx';
import { download } from '../../ui/transfer/download.ts';
import { FileButton } from '../../ui/transfer/file-button.tsx';

function describe({ contents: { market, feed, book, library } }: Workspace): string {
  return [
    countOf(rowCount(market) + rowCount(feed.market), 'price'),
    countOf(book.rows.length, 'position'),
    countOf(library.drafts.length, 'saved draft'),
    countOf(library.scenarios.length, 'scenario'),
  ].join(', ');
}

const backUp = () =>
  download(
    `spreadboard-workspace-${currentTradeDate()}.json`,
    writeWorkspace(currentWorkspace()),
    'application/json',
  );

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
          {describe(currentWorkspace())}.
        </Notice>
      )}
    </Stack>
  );
}
