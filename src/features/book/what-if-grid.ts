import {
  changeByMove,
  type CurveMove,
  daysAhead,
  gridAxes,
  holdsOnlySpreads,
  type Horizon,
} from '../../engine/book/curve-move.ts';
import type { Curve } from '../../engine/book/held-months.ts';
import { type Decimal, ZERO } from '../../engine/decimal.ts';
import type { OutputTable } from '../../files/output/output-table.ts';
import type { MapWithPauses } from '../../state/derived/use-long-work.ts';
import { type BookFigures, shownBook } from './use-book-figures.ts';

/** The grid keeps its own inputs, because it stays in view while the next one is worked out. */
export interface Grid {
  readonly figures: BookFigures;
  readonly curve: Curve;
  readonly horizon: Horizon;
  /** The price level does nothing to a book of spreads, so its rows are days ahead instead. */
  readonly isByDays: boolean;
  readonly rows: readonly Omit<CurveMove, 'spread'>[];
  readonly spreads: readonly Decimal[];
  readonly changes: readonly (readonly Decimal[])[];
}

export async function gridOf(
  figures: BookFigures,
  curve: Curve,
  horizon: Horizon,
  map: MapWithPauses,
): Promise<Grid> {
  const { snapshot } = figures.day;
  const { atRisk } = shownBook(figures);
  const { levels, spreads } = gridAxes(snapshot, curve[0]);
  const isByDays = holdsOnlySpreads(atRisk, curve);
  const rows = isByDays
    ? daysAhead(snapshot, atRisk, curve, horizon.days).map((days) => ({
        ...horizon,
        days,
        level: ZERO,
      }))
    : levels.map((level) => ({ ...horizon, level }));
  const changes = [];
  for (const row of rows) {
    changes.push(
      await map(spreads, (spread) => changeByMove(snapshot, atRisk, curve, { ...row, spread })),
    );
  }
  return { figures, curve, horizon, isByDays, rows, spreads, changes };
}

export const gridTable = ({ curve, rows, spreads, changes }: Grid): OutputTable => ({
  header: ['nearest_month', 'its_move', 'each_spread_move', 'days_on', 'vol_scale', 'change'],
  rows: rows.flatMap(({ level, days, volScale }, row) =>
    spreads.map((spread, column) => [
      curve[0].id,
      level,
      spread,
      days,
      volScale,
      changes[row]?.[column],
    ]),
  ),
});
