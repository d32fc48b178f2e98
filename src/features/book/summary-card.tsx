import { type ComponentType, type ReactNode, useMemo } from 'react';
import { openCount } from '../../engine/book/book-positions.ts';
import type { ChangeCauses } from '../../engine/book/change-causes.ts';
import { formatDate, formatDay, formatDayAndMonth } from '../../engine/calendar/date-names.ts';
import type { Decimal } from '../../engine/decimal.ts';
import type { CheckedRow } from '../../engine/limits/check-book.ts';
import { doubtOf } from '../../engine/market/provenance.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { writePositions } from '../../state/derived/notation.ts';
import { useView } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { Term } from '../../ui/explain.tsx';
import { Checkbox } from '../../ui/fields/choices.tsx';
import { Stat, Stats } from '../../ui/stats.tsx';
import { Badge, Hint } from '../../ui/text.tsx';
import { choose, useBookChoices } from './book-choices.ts';
import styles from './book.module.css';
import { Gain, wholeDollars } from './dollars.tsx';
import { SummaryGaps } from './summary-gaps.tsx';
import { type BookFigures, type ValuedBook, shownBook } from './use-book-figures.ts';

export type VerdictBadge = ComponentType<{ rows: readonly CheckedRow[] }>;

// prettier-ignore
const TERMS = {
  change: { term: 'Change', meaning: 'Today’s total profit minus the total profit on the last earlier day that has prices. A trade made since then counts from the price at which it was traded.' },
  open: { term: 'Open profit', meaning: 'What you would make by closing the open lots at today’s prices (their marks), before fees.' },
  realised: { term: 'Realised profit', meaning: 'The profit on lots that you have closed or that have expired, before fees. A trade closes the oldest lots first. An exercised option is closed at zero, and its value appears as profit on the futures that it leaves.' },
  profit: { term: 'Total profit', meaning: 'Open profit plus realised profit.' },
  vega: { term: 'Vega', meaning: 'What the book gains if each option’s volatility rises by one: 1¢ for a grain spread, and one percentage point for a standard or ratio option.' },
  theta: { term: 'Theta, a day', meaning: 'What the book gains as one calendar day passes and nothing else moves.' },
  level: { term: 'Price level', meaning: 'What the change would have been if all months of a commodity had moved as much as the nearest month that you hold.' },
  spreads: { term: 'Spreads', meaning: 'What you gained or lost because the later months moved by more or less than the nearest month.' },
  time: { term: 'Time', meaning: 'What the options gained or lost as the days passed, at today’s futures prices.' },
  volatility: { term: 'Volatility', meaning: 'What the options gained or lost because their volatility changed. This includes the rounding of their prices to the tick.' },
  trades: { term: 'New trades', meaning: 'What you gained or lost on the trades made since the earlier day, from the prices at which you traded to today’s.' },
};

const CAUSES: readonly (keyof ChangeCauses)[] = [
  'level',
  'spreads',
  'time',
  'volatility',
  'trades',
];

function PricesBadge({ figures }: { figures: BookFigures }) {
  const { provenance } = shownBook(figures).value;
  const { date } = figures.day.snapshot;
  const doubt = doubtOf(provenance, date);
  if (doubt)
    return (
      <Badge>
        {doubt.kind === 'sample' ? 'Sample prices' : `Stale: prices of ${formatDate(doubt.date)}`}
      </Badge>
    );
  const { oldest } = provenance;
  return (
    oldest && (
      <Badge tone={oldest < date ? 'accent' : 'muted'}>
        Prices {oldest < date ? 'from' : 'of'} {formatDayAndMonth(oldest)}
      </Badge>
    )
  );
}

export function SummaryCard({ figures, Verdict }: { figures: BookFigures; Verdict: VerdictBadge }) {
  const { rows, held, day, book, withDraft, causes } = figures;
  const hasDraft = useView(({ draft }) => draft.length > 0);
  const wantsDraft = useBookChoices((choices) => choices.withDraft);
  const accounts = useMemo(() => new Set(rows.map(({ account }) => account)).size, [rows]);
  const gain = (amount?: Decimal) => (amount ? <Gain exact amount={amount} /> : '–');
  const greek = (name: 'vega' | 'theta') => (valued: ValuedBook) =>
    valued.atRisk.length > 0 ? wholeDollars(valued[name]) : '–';
  const beforeAndAfter = (figure: (valued: ValuedBook) => ReactNode) => (
    <>
      {figure(book)}
      {withDraft && <small>{figure(withDraft)} with the draft</small>}
    </>
  );

  const actions = (
    <>
      <PricesBadge figures={figures} />
      <Verdict rows={book.check.rows} />
      {hasDraft && (
        <span className="screen-only">
          <Checkbox checked={wantsDraft} onChange={(checked) => choose({ withDraft: checked })}>
            With my draft
          </Checkbox>
        </span>
      )}
      <span className={styles.wideOnly}>
        <Button onClick={() => print()}>Print</Button>
      </span>
    </>
  );
  return (
    <Card
      title="Your book"
      subtitle={`${countOf(openCount(held.ledgers, held.date), 'position')} in ${countOf(accounts, 'account')}`}
      actions={actions}
    >
      <div className={styles.headline}>
        <Stats>
          <Stat
            label={
              <Term of={TERMS.change}>
                {day.earlier &&
                  `Since ${formatDay(day.earlier.date).replace(` ${day.snapshot.date.slice(0, 4)}`, '')}`}
              </Term>
            }
          >
            {gain(book.value.change)}
          </Stat>
          <Stat label={<Term of={TERMS.open} />}>
            {beforeAndAfter(({ value }) => gain(value.open))}
          </Stat>
          <Stat label={<Term of={TERMS.realised} />}>{gain(book.value.realised)}</Stat>
          <Stat label={<Term of={TERMS.profit} />}>{gain(book.value.profit)}</Stat>
          <Stat label={<Term of={TERMS.vega} />}>{beforeAndAfter(greek('vega'))}</Stat>
          <Stat label={<Term of={TERMS.theta} />}>{beforeAndAfter(greek('theta'))}</Stat>
        </Stats>
      </div>
      {causes && (
        <div className={styles.causes} role="group" aria-label="Where the change came from">
          <Hint>The change came from</Hint>
          <Stats dense>
            {CAUSES.map((cause) => (
              <Stat key={cause} label={<Term of={TERMS[cause]} />}>
                {gain(causes[cause])}
              </Stat>
            ))}
          </Stats>
        </div>
      )}
      {withDraft && (
        <Hint>
          With the draft, {writePositions(figures.draft)}: <Verdict rows={withDraft.check.rows} />
        </Hint>
      )}
      <SummaryGaps figures={figures} />
    </Card>
  );
}
