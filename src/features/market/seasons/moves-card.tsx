import type { Decimal } from '../../../engine/decimal.ts';
import type { Season } from '../../../engine/market/seasons.ts';
import { countOf, formatDollars } from '../../../engine/notation/numbers.ts';
import { nameOf } from '../../../engine/strategy/draft-name.ts';
import { profitAtExpiry } from '../../../engine/strategy/payoff.ts';
import type { PricedLeg } from '../../../engine/strategy/priced-draft.ts';
import { afterMove, comparableUnderlying } from '../../../engine/valuation/seasonal-figures.ts';
import type { OutputTable } from '../../../files/output/output-table.ts';
import { useShownDraft } from '../../../state/derived/draft.ts';
import { tableExport } from '../../../state/derived/exports.ts';
import { useWriters, type Writers } from '../../../state/derived/notation.ts';
import { usePriceRecord, useSeasonalHistory } from '../../../state/derived/seasons.ts';
import { usePricing, useSnapshot } from '../../../state/derived/snapshot.ts';
import { pointingAt, usePointedYear } from '../../../state/view/pointed-year.ts';
import { editView, useView } from '../../../state/view/view-store.ts';
import { Card } from '../../../ui/card.tsx';
import { Checkbox } from '../../../ui/fields/choices.tsx';
import { type Column, Table } from '../../../ui/tables/table.tsx';
import { Badge, Flag, Hint, Toned, toneOfSign } from '../../../ui/text.tsx';
import { ExportMenu } from '../../../ui/transfer/export-menu.tsx';
import styles from '../market.module.css';

interface MoveRow extends Season {
  readonly isPastFullCarry?: boolean;
  /** What the draft would make at expiry if today's underlying made this year's move. */
  readonly profit?: Decimal;
}

const TITLE = 'From this point to expiry';

function useMoveRows(): MoveRow[] {
  const pricing = usePricing();
  const { legs, hasDraft } = useShownDraft();
  const hasPrice =
    comparableUnderlying(useSnapshot(), usePriceRecord(), pricing.series) !== undefined;
  return useSeasonalHistory()
    .earlier.filter(({ atThisPoint }) => atThisPoint)
    .map((season) => {
      if (!season.toExpiry || !hasPrice) return season;
      const { underlying, isPastFullCarry } = afterMove(pricing, season.toExpiry.move);
      const profit = hasDraft
        ? profitAtExpiry(pricing.series.product, legs, underlying)
        : undefined;
      return { ...season, isPastFullCarry, profit };
    });
}

const exported = (rows: readonly MoveRow[], unit: string): OutputTable => ({
  header: [
    'year',
    'series',
    'unit',
    'date',
    'at_this_point',
    'expiry_date',
    'at_expiry',
    'move',
    'low',
    'high',
    'has_gaps',
    'past_full_carry',
    'draft_profit_dollars',
  ],
  rows: rows.map(({ year, series, atThisPoint, toExpiry, isPastFullCarry, profit }) => [
    year,
    series.id,
    unit,
    atThisPoint?.date,
    atThisPoint?.underlying,
    toExpiry?.end.date,
    toExpiry?.end.underlying,
    toExpiry?.move,
    toExpiry?.low,
    toExpiry?.high,
    toExpiry && (toExpiry.hasGaps ? 'yes' : 'no'),
    isPastFullCarry === undefined ? undefined : isPastFullCarry ? 'yes' : 'no',
    profit,
  ]),
});

function draftWords(legs: readonly PricedLeg[], write: Writers): string {
  const [leg] = legs;
  if (legs.length > 1 || !leg?.option) return `Your draft: ${nameOf(legs).name.toLowerCase()}.`;
  const { option, quantity, paid } = leg;
  const options = countOf(Math.abs(quantity), `${write.strike(option.strike)} ${option.right}`);
  return `Your draft is ${quantity > 0 ? 'long' : 'short'} ${options} at ${write.premium(paid)}.`;
}

function moveColumns(write: Writers): Column<MoveRow>[] {
  const level = (title: string, valueOf: (row: MoveRow) => Decimal | undefined) => ({
    title,
    numeric: true,
    cell(row: MoveRow) {
      const value = valueOf(row);
      return value ? write.level(value) : '–';
    },
  });
  return [
    {
      title: 'Year',
      cell: ({ year, toExpiry }) => (
        <b>
          {year}
          {toExpiry?.hasGaps && <Flag>*</Flag>}
        </b>
      ),
    },
    level('At this point', ({ atThisPoint }) => atThisPoint?.underlying),
    { ...level('At expiry', ({ toExpiry }) => toExpiry?.end.underlying), optional: true },
    {
      title: 'Move',
      numeric: true,
      cell: ({ toExpiry, isPastFullCarry }) => (
        <>
          {toExpiry ? write.level(toExpiry.move, { signed: true }) : '–'}
          {isPastFullCarry && <Flag>†</Flag>}
        </>
      ),
    },
    level('Lowest', ({ toExpiry }) => toExpiry?.low),
    level('Highest', ({ toExpiry }) => toExpiry?.high),
  ];
}

const PROFIT_COLUMN: Column<MoveRow> = {
  title: 'Your draft, on that move',
  numeric: true,
  cell: ({ profit }) =>
    profit ? (
      <Toned tone={toneOfSign(profit.toNumber())}>{formatDollars(profit, { signed: true })}</Toned>
    ) : (
      '–'
    ),
};

function footnotes(rows: readonly MoveRow[], date: string): string {
  const unended = rows.filter(({ toExpiry }) => !toExpiry);
  return [
    rows.some(({ isPastFullCarry }) => isPastFullCarry) &&
      '† This move would take today’s spread past full carry.',
    rows.some(({ toExpiry }) => toExpiry?.hasGaps) &&
      '* Some days are missing, so the true low and high may lie further out.',
    ...unended.map(({ year, series }) =>
      series.expiry > date
        ? `The options of ${year} have not yet expired.`
        : `${year} has no price at expiry.`,
    ),
  ]
    .filter(Boolean)
    .join(' ');
}

/** What the pair did in each earlier year, and what the chain's draft would make on the same move. */
export function MovesCard() {
  const { series, date, days } = usePricing();
  const { isMadeUp } = usePriceRecord();
  const { legs, hasDraft } = useShownDraft();
  const drawsDraft = useView((view) => view.drawsDraft);
  const write = useWriters(series.product);
  const pointed = usePointedYear();
  const rows = useMoveRows();
  if (rows.length === 0) return null;

  const notes = footnotes(rows, date);
  const draft = hasDraft
    ? draftWords(legs, write)
    : 'Build a draft in the chain to try it on each move.';
  const target = tableExport(`moves-${series.id}-${date}`, {
    trade_date: date,
    prices: isMadeUp ? 'sample' : 'own',
  });
  return (
    <Card
      title={TITLE}
      subtitle={`${countOf(days, 'day')}. ${draft}`}
      className={styles.moves}
      actions={
        <>
          {isMadeUp && <Badge>Made up</Badge>}
          {hasDraft && (
            <span className="screen-only">
              <Checkbox checked={drawsDraft} onChange={(isOn) => editView({ drawsDraft: isOn })}>
                Draw on chart
              </Checkbox>
            </span>
          )}
          <ExportMenu
            what="the moves"
            target={target}
            table={() => exported(rows, series.product.quotation.unit)}
          />
        </>
      }
    >
      <Table
        label={TITLE}
        rows={rows}
        keyOf={({ series: { id } }) => id}
        columns={[...moveColumns(write), rows.some(({ profit }) => profit) && PROFIT_COLUMN]}
        isMarked={({ year }) => year === pointed}
        rowEvents={pointingAt}
      />
      {notes && <Hint>{notes}</Hint>}
    </Card>
  );
}
