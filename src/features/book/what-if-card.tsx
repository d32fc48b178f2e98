import { useCallback, useMemo, useState } from 'react';
import {
  changeByMove,
  type CurveMove,
  gridAxes,
  type Horizon,
} from '../../engine/book/curve-move.ts';
import { type Curve, heldMonths } from '../../engine/book/held-months.ts';
import { writeMove } from '../../engine/book/saved-stresses.ts';
import { formatDay, formatMonth, shortMonth } from '../../engine/calendar/date-names.ts';
import { addDays } from '../../engine/calendar/iso-date.ts';
import { nameInSentence } from '../../engine/contracts/commodities.ts';
import { formatCompactDollars } from '../../engine/notation/numbers.ts';
import { andThen, fail, ok } from '../../engine/result.ts';
import { parseBetween } from '../../files/cells/number.ts';
import type { OutputTable } from '../../files/output/output-table.ts';
import { type MapWithPauses, useLongWork } from '../../state/derived/use-long-work.ts';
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
import { type BookFigures, shownHolding } from './use-book-figures.ts';

const parseDays = (text: string) =>
  andThen(parseBetween(text, 0, MOST_DAYS_ON), (days) =>
    Number.isInteger(days) ? ok(days) : fail('Enter a whole number of days.'),
  );

/** The grid with all that it was made from, since it stays in view while the next is worked out. */
async function gridOf(figures: BookFigures, curve: Curve, horizon: Horizon, map: MapWithPauses) {
  const { snapshot } = figures.day;
  const { atRisk } = shownHolding(figures);
  const { levels, spreads } = gridAxes(snapshot, curve[0]);
  const changes = [];
  for (const level of levels) {
    changes.push(
      await map(spreads, (spread) =>
        changeByMove(snapshot, atRisk, curve, { ...horizon, level, spread }),
      ),
    );
  }
  return { figures, curve, horizon, changes, levels, spreads };
}

type Grid = Awaited<ReturnType<typeof gridOf>>;

const gridTable = ({ curve, horizon, levels, spreads, changes }: Grid): OutputTable => ({
  header: ['nearest_month', 'its_move', 'each_spread_move', 'days_on', 'vol_scale', 'change'],
  rows: levels.flatMap((level, row) =>
    spreads.map((spread, column) => [
      curve[0].id,
      level,
      spread,
      horizon.days,
      horizon.volScale,
      changes[row]?.[column],
    ]),
  ),
});

/** Seven columns fit a phone only without the dollar sign, which the line under the grid gives. */
const withoutDollarSign = (change: number): string => formatCompactDollars(change).replace('$', '');

function MovesGrid({ grid, Verdict }: { grid: Grid; Verdict: VerdictBadge }) {
  const { figures, curve, horizon, levels, spreads } = grid;
  const [{ commodity, month }] = curve;
  const { days, volScale } = horizon;
  const isPhone = usePhone();
  const [picked, setPicked] = useState<Pick<CurveMove, 'level' | 'spread'>>();
  const move = useMemo(() => picked && { ...picked, ...horizon }, [picked, horizon]);
  const current = [
    levels.findIndex((level) => picked?.level.eq(level)),
    spreads.findIndex((spread) => picked?.spread.eq(spread)),
  ] as const;

  function pick(row: number, column: number) {
    const level = levels[row];
    const spread = spreads[column];
    const isOpen = row === current[0] && column === current[1];
    setPicked(level && spread && !isOpen ? { level, spread } : undefined);
  }

  return (
    <>
      <p className={styles.across}>
        <span>← more carry</span> Each spread moves by <span>inverting →</span>
      </p>
      <HeatGrid
        label="Change in the book’s value"
        corner={`${shortMonth(month)} moves`}
        down={levels.map((level) => writeMove(level, commodity))}
        across={spreads.map((spread) => writeMove(spread, commodity))}
        values={grid.changes.map((row) => row.map((change) => Math.round(change.toNumber())))}
        format={isPhone ? withoutDollarSign : formatCompactDollars}
        current={current}
        onPick={pick}
      />
      <Hint>
        Dollars gained from today by the book{figures.withDraft && ' with the draft'}
        {days > 0 && `, on ${formatDay(addDays(figures.day.snapshot.date, days))}`}
        {volScale !== 1 && `, at ${volScale} times the volatility`}, as {nameInSentence(commodity)}{' '}
        {formatMonth(month)} and each spread between neighbouring months move.{' '}
        <span className="screen-only">
          Choose a cell to see it by position, change it or save it.
        </span>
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
    () => [...heldMonths(shownHolding(figures).atRisk, figures.day.snapshot.date).values()],
    [figures],
  );
  const curve = curves.find(([{ commodity }]) => commodity.id === wanted) ?? curves[0];
  return curve && <CurveWhatIf {...props} curves={curves} curve={curve} />;
}
