import { monthAndYear } from '../../../engine/calendar/date-names.ts';
import { Decimal } from '../../../engine/decimal.ts';
import {
  LESSON_AS_OF,
  MARCH_MAY,
  marchMayAt,
  marchMaySnapshot,
  USUAL_SPREAD,
} from '../../../engine/lessons/lesson-market.ts';
import { checkDraftLimits } from '../../../engine/limits/draft-check.ts';
import { isOver, shareUsed } from '../../../engine/limits/headroom.ts';
import { formatContracts, formatNumber, formatPercent } from '../../../engine/notation/numbers.ts';
import type { Draft } from '../../../engine/strategy/draft.ts';
import { NetBar } from '../../../ui/net-bar.tsx';
import { Stat, Stats } from '../../../ui/stats.tsx';
import { Table } from '../../../ui/tables/table.tsx';
import { Hint } from '../../../ui/text.tsx';
import { numberControl, useControls } from './controls.ts';
import { onMarchMay } from './examples.ts';
import { LessonLayout } from './lesson-layout.tsx';
import { PriceSlider, useCents, Word } from './lesson-parts.tsx';

const USUAL = marchMayAt(USUAL_SPREAD);
const DRAFT: Draft = [{ option: { right: 'call', strike: new Decimal(-8) }, quantity: 80_000 }];
const CONTROLS = { may: numberControl(USUAL.second, [450, 470]) };

export function DeltaLesson() {
  const controls = useControls(CONTROLS);
  const write = useCents();
  const spread = USUAL.first.minus(controls.may.value);
  const snapshot = marchMaySnapshot(spread);
  const { rows, lines } = checkDraftLimits(
    { series: MARCH_MAY, draft: DRAFT },
    [],
    snapshot,
    LESSON_AS_OF,
  );

  const figure = (
    <>
      <PriceSlider label="May 2027 corn" control={controls.may} />
      <Stats>
        <Stat label="Spread">{write.level(spread)}</Stat>
        <Stat label="Delta of the −8 call">{formatNumber(lines[0]?.delta?.value ?? 0, 2)}</Stat>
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
        The trader has bought 80,000 of the March–May −8 calls. These prices are made up, and the
        delta is a model estimate.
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
      examples={{ 'Open on the Chain screen': { ...onMarchMay(spread), draft: DRAFT } }}
    >
      <p>
        A <Word of="positionLimit" /> is the largest number of futures that one trader may hold.
        There is a limit for each month, and another for all months together. An option counts as a
        fraction of a future, and that fraction is its <Word of="delta" then="." /> For example, 100
        calls with a delta of 0.40 count as 40 futures.
      </p>
      <p>
        As we read Rule 10J01.F, a March–May call counts as <Word of="long" /> in March and{' '}
        <Word of="short" /> in May. The two cancel out when all months are added together, so only
        the limit for a single month can be reached.
      </p>
    </LessonLayout>
  );
}
