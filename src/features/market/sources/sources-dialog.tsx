import { SOURCES } from '../../../sources/table.ts';
import { closeDialog } from '../../../state/dialogs.ts';
import { useAllPrices } from '../../../state/prices/all-prices.ts';
import { NO_PRICES } from '../../../state/prices/packed-market.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { Hint } from '../../../ui/text.tsx';
import { SourceSection } from './source-section.tsx';
import styles from './sources-dialog.module.css';

export default function SourcesDialog() {
  const prices = useAllPrices();
  return (
    <Dialog title="Sources of prices" onClose={closeDialog}>
      <Hint>
        When two sources have a price for the same day, the higher one in this list is used.
        Removing a source’s prices uncovers those beneath them.
      </Hint>
      <ol className={styles.sources} aria-busy={!prices}>
        {SOURCES.map((source) => (
          <SourceSection
            key={source.id}
            source={source}
            prices={prices && (prices[source.id] ?? NO_PRICES)}
          />
        ))}
      </ol>
    </Dialog>
  );
}
