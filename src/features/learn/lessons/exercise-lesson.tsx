import { contractInWords } from '../../../engine/contracts/contract.ts';
import { RIGHTS } from '../../../engine/contracts/option.ts';
import { EXPIRY_DAY, JULY_DECEMBER, OPTIONS_2011 } from '../../../engine/lessons/corn-2011.ts';
import { settleOption } from '../../../engine/lessons/settle-option.ts';
import { formatDollars } from '../../../engine/notation/numbers.ts';
import { useNotation } from '../../../state/derived/terms.ts';
import { Steps } from '../../../ui/explain.tsx';
import { optionsOf, Segmented } from '../../../ui/fields/choices.tsx';
import { Cluster } from '../../../ui/layout.tsx';
import { Stat, Stats } from '../../../ui/stats.tsx';
import { Hint } from '../../../ui/text.tsx';
import { choiceControl, numberControl, useControls } from './controls.ts';
import { in2011 } from './examples.ts';
import { LessonLayout } from './lesson-layout.tsx';
import { PriceSlider, useCents, Word } from './lesson-parts.tsx';

const SETTLED = EXPIRY_DAY.prices;
const LEGS = { call: OPTIONS_2011.call30, put: OPTIONS_2011.put50 };
const CONTROLS = {
  option: choiceControl(RIGHTS, 'call'),
  december: numberControl(SETTLED.second, [600, 660]),
};

export function ExerciseLesson() {
  const controls = useControls(CONTROLS);
  const right = controls.option.value;
  const second = controls.december.value;
  const write = useCents();
  const notation = useNotation();
  const { outcome, workings } = settleOption(
    { series: JULY_DECEMBER, option: LEGS[right].option },
    { ...SETTLED, second },
    notation,
  );

  const figure = (
    <>
      <Cluster fields>
        <Segmented
          label="Option"
          options={optionsOf({ call: 'The 30 call', put: 'The 50 put' })}
          {...controls.option}
        />
        <PriceSlider label="December 2011 corn" control={controls.december} />
      </Cluster>
      <Stats>
        {outcome.bookings.map(({ contract, quantity, price }) => (
          <Stat
            key={contract.id}
            label={contractInWords(contract)}
            tone={quantity > 0 ? 'buy' : 'sell'}
          >
            {quantity > 0 ? 'Long' : 'Short'} at {write.future(price)}
          </Stat>
        ))}
        <Stat label="Value at expiry">{formatDollars(outcome.value)}</Stat>
      </Stats>
      <Steps
        steps={[
          ...workings.moneyness,
          ...outcome.bookings.flatMap(workings.booked),
          ...workings.value,
        ]}
      />
      <Hint>
        {second.eq(SETTLED.second)
          ? 'These prices are real.'
          : 'You have changed December’s price.'}{' '}
        On 24 June 2011 July corn settled at {write.future(SETTLED.first)} and December at{' '}
        {write.future(SETTLED.second)}.
      </Hint>
    </>
  );

  return (
    <LessonLayout
      figure={figure}
      controls={CONTROLS}
      exercise={
        <>
          Move December’s price until the spread equals the strike. The option is then{' '}
          <Word of="atTheMoney" then="," /> so it is not exercised and it expires worthless.
        </>
      }
      examples={{
        'Open on the Settle screen': {
          ...in2011(),
          screen: 'settle',
          subject: 'option',
          option: [LEGS[right]],
        },
      }}
    >
      <p>
        An option is <Word of="inTheMoney" /> when it would pay something: for a call, the spread is
        above the strike, and for a put, it is below. On expiry day such an option is{' '}
        <Word of="exercise" as="exercised" /> automatically, which means that it is turned into
        futures. It does not pay cash directly.
      </p>
      <p>
        The buyer of a July–December call becomes <Word of="long" /> one July future and{' '}
        <Word of="short" /> one December future. The buyer of a put becomes short July and long
        December. July is entered in the buyer’s account, or booked, at its settlement price.
        December is booked at July’s settlement price minus the strike, so the spread between the
        two booked prices equals the strike.
      </p>
      <p>
        That evening both futures are <Word of="mark" as="marked to market" then=":" /> the account
        gains or loses the difference between each booked price and its settlement. Taken together,
        the two futures show a gain that equals the option’s payoff.
      </p>
    </LessonLayout>
  );
}
