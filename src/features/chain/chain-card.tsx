import { Columns3 } from 'lucide-react';
import { type KeyboardEvent, useRef, useState } from 'react';
import { underWhatIf } from '../../engine/valuation/what-if.ts';
import { useSeriesExport } from '../../state/derived/exports.ts';
import { usePricing, useSnapshot } from '../../state/derived/snapshot.ts';
import { currentView } from '../../state/view/view-store.ts';
import { FaultBoundary } from '../../ui/fault-boundary.tsx';
import { optionsOf, Switch } from '../../ui/fields/choices.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import { Popover } from '../../ui/popover.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import styles from './chain-card.module.css';
import { COLUMN_SETS, type ColumnSet, showsQuotes } from './chain-columns.tsx';
import { chainTable } from './chain-export.ts';
import { ChainNotes } from './chain-notes.tsx';
import { ChainTable } from './chain-table.tsx';
import { ChainToolbar } from './chain-toolbar.tsx';
import { PriceBar } from './price-bar.tsx';
import { QuotesElsewhereStrip, TypingStrip } from './quote-strips.tsx';
import { useChainStrikes } from './use-chain-strikes.ts';
import { WhatIfStrip } from './what-if-strip.tsx';

const ChainSettings = onDemand(() => import('./chain-settings.tsx'));

export function ChainCard() {
  const snapshot = useSnapshot();
  const { quotes, series } = usePricing();
  const shown = useChainStrikes();
  const target = useSeriesExport('chain');
  const [chosenSet, chooseSet] = useState<ColumnSet>();
  const isQuoted = quotes.some((quote) => shown.strikes.some((strike) => strike.eq(quote.strike)));
  const sets = optionsOf(COLUMN_SETS).filter(([name]) => !showsQuotes(name) || quotes.length > 0);
  const set = sets.find(([name]) => name === chosenSet)?.[0] ?? (isQuoted ? 'quotes' : 'greeks');
  const [isTyping, setTyping] = useState(false);
  const typingSwitch = useRef<HTMLButtonElement>(null);

  function endTypingOnEscape({ key, target: field, defaultPrevented }: KeyboardEvent) {
    const isInQuotes = field instanceof Element && field.closest('[data-quotes]');
    if (key !== 'Escape' || defaultPrevented || !isInQuotes) return;
    typingSwitch.current?.focus();
    setTyping(false);
  }

  return (
    <section className={styles.card} aria-label="Chain" onKeyDown={endTypingOnEscape}>
      <FaultBoundary>
        <PriceBar />
        <ChainToolbar
          typingSwitch={
            <Switch ref={typingSwitch} checked={isTyping} onChange={setTyping}>
              Type quotes
            </Switch>
          }
        >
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
        {isTyping ? <TypingStrip /> : <QuotesElsewhereStrip shown={shown} />}
        <ChainTable shown={shown} set={set} isTyping={isTyping} />
        <ChainNotes shown={shown} set={set} />
      </FaultBoundary>
    </section>
  );
}
