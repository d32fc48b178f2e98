import { yearOf } from '../../../../engine/calendar/iso-date.ts';
import { openDialog } from '../../../../state/dialogs.ts';
import { currentTradeDate } from '../../../../state/today.ts';
import { Button } from '../../../../ui/button.tsx';
import { Cluster } from '../../../../ui/layout.tsx';
import styles from './databento-form.module.css';

const EXAMPLE_YEARS = 5;

/** What a static host shows, since only the command can hold a key. */
export function WithoutCommand() {
  const from = `${yearOf(currentTradeDate()) - EXAMPLE_YEARS}-01-01`;
  return (
    <>
      <p>
        This site cannot call Databento for you. Install Spreadboard on your own computer, run this
        command with your key, and import the file that it writes. Its prices are then kept under
        Files, and Share cannot warn you that they are licensed.
      </p>
      <pre className={styles.command}>
        DATABENTO_API_KEY=your-key spreadboard fetch databento --from {from} &gt; prices.csv
      </pre>
      <Cluster>
        <Button onClick={() => openDialog('prices')}>Import the file</Button>
      </Cluster>
    </>
  );
}
