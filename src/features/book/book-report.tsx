import { useState } from 'react';
import { useBook } from '../../state/book/book-store.ts';
import { Stack } from '../../ui/layout.tsx';
import { Hint } from '../../ui/text.tsx';
import { AddDialog } from './add-dialog.tsx';
import { BookNotices } from './book-notices.tsx';
import styles from './book.module.css';
import { DeltaCard } from './delta-card.tsx';
import { LeftOutNotice } from './left-out-notice.tsx';
import { NoBook } from './no-book.tsx';
import { PositionsCard } from './positions-card.tsx';
import { ProfitCard } from './profit-card.tsx';
import { StressesCard } from './stresses-card.tsx';
import { SummaryCard, type VerdictBadge } from './summary-card.tsx';
import { TradesCard } from './trades-card.tsx';
import { shownBook, useBookFigures } from './use-book-figures.ts';
import { WhatIfCard } from './what-if-card.tsx';

function Cards({ Verdict, onAdd }: { Verdict: VerdictBadge; onAdd: () => void }) {
  const { value: figures, isCurrent } = useBookFigures();
  const [filter, setFilter] = useState('');
  if (!figures) return <Hint>Working…</Hint>;
  const hasRisk = shownBook(figures).atRisk.length > 0;
  return (
    <>
      <LeftOutNotice figures={figures} />
      <div className={styles.screen}>
        <div className={styles.columns} aria-busy={!isCurrent}>
          <Stack>
            <SummaryCard figures={figures} Verdict={Verdict} />
            <PositionsCard figures={figures} filter={filter} onFilter={setFilter} onAdd={onAdd} />
            <TradesCard figures={figures} filter={filter} />
            <DeltaCard figures={figures} />
          </Stack>
          <div className={styles.risks}>
            {hasRisk && <WhatIfCard figures={figures} Verdict={Verdict} />}
            {hasRisk && <StressesCard figures={figures} Verdict={Verdict} />}
            <ProfitCard figures={figures} />
            {!hasRisk && (
              <Hint>
                The what-if grid and the stresses appear once an open position has a price.
              </Hint>
            )}
          </div>
        </div>
      </div>
    </>
  );
}

/** `Verdict` is the Limits screen's badge. It is passed in because features cannot import each other. */
export function BookReport({ Verdict }: { Verdict: VerdictBadge }) {
  const { rows } = useBook();
  const [isAdding, setAdding] = useState(false);
  const add = () => setAdding(true);
  return (
    <>
      <BookNotices />
      {rows.length > 0 ? (
        <Cards Verdict={Verdict} onAdd={add} />
      ) : (
        <NoBook title="What is your book worth?" onAdd={add}>
          Add your futures and options to see what they are worth, what they have made, and which
          price moves would cost you most.
        </NoBook>
      )}
      {isAdding && <AddDialog onClose={() => setAdding(false)} />}
    </>
  );
}
