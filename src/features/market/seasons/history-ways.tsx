import { SOURCES } from '../../../sources/table.ts';
import { openDialog, openSource } from '../../../state/dialogs.ts';
import { Button } from '../../../ui/button.tsx';
import { Cluster } from '../../../ui/layout.tsx';
import { Hint } from '../../../ui/text.tsx';

/** One line on why earlier prices are wanted, with a button for each way to get them. */
export const HistoryWays = ({ children }: { children: string }) => (
  <Cluster apart>
    <Hint>{children}</Hint>
    <Cluster className="screen-only">
      <Button onClick={() => openDialog('prices')}>Import a history</Button>
      {SOURCES.filter(({ hasHistory }) => hasHistory).map(({ id, name }) => (
        <Button key={id} onClick={() => openSource(id)}>
          Get it from {name}
        </Button>
      ))}
    </Cluster>
  </Cluster>
);
