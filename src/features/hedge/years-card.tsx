import type { ReactNode } from 'react';
import { formatDayAndMonth, formatYears } from '../../engine/calendar/date-names.ts';
import { signOf } from '../../engine/hedge/roll.ts';
import { carryNow } from '../../engine/hedge/way-results.ts';
import { carryAt } from '../../engine/hedge/ways.ts';
import { earlierSeries, type MoveToExpiry } from '../../engine/market/seasons.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { afterMove } from '../../engine/valuation/seasonal-figures.ts';
import { usePriceRecord, useSeasonalHistory } from '../../state/derived/seasons.ts';
import { showsSeasons } from '../../state/link/view.ts';
import { editView, useView } from '../../state/view/view-store.ts';
import { Card } from '../../ui/card.tsx';
import { Segmented } from '../../ui/fields/choices.tsx';
import { type Column, Table } from '../../ui/tables/table.tsx';
import { Flag, Hint, Toned, toneOfSign } from '../../ui/text.tsx';
import styles from './hedge-page.module.css';
import type { Comparison } from './use-comparison.ts';

/** The parts that the Market screen shows too. */
export type SeasonParts = Readonly<Record<'menu' | 'chart' | 'leftOut' | 'ways', ReactNode>>;

type ReplayedYear = MoveToExpiry & ReturnType<typeof afterMove> & { readonly year: number };

const TITLE = 'If it moves as in earlier years';

function yearColumns({ roll, results, write }: Comparison): Column<ReplayedYear>[] {
  const today = carryNow(roll);
  return [
    { title: 'Year', cell: ({ year }) => year },
    {
      title: 'Dates',
      optional: true,
      cell: ({ start, end }) => (
        <span className={styles.dates}>
          {formatDayAndMonth(start.date)}–{formatDayAndMonth(end.date)}
        </span>
      ),
    },
    {
      title: 'Move',
      numeric: true,
      cell: ({ move, isPastFullCarry }) => (
        <>
          {write(move, { signed: true })}
          {isPastFullCarry && <Flag>†</Flag>}
        </>
      ),
    },
    ...results.map(({ way }) => ({
      title: way.name,
      heading: <span className={styles.wraps}>{way.name}</span>,
      numeric: true,
      cell({ underlying }: ReplayedYear) {
        const carry = carryAt(roll, way, underlying);
        const edge = signOf(roll.side) * carry.comparedTo(today);
        return (
          <Toned tone={toneOfSign(edge)}>{edge > 0 ? <b>{write(carry)}</b> : write(carry)}</Toned>
        );
      },
    })),
  ];
}

function ReplayedYears({ comparison }: { comparison: Comparison }) {
  const { earlier } = useSeasonalHistory();
  const years = earlier.flatMap(({ year, toExpiry }) =>
    toExpiry ? { year, ...toExpiry, ...afterMove(comparison.roll.pricing, toExpiry.move) } : [],
  );
  const unended = earlier.filter(({ atThisPoint, toExpiry }) => atThisPoint && !toExpiry);
  const notes = [
    years.length > 0
      ? 'Each year’s move is added to today’s spread, at today’s premiums. A figure in bold is better than rolling now.'
      : 'No year can be replayed, since that needs prices both at this point and at expiry.',
    years.some(({ isPastFullCarry }) => isPastFullCarry) &&
      '† This move would take today’s spread past full carry.',
    unended.length > 0 &&
      `There is no price at expiry for ${formatYears(unended.map(({ year }) => year))}.`,
  ];
  return (
    <>
      {years.length > 0 && <Table label={TITLE} columns={yearColumns(comparison)} rows={years} />}
      <Hint>{notes.filter(Boolean).join(' ')}</Hint>
    </>
  );
}

/** Each earlier year's move in the same pair, put through every way. The sample's years are never used. */
export function YearsCard({ comparison, parts }: { comparison: Comparison; parts: SeasonParts }) {
  const record = usePriceRecord();
  const showsChart = useView(({ historyChart }) => showsSeasons(historyChart));
  const { series, days } = comparison.roll.pricing;
  const subtitle = `From ${countOf(days, 'day')} before expiry`;
  if (record.isMadeUp || earlierSeries(record, series).length === 0) {
    return (
      <Card title={TITLE} subtitle={subtitle} className="screen-only">
        {parts.ways}
      </Card>
    );
  }
  return (
    <Card
      title={TITLE}
      subtitle={subtitle}
      className={styles.years}
      actions={
        <>
          <Segmented
            label="Earlier years as"
            value={showsChart ? 'years' : 'level'}
            options={[
              ['level', 'Table'],
              ['years', 'Chart'],
            ]}
            onChange={(historyChart) => editView({ historyChart })}
          />
          {parts.menu}
        </>
      }
    >
      {showsChart ? (
        parts.chart
      ) : (
        <>
          <ReplayedYears comparison={comparison} />
          {parts.leftOut}
        </>
      )}
    </Card>
  );
}
