import { monthAndYear } from '../../../engine/calendar/date-names.ts';
import { Decimal } from '../../../engine/decimal.ts';
import { marchMayAt, USUAL_SPREAD } from '../../../engine/lessons/lesson-market.ts';
import { countAgainstLimits } from '../../../engine/lessons/limit-count.ts';
import { isOver, shareUsed } from '../../../engine/limits/headroom.ts';
import { formatContracts, formatPercent } from '../../../engine/notation/numbers.ts';
import { NetBar } from '../../../ui/net-bar.tsx';
import { Stat, Stats } from '../../../ui/stats.tsx';
import { Table } from '../../../ui/tables/table.tsx';
import { Hint } from '../../../ui/text.tsx';
import { numberControl, useControls } from './controls.ts';
import { onMarchMay } from './examples.ts';
import { LessonLayout } from './lesson-layout.tsx';
import { PriceSlider, useCents, Word } from './lesson-parts.tsx';

const USUAL = marchMayAt(USUAL_SPREAD);
const CALLS = { option: { right: 'call', strike: new Decimal(-8) }, quantity: 80_000 } as const;
const CONTROLS = { may: numberControl(USUAL.second, [450, 470]) };

export function DeltaLesson() {
  const controls = useControls(CONTROLS);
  const write = useCents();
  const spread = USUAL.first.minus(controls.may.value);
  const { delta, rows } = countAgainstLimits(CALLS, spread);

  const figure = (
    <>
      <PriceSlider label="May 2027 corn" control={controls.may} />
      <Stats>
        <Stat label="Spread">{write.level(spread)}</Stat>
        <Stat label="Delta of the −8 call">{delta.toFixed(2)}</Stat>
        <Stat label="80,000 calls are" tone={rows.some(isOver) ? 'loss' : 'gain'}>
          {rows.some(isOver) ? 'Over the limit' : 'Within limits'}
        </Stat>
      </Stats>
      <Table
        plain
        label="Limits"
        rows={rows}
        columns={[
          {
            title: 'Month',
            cell: ({ contract }) => (contract ? monthAndYear(contract.month) : 'All months'),
          },
          {
            title: 'Share of the limit',
            grows: true,
            cell: (row) => (
              <NetBar
                before={row.net.div(row.limit).toNumber()}
                label={formatPercent(shareUsed(row))}
              />
            ),
          },
          {
            title: 'Counts as',
            numeric: true,
            cell: ({ net }) => formatContracts(net, { signed: true }),
          },
          { title: 'Limit', numeric: true, cell: ({ limit }) => formatContracts(limit) },
        ]}
      />
      <Hint>
        The trader has bought 80,000 of the March–May −8 calls, which count as 80,000 ×{' '}
        {delta.toFixed(2)} = {formatContracts(delta.times(CALLS.quantity))} futures. These prices
        are made up. The delta is a model estimate, rounded to two decimals. The Chain screen does
        not round it, so its count differs a little.
      </Hint>
    </>
  );

  return (
    <LessonLayout
      figure={figure}
      controls={CONTROLS}
      exercise={
        <>
          Slide May’s price down. The spread rises, the calls move{' '}
          <Word of="inTheMoney" as="into the money" then="," /> and their delta grows. The trader
          goes over the limit without making another trade.
        </>
      }
      examples={{ 'Open on the Chain screen': { ...onMarchMay(spread), draft: [CALLS] } }}
    >
      <p>
        A <Word of="positionLimit" /> caps the size of one trader’s net position, which is the
        number of contracts held <Word of="long" /> minus the number held{' '}
        <Word of="short" then="." /> It applies to a net short position too. There is a limit for
        each month, and another for all months together.
      </p>
      <p>
        An option’s <Word of="delta" /> is how much its premium changes when the spread rises by 1¢.
        A call’s delta is near 0 when the spread is far below the strike, and near 1 when it is far
        above. Against a limit, an option counts as that fraction of a future, and is added to the
        futures that the trader holds. For example, 100 calls with a delta of 0.40 count as 40
        futures.
      </p>
      <p>
        These lessons take the exchange’s Rule 10J01.F to mean that a March–May call counts as long
        in March and short in May. The two cancel in the total for all months. These calls can
        therefore take a trader over the limit for March or for May, but they add nothing to that
        total.
      </p>
    </LessonLayout>
  );
}
