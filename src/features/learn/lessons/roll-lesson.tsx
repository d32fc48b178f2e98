import { useState } from 'react';
import { Decimal } from '../../../engine/decimal.ts';
import { wayResult } from '../../../engine/hedge/way-results.ts';
import { carryAt, dollarsPerPoint, waysToRoll } from '../../../engine/hedge/ways.ts';
import { BUSHELS_PER_LOT, elevatorHedge } from '../../../engine/lessons/storage-hedge.ts';
import { formatDollars } from '../../../engine/notation/numbers.ts';
import { Table } from '../../../ui/tables/table.tsx';
import { Hint, Toned, toneOfSign } from '../../../ui/text.tsx';
import { onMarchMay } from './destinations.ts';
import { LessonLayout } from './lesson-layout.tsx';
import { PriceSlider, useCents, Word } from './lesson-parts.tsx';

const ROLL = elevatorHedge();
const OUTCOMES = waysToRoll(ROLL).map((way) => wayResult(ROLL, way));
const CARRY_TODAY = ROLL.pricing.underlying.neg();

export function RollLesson() {
  const [spread, setSpread] = useState(new Decimal(-15));
  const write = useCents();
  const bound = (carry: Decimal) => (carry.isFinite() ? write.level(carry) : 'None');
  const rows = OUTCOMES.map((outcome) => ({
    ...outcome,
    carry: carryAt(ROLL, outcome.way, spread),
  }));
  const best = Decimal.max(...rows.map(({ carry }) => carry));
  const winners = rows.filter(({ carry }) => carry.eq(best)).map(({ way }) => way.name);
  const optionAt = (right: 'call' | 'put') => {
    const { strike, premium } = ROLL.options[right];
    return `${write.strike(strike)} ${right} at ${premium ? write.premium(premium) : ''}`;
  };

  const figure = (
    <>
      <PriceSlider
        of="Spread on expiry day"
        value={spread}
        range={[-21, 10]}
        onChange={setSpread}
      />
      <Table
        label="Carry earned, in cents a bushel"
        rows={rows}
        isMarked={({ carry }) => carry.eq(best)}
        columns={[
          { title: 'Way', cell: ({ way }) => way.name },
          { title: 'Floor', numeric: true, cell: ({ worst }) => bound(worst) },
          { title: 'Cap', numeric: true, cell: (row) => bound(row.best) },
          {
            title: `At ${write.level(spread)}`,
            numeric: true,
            cell: ({ carry }) => <b>{write.level(carry)}</b>,
          },
          {
            title: 'Against rolling now',
            numeric: true,
            cell({ carry }) {
              const gain = carry.minus(CARRY_TODAY).times(dollarsPerPoint(ROLL));
              return (
                <Toned tone={toneOfSign(gain.toNumber())}>
                  {formatDollars(gain, { signed: true })}
                </Toned>
              );
            },
          },
        ]}
      />
      <p role="status">
        Best with hindsight: <b>{winners.join(', or ').toLowerCase()}</b>.
      </p>
      <Hint>
        Carry earned in cents a bushel, after premium. The options are the {optionAt('call')} and
        the {optionAt('put')}. Made-up prices, and <Word of="basis" /> is left out.
      </Hint>
    </>
  );

  return (
    <LessonLayout
      figure={figure}
      after={
        <>
          Slide the spread above zero, into an <Word of="inversion" then="." /> Waiting now costs
          money, and the calls hold their floor. No way wins everywhere.
        </>
      }
      links={{
        'Open on the Hedge screen': {
          ...onMarchMay(),
          screen: 'hedge',
          hedgeSize: ROLL.lots * BUSHELS_PER_LOT,
          rollSide: ROLL.side,
          rollOptions: ROLL.options,
        },
      }}
    >
      <p>
        An elevator stores 1.5 million bushels, hedged by 300 short March futures. To keep the corn
        until May it must <Word of="roll" then=":" /> buy March back and sell May. That earns the{' '}
        <Word of="carry" then="," /> today {write.level(CARRY_TODAY)} a bushel.
      </p>
      <p>
        Waiting may earn more, or less. Buying calls puts a floor under the wait, selling puts gives
        up its best outcomes for a premium, and a collar does both.
      </p>
    </LessonLayout>
  );
}
