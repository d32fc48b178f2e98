import { useCallback, useMemo, useState } from 'react';
import type { CurveMove } from '../../engine/book/curve-move.ts';
import { type Curve, heldMonths } from '../../engine/book/held-months.ts';
import { writeMove } from '../../engine/book/saved-stresses.ts';
import { formatDay, formatDayAndMonth, shortMonth } from '../../engine/calendar/date-names.ts';
import { addDays } from '../../engine/calendar/iso-date.ts';
import { nameInSentence } from '../../engine/contracts/commodities.ts';
import { contractInWords } from '../../engine/contracts/contract.ts';
import { formatCompactDollars } from '../../engine/notation/numbers.ts';
import { andThen, fail, ok } from '../../engine/result.ts';
import { parseBetween } from '../../files/cells/number.ts';
import { useLongWork } from '../../state/derived/use-long-work.ts';
import { LARGEST_VOL_SCALE, MOST_DAYS_ON } from '../../state/library/library-format.ts';
import { Card } from '../../ui/card.tsx';
import { Segmented } from '../../ui/fields/choices.tsx';
import { Field } from '../../ui/fields/field.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { HeatGrid } from '../../ui/tables/heat-grid.tsx';
import { Hint } from '../../ui/text.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import { usePhone } from '../../ui/use-phone.ts';
import { choose, useBookChoices } from './book-choices.ts';
import styles from './book.module.css';
import { figuresExport } from './figures-export.ts';
import { OpenWhatIf } from './open-what-if.tsx';
import type { VerdictBadge } from './summary-card.tsx';
import { type BookFigures, shownBook } from './use-book-figures.ts';
import { type Grid, gridOf, gridTable } from './what-if-grid.ts';

const parseDays = (text: string) =>
  andThen(parseBetween(text, 0, MOST_DAYS_ON), (days) =>
    Number.isInteger(days) ? ok(days) : fail('Enter a whole number of days.'),
  );

/** Seven columns fit a phone only without the dollar sign, which the line under the grid gives. */
const withoutDollarSign = (change: number): string => formatCompactDollars(change).replace('$', '');

function MovesGrid({ grid, Verdict }: { grid: Grid; Verdict: VerdictBadge }) {
  const { figures, curve, horizon, isByDays, rows, spreads } = grid;
  const [{ commodity, month }] = curve;
  const { days, volScale } = horizon;
  const { date } = figures.day.snapshot;
  const isPhone = usePhone();
  const [picked, setPicked] = useState<CurveMove>();
  const move = useMemo(
    () => picked && { ...picked, ...horizon, ...(isByDays && { days: picked.days }) },
    [picked, horizon, isByDays],
  );
  const current = [
    rows.findIndex((row) => move?.level.eq(row.level) && move.days === row.days),
    spreads.findIndex((spread) => move?.spread.eq(spread)),
  ] as const;

  function pick(row: number, column: number) {
    const down = rows[row];
    const spread = spreads[column];
    const isOpen = row === current[0] && column === current[1];
    setPicked(down && spread && !isOpen ? { ...down, spread } : undefined);
  }

  function rowName(row: Grid['rows'][number]): string {
    if (!isByDays) return writeMove(row.level, commodity);
    return row.days === 0 ? 'Today' : formatDayAndMonth(addDays(date, row.days));
  }

  return (
    <>
      <p className={styles.across}>
        <span>← more carry</span> Each spread moves by <span>inverting →</span>
      </p>
      <HeatGrid
        label="Change in the book’s value"
        corner={isByDays ? 'Days ahead' : `${shortMonth(month)} moves`}
        down={rows.map(rowName)}
        across={spreads.map((spread) => writeMove(spread, commodity))}
        values={grid.changes.map((row) => row.map((change) => Math.round(change.toNumber())))}
        format={isPhone ? withoutDollarSign : formatCompactDollars}
        current={current}
        onPick={pick}
      />
      <Hint>
        Each cell is the book’s gain or loss in dollars{figures.withDraft && ', with the draft'}
        {days > 0 && !isByDays && `, on ${formatDay(addDays(date, days))}`}
        {volScale !== 1 && `, at ${volScale} times the volatility`}.{' '}
        {isByDays
          ? `The columns move every spread between neighbouring months. You hold ${nameInSentence(commodity)} only in spreads, so the rows are days ahead and not price levels.`
          : `The rows move ${contractInWords(curve[0])}, and the columns move every spread between neighbouring months.`}{' '}
        <span className="screen-only">Choose a cell for the details.</span>
      </Hint>
      {move && (
        <OpenWhatIf
          figures={figures}
          curve={curve}
          move={move}
          onMove={setPicked}
          Verdict={Verdict}
        />
      )}
    </>
  );
}

interface WhatIfProps {
  readonly figures: BookFigures;
  readonly Verdict: VerdictBadge;
}

function CurveWhatIf({
  figures,
  Verdict,
  curves,
  curve,
}: WhatIfProps & { curves: readonly Curve[]; curve: Curve }) {
  const days = useBookChoices((choices) => choices.days);
  const volScale = useBookChoices((choices) => choices.volScale);
  const { value: grid, isCurrent } = useLongWork(
    useCallback(
      (map) => gridOf(figures, curve, { days, volScale }, map),
      [figures, curve, days, volScale],
    ),
  );
  return (
    <Card
      title="What if"
      className={styles.whatIf}
      actions={
        grid && (
          <ExportMenu
            compact
            what="the what-if"
            target={figuresExport('what-if', figures)}
            table={() => gridTable(grid)}
          />
        )
      }
    >
      <Cluster fields apart className="screen-only">
        <Segmented
          label="Commodity that moves"
          value={curve[0].commodity.id}
          options={curves.map(([{ commodity }]) => [commodity.id, commodity.name] as const)}
          onChange={(commodity) => choose({ commodity })}
        />
        <Cluster>
          <Field
            label="Days later"
            caption="Days later"
            width={4}
            value={String(days)}
            parse={parseDays}
            onCommit={(value) => choose({ days: value })}
          />
          <Field
            label="Vol ×"
            caption="Vol ×"
            width={4}
            value={String(volScale)}
            parse={(text) => parseBetween(text, 0, LARGEST_VOL_SCALE)}
            onCommit={(value) => choose({ volScale: value })}
          />
        </Cluster>
      </Cluster>
      <div className={styles.part} aria-busy={!isCurrent}>
        {grid ? (
          <MovesGrid key={grid.curve[0].commodity.id} grid={grid} Verdict={Verdict} />
        ) : (
          <Hint>Working…</Hint>
        )}
      </div>
    </Card>
  );
}

export function WhatIfCard(props: WhatIfProps) {
  const { figures } = props;
  const wanted = useBookChoices(({ commodity }) => commodity);
  const curves = useMemo(
    () => [...heldMonths(shownBook(figures).atRisk, figures.day.snapshot.date).values()],
    [figures],
  );
  const curve = curves.find(([{ commodity }]) => commodity.id === wanted) ?? curves[0];
  return curve && <CurveWhatIf {...props} curves={curves} curve={curve} />;
}
