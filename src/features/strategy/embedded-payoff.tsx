import { formatDate } from '../../engine/calendar/date-names.ts';
import { usesSample } from '../../engine/market/provenance.ts';
import { nameOf } from '../../engine/strategy/draft-name.ts';
import { useShownDraft } from '../../state/derived/draft.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { usePricing } from '../../state/derived/snapshot.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { Badge } from '../../ui/text.tsx';
import { legInWords } from './draft-words.ts';
import styles from './embedded-payoff.module.css';
import { PayoffPanel } from './payoff-panel.tsx';
import { WhatIfBar } from './what-if-bar.tsx';

/** The draft's name, chart and what-if, which fill the column that they are put in. */
export function EmbeddedPayoff() {
  const { series, provenance } = usePricing();
  const { date } = useAsOf();
  const { legs } = useShownDraft();
  const write = useWriters(series.product);
  const trade = legs.map((leg) => legInWords(leg, write)).join(' · ');
  return (
    <>
      <header className={styles.heading}>
        <h1>{nameOf(legs).name}</h1>
        {usesSample(provenance) && <Badge>Sample prices</Badge>}
        <span>Model values on {formatDate(date)}</span>
        <p title={trade}>{trade}</p>
      </header>
      <PayoffPanel holdings={legs} />
      <WhatIfBar />
    </>
  );
}
