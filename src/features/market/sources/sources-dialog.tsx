import { useEffect } from 'react';
import { type SourceId, SOURCES } from '../../../sources/table.ts';
import { closeDialog } from '../../../state/dialogs.ts';
import { useAllPrices } from '../../../state/prices/all-prices.ts';
import { NO_PRICES } from '../../../state/prices/packed-market.ts';
import { dismissFinishedDownloads } from '../../../state/sources/downloads.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Hint } from '../../../ui/text.tsx';
import { SourceSection } from './source-section.tsx';
import styles from './sources-dialog.module.css';

export default function SourcesDialog({ source: askedFor }: { source?: SourceId }) {
  const prices = useAllPrices();
  // The user has seen here how they ended, so the page need not say it again.
  useEffect(() => dismissFinishedDownloads, []);
  return (
    <Dialog title="Sources of prices" onClose={closeDialog} showsMessages>
      <Hint>
        When two sources have a price for the same contract and day, the one that is higher in this
        list is used. If you remove it, the other one is used again.
      </Hint>
      <ol className={styles.sources} aria-busy={!prices}>
        {SOURCES.map((source) => (
          <SourceSection
            key={source.id}
            source={source}
            prices={prices && (prices[source.id] ?? NO_PRICES)}
            isAskedFor={source.id === askedFor}
          />
        ))}
      </ol>
    </Dialog>
  );
}
