import { useState } from 'react';
import { addBusinessDays } from '../../engine/calendar/business-days.ts';
import { contractName } from '../../engine/contracts/contract.ts';
import type { Right } from '../../engine/contracts/option.ts';
import { LEGS } from '../../engine/contracts/series.ts';
import { underlyingOf } from '../../engine/contracts/underlying.ts';
import { Decimal } from '../../engine/decimal.ts';
import { formatDollars } from '../../engine/notation/numbers.ts';
import { outcomeOf } from '../../engine/settlement/exercise.ts';
import { workingsOf } from '../../engine/settlement/workings.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { useNotation } from '../../state/derived/terms.ts';
import { dayKey } from '../../state/view/view.ts';
import { Steps } from '../../ui/explain.tsx';
import { optionsOf, Segmented } from '../../ui/fields/choices.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { Hint, Stat, Stats } from '../../ui/text.tsx';
import { LessonLayout, lessonSeries, PriceSlider } from './lesson-layout.tsx';

const SERIES = lessonSeries('ZCN11-ZCZ11');
const [FIRST, SECOND] = [new Decimal(670), new Decimal(632)];
const OPTIONS = {
  call: { right: 'call', strike: new Decimal(30) },
  put: { right: 'put', strike: new Decimal(50) },
} as const;

export function ExerciseLesson() {
  const [right, setRight] = useState<Right>('call');
  const [second, setSecond] = useState(SECOND);
  const write = useWriters(SERIES.product);
  const notation = useNotation();
  const prices = { first: FIRST, second };
  const fixing = { prices, underlying: underlyingOf(SERIES.product, prices) };
  const outcome = outcomeOf(
    {
      account: '',
      quantity: 1,
      instrument: { kind: 'spread-option', series: SERIES, ...OPTIONS[right] },
    },
    fixing,
  );
  const workings = workingsOf(outcome, fixing, notation);

  const figure = (
    <>
      <Cluster fields>
        <Segmented
          label="Option"
          value={right}
          options={optionsOf({ call: 'The 30 call', put: 'The 50 put' })}
          onChange={setRight}
        />
        <PriceSlider
          contract={SERIES.second}
          value={second}
          range={[600, 660]}
          onChange={setSecond}
        />
      </Cluster>
      <Stats>
        {outcome.bookings.map(({ contract, quantity, price }) => (
          <Stat
            key={contract.id}
            label={contractName(contract)}
            tone={quantity > 0 ? 'buy' : 'sell'}
          >
            {quantity > 0 ? 'Long' : 'Short'} at {write.future(price)}
          </Stat>
        ))}
        <Stat label="Worth">{formatDollars(outcome.value)}</Stat>
      </Stats>
      <Steps
        steps={[
          ...workings.moneyness,
          ...outcome.bookings.flatMap(workings.booked),
          ...workings.value,
        ]}
      />
      <Hint>
        It starts from CBOT’s settlements of 24 June 2011: July corn at 670'0 and December at 632'0.
      </Hint>
    </>
  );

  return (
    <LessonLayout
      figure={figure}
      after="Move December until the spread equals the strike. At the money is not in the money, so the option lapses."
      opens={{
        screen: 'settle',
        subject: 'option',
        date: addBusinessDays(SERIES.expiry, -20),
        series: SERIES,
        option: [{ option: OPTIONS[right], quantity: 1 }],
        closes: new Map(LEGS.map((leg) => [dayKey(SERIES[leg], SERIES.expiry), prices[leg]])),
      }}
    >
      <p>
        A spread option does not pay cash. On expiry day, a call in the money becomes a long future
        in the first month and a short one in the second. A put does the reverse.
      </p>
      <p>
        The first leg is booked at its settlement, and the second at that price minus the strike.
        Marking both to market that evening pays what the option was worth.
      </p>
    </LessonLayout>
  );
}
