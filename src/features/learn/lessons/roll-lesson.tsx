import { Decimal } from '../../../engine/decimal.ts';
import { wayResult } from '../../../engine/hedge/way-results.ts';
import { carryAt, dollarsPerPoint, waysToRoll } from '../../../engine/hedge/ways.ts';
import { BUSHELS_PER_LOT, elevatorHedge } from '../../../engine/lessons/storage-hedge.ts';
import { formatDollars } from '../../../engine/notation/numbers.ts';
import { Table } from '../../../ui/tables/table.tsx';
import { Hint, Toned, toneOfSign } from '../../../ui/text.tsx';
import { numberControl, useControls } from './controls.ts';
import { onMarchMay } from './examples.ts';
import { LessonLayout } from './lesson-layout.tsx';
import { PriceSlider, useCents, Word } from './lesson-parts.tsx';

const ROLL = elevatorHedge();
const OUTCOMES = waysToRoll(ROLL).map((way) => wayResult(ROLL, way));
const CARRY_TODAY = ROLL.pricing.underlying.neg();
const CONTROLS = { spread: numberControl(-15, [-21, 10]) };

export function RollLesson() {
  const controls = useControls(CONTROLS);
  const spread = controls.spread.value;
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
    return `${write.strike(strike)} ${right} costs ${premium ? write.premium(premium) : ''}`;
  };

  const figure = (
    <>
      <PriceSlider label="Spread on expiry day" control={controls.spread} />
      <Table
        label="Carry earned, in cents a bushel"
        rows={rows}
        isMarked={({ carry }) => carry.eq(best)}
        columns={[
          { title: 'Way to roll', cell: ({ way }) => way.name },
          { title: 'Minimum carry', numeric: true, cell: ({ worst }) => bound(worst) },
          { title: 'Maximum carry', numeric: true, cell: (row) => bound(row.best) },
          {
            title: `Carry at ${write.level(spread)}`,
            numeric: true,
            cell: ({ carry }) => <b>{write.level(carry)}</b>,
          },
          {
            title: 'Gain over rolling now',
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
        If the spread ends here, the best choice was: <b>{winners.join(', or ').toLowerCase()}</b>.
      </p>
      <Hint>
        Carry is in cents a bushel, and counts the premiums. The {optionAt('call')}, and the{' '}
        {optionAt('put')}. These prices are made up, and the local <Word of="basis" /> is left out.
      </Hint>
    </>
  );

  return (
    <LessonLayout
      figure={figure}
      controls={CONTROLS}
      exercise={
        <>
          Slide the spread above zero, so that March costs more than May. This is an{' '}
          <Word of="inversion" then="." /> An elevator that only waited must now pay to roll, while
          one that bought calls still earns its minimum. No choice is best at every spread.
        </>
      }
      examples={{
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
        A grain elevator is storing 1.5 million bushels of corn. To protect itself against a fall in
        price, it has sold 300 March futures, so it is <Word of="short" /> March. To keep the corn
        until May, it must <Word of="roll" /> this <Word of="hedge" then=":" /> buy back the March
        futures, and sell May futures instead.
      </p>
      <p>
        The roll earns the <Word of="carry" then="," /> which is May’s price minus March’s. That is
        the spread with its sign reversed: today the spread is{' '}
        {write.level(ROLL.pricing.underlying)}, so the carry is {write.level(CARRY_TODAY)}. The
        elevator can roll now, or wait and take whatever the carry is later.
      </p>
      <p>
        Options change the risk of waiting. Buying calls guarantees a minimum carry, because the
        calls pay when the carry shrinks. Selling puts brings in a premium, but sets a maximum
        carry. A <Word of="collar" /> does both.
      </p>
    </LessonLayout>
  );
}
