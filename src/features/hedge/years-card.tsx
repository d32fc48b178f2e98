import { useMemo } from 'react';
import { formatDayAndMonth } from '../../engine/calendar/date-names.ts';
import { yearOf } from '../../engine/calendar/iso-date.ts';
import { addMonths } from '../../engine/calendar/iso-month.ts';
import { monthSymbol } from '../../engine/contracts/contract.ts';
import { LEGS, type Series } from '../../engine/contracts/series.ts';
import { type EarlierYear, earlierYears } from '../../engine/hedge/earlier-years.ts';
import { carryNow } from '../../engine/hedge/way-results.ts';
import { signOf } from '../../engine/hedge/roll.ts';
import { carryAt } from '../../engine/hedge/ways.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { useSnapshot } from '../../state/derived/snapshot.ts';
import { openDialog } from '../../state/dialogs.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { type Column, Table } from '../../ui/tables/table.tsx';
import { Hint, Toned, toneOfSign } from '../../ui/text.tsx';
import styles from './hedge-page.module.css';
import type { Comparison } from './use-comparison.ts';

const yearOfSeries = ({ first }: Series) => yearOf(first.month);

/** `ZCH26 and ZCK26` */
const lastYearsLegs = (series: Series): string =>
  LEGS.map(
    (leg) => series[leg].commodity.root + monthSymbol(addMonths(series[leg].month, -12)),
  ).join(' and ');

function yearColumns({ roll, results, write }: Comparison): Column<EarlierYear>[] {
  const today = carryNow(roll);
  return [
    { title: 'Year', cell: ({ series }) => yearOfSeries(series) },
    {
      title: 'Dates',
      optional: true,
      cell: ({ from, to }) => (
        <span className={styles.dates}>
          {formatDayAndMonth(from)}–{formatDayAndMonth(to)}
        </span>
      ),
    },
    { title: 'Move', numeric: true, cell: ({ move }) => write(move, { signed: true }) },
    ...results.map(({ way }) => ({
      title: way.name,
      heading: <span className={styles.wraps}>{way.name}</span>,
      numeric: true,
      cell({ move }: EarlierYear) {
        const carry = carryAt(roll, way, roll.pricing.underlying.plus(move));
        const edge = signOf(roll.side) * carry.comparedTo(today);
        return (
          <Toned tone={toneOfSign(edge)}>{edge > 0 ? <b>{write(carry)}</b> : write(carry)}</Toned>
        );
      },
    })),
  ];
}

/** Each earlier year's move in the same pair, added to today's spread and put through every way. */
export function YearsCard({ comparison }: { comparison: Comparison }) {
  const { pricing } = comparison.roll;
  const { market } = useSnapshot();
  const { years, incomplete } = useMemo(() => earlierYears(market, pricing), [market, pricing]);
  const title = 'If it moves as in earlier years';
  const stretch = `${countOf(pricing.days, 'day')} before expiry`;

  return (
    <Card
      title={title}
      subtitle={`From ${stretch}`}
      className={years.length > 0 ? styles.years : 'screen-only'}
      actions={
        years.length === 0 && <Button onClick={() => openDialog('prices')}>Import prices</Button>
      }
    >
      {years.length > 0 && <Table label={title} columns={yearColumns(comparison)} rows={years} />}
      <Hint>
        {years.length > 0
          ? 'Each year’s move, from your prices, is added to today’s spread at today’s premiums. Bold beats rolling now.'
          : `Your prices hold no earlier year of this pair. Import the daily history of both months, such as ${lastYearsLegs(pricing.series)}, as your broker or a quote site exports it, and each year is replayed here on every way.`}
        {incomplete.length > 0 &&
          ` Left out, for want of prices ${stretch} or at expiry: ${incomplete.map(yearOfSeries).join(', ')}.`}
      </Hint>
    </Card>
  );
}
