import { Columns3 } from 'lucide-react';
import { useState } from 'react';
import { formatDate } from '../../engine/calendar/date-names.ts';
import { isSettlement } from '../../engine/market/quotes.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { underWhatIf } from '../../engine/valuation/what-if.ts';
import { useSeriesExport } from '../../state/derived/exports.ts';
import { usePricing, useSeries, useSnapshot } from '../../state/derived/snapshot.ts';
import { currentView, editView } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import { FaultBoundary } from '../../ui/fault-boundary.tsx';
import { optionsOf } from '../../ui/fields/choices.tsx';
import { Popover } from '../../ui/popover.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import styles from './chain-card.module.css';
import { COLUMN_SETS, type ColumnSet, showsQuotes } from './chain-columns.tsx';
import { chainTable } from './chain-export.ts';
import { ChainSettings } from './chain-settings.tsx';
import { ChainTable } from './chain-table.tsx';
import { ChainToolbar } from './chain-toolbar.tsx';
import { PriceBar } from './price-bar.tsx';
import { type ChainStrikes, useChainStrikes } from './use-chain-strikes.ts';
import { WhatIfStrip } from './what-if-strip.tsx';

function ChainNotes({
  shown: { unlisted, quotedElsewhere, problem },
  set,
}: {
  shown: ChainStrikes;
  set: ColumnSet;
}) {
  const { product } = useSeries();
  const { quotes } = usePricing();
  const quoteDate = showsQuotes(set) && quotes[0]?.date;
  const notes = [
    problem,
    quoteDate &&
      `Blue figures are ${quotes.every(isSettlement) ? 'imported settlements' : 'quotes'} of ${formatDate(quoteDate)}.`,
    unlisted.size > 0 &&
      `* Not listed${product.strikesOnDemand ? ' until someone asks for it' : ''}.`,
    product.unconfirmed,
    quotes.length === 0 && 'Premiums are the model’s.',
  ].filter(Boolean);

  return (
    <p className={styles.notes}>
      {notes.join(' ')}{' '}
      {quotes.length === 0 && <span className="screen-only">Click a strike to type a quote.</span>}
      {quotedElsewhere > 0 && (
        <Button look="link" onClick={() => editView({ strikes: 'wide' })}>
          Show {countOf(quotedElsewhere, 'more strike')} with quotes
        </Button>
      )}
    </p>
  );
}

export function ChainCard() {
  const snapshot = useSnapshot();
  const { quotes, series } = usePricing();
  const shown = useChainStrikes();
  const target = useSeriesExport('chain');
  const [chosenSet, chooseSet] = useState<ColumnSet>();
  const isQuoted = quotes.some((quote) => shown.strikes.some((strike) => strike.eq(quote.strike)));
  const sets = optionsOf(COLUMN_SETS).filter(([name]) => !showsQuotes(name) || quotes.length > 0);
  const set = sets.find(([name]) => name === chosenSet)?.[0] ?? (isQuoted ? 'quotes' : 'greeks');

  return (
    <section className={styles.card} aria-label="Chain">
      <FaultBoundary>
        <PriceBar />
        <ChainToolbar>
          <Popover
            look="quiet"
            name="Columns and strikes"
            label="Columns and strikes"
            trigger={<Columns3 />}
          >
            <ChainSettings set={set} sets={sets} onChoose={chooseSet} />
          </Popover>
          <ExportMenu
            compact
            what="the chain"
            target={target}
            table={() =>
              chainTable(
                underWhatIf(snapshot, series, currentView().whatIf).pricingOf(series),
                shown.strikes,
              )
            }
          />
        </ChainToolbar>
        <WhatIfStrip />
        <ChainTable shown={shown} set={set} />
        <ChainNotes shown={shown} set={set} />
      </FaultBoundary>
    </section>
  );
}
