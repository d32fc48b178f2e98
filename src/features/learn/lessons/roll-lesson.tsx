import { Decimal } from '../../../engine/decimal.ts';
import { wayResult } from '../../../engine/hedge/way-results.ts';
import { carryAt, dollarsPerPoint, waysToRoll } from '../../../engine/hedge/ways.ts';
import {
  BUSHELS_PER_LOT,
  ELEVATOR_OPTIONS,
  elevatorHedge,
} from '../../../engine/lessons/storage-hedge.ts';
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
const { call: CALL, put: PUT } = ELEVATOR_OPTIONS;
const CARRY_AT_CALL = CALL.option.strike.neg();
const CARRY_AT_PUT = PUT.option.strike.neg();
const CONTROLS = { spread: numberControl(-15, [-21, 10]) };
const LIST = new Intl.ListFormat('en-GB');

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
  const winners = rows.filter(({ carry }) => carry.eq(best)).map(({ way }) => `“${way.name}”`);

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
        If the spread ends at {write.level(spread)}, <b>{LIST.format(winners)}</b>{' '}
        {winners.length > 1 ? 'earn' : 'earns'} the most.
      </p>
      <Hint>
        Carry is in cents a bushel, after subtracting premiums paid and adding premiums received.
        These prices are made up. They leave out the <Word of="basis" then="," /> which is the local
        cash price minus the futures price.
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
        May usually costs more, so the elevator buys at the lower price and sells at the higher one.
        It earns May’s price minus March’s, which is called the <Word of="carry" then="." /> The
        carry is the spread with its sign reversed: today the spread is{' '}
        {write.level(ROLL.pricing.underlying)}, so the carry is {write.level(CARRY_TODAY)}. The
        elevator can roll now, or wait and take whatever the carry is later.
      </p>
      <p>
        Calls guarantee a minimum carry while the elevator waits. When the carry shrinks, the spread
        rises, so calls on the spread pay. The {write.strike(CALL.option.strike)} call makes up any
        shortfall below a carry of {write.level(CARRY_AT_CALL)}. The elevator pays{' '}
        {write.level(CALL.price)} for it, which leaves a minimum of{' '}
        {write.level(CARRY_AT_CALL.minus(CALL.price))}.
      </p>
      <p>
        Selling puts sets a maximum carry. If the elevator sells the{' '}
        {write.strike(PUT.option.strike)} put, it owes the buyer any carry beyond{' '}
        {write.level(CARRY_AT_PUT)}. It receives {write.level(PUT.price)} for the put, so the most
        that it can earn is {write.level(CARRY_AT_PUT.plus(PUT.price))}. In a{' '}
        <Word of="collar" then="," /> it buys the calls and also sells the puts, so its carry has
        both a minimum and a maximum.
      </p>
    </LessonLayout>
  );
}
