import { useState } from 'react';
import { addBusinessDays } from '../../engine/calendar/business-days.ts';
import { formatDate } from '../../engine/calendar/date-names.ts';
import { range } from '../../engine/collections.ts';
import { LEGS } from '../../engine/contracts/series.ts';
import { Decimal } from '../../engine/decimal.ts';
import { LONGEST_WAIT } from '../../engine/settlement/disruption.ts';
import { outcomeOf } from '../../engine/settlement/exercise.ts';
import { finalFixing } from '../../engine/settlement/final-fixing.ts';
import { workingsOf } from '../../engine/settlement/workings.ts';
import { useNotation } from '../../state/derived/terms.ts';
import { dayKey } from '../../state/view/view.ts';
import { Steps } from '../../ui/explain.tsx';
import { Slider } from '../../ui/fields/slider.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { Hint } from '../../ui/text.tsx';
import { LessonLayout, lessonSeries, PriceSlider } from './lesson-layout.tsx';

const SERIES = lessonSeries('ZSX11/ZCZ11');
const CORN = new Decimal('375.75');
const CALL = { right: 'call', strike: new Decimal('2.4') } as const;

export function RatioLesson() {
  const [soybeans, setSoybeans] = useState(new Decimal('917.5'));
  const [halted, setHalted] = useState(0);
  const notation = useNotation();
  const prices = { first: soybeans, second: CORN };
  const haltedDays = range(0, halted - 1).map((offset) => addBusinessDays(SERIES.expiry, offset));
  const fixing = finalFixing(SERIES, {
    priceOn: (leg) => prices[leg],
    markOn: (_, date) => (haltedDays.includes(date) ? 'halt' : 'clear'),
  });
  const position = {
    account: '',
    quantity: 1,
    instrument: { kind: 'spread-option', series: SERIES, ...CALL },
  } as const;
  const workings =
    fixing.status === 'settled' && workingsOf(outcomeOf(position, fixing), fixing, notation);

  const figure = (
    <>
      <Cluster fields>
        <PriceSlider
          contract={SERIES.first}
          value={soybeans}
          range={[880, 960]}
          onChange={setSoybeans}
        />
        <Slider
          label="Days halted"
          text={String(halted)}
          value={halted}
          min={0}
          max={LONGEST_WAIT + 1}
          step={1}
          onChange={setHalted}
        />
      </Cluster>
      <p role="status">
        The 2.40 call expires on {formatDate(SERIES.expiry)}.{' '}
        <b>
          {workings
            ? `The prices of ${formatDate(fixing.date)} count.`
            : `On ${formatDate(fixing.date)} the exchange must set the price.`}
        </b>
      </p>
      {workings && <Steps steps={[...workings.moneyness, ...workings.value]} />}
      <Hint>Made-up prices.</Hint>
    </>
  );

  return (
    <LessonLayout
      figure={figure}
      after="Move soybeans one tick at a time. The payment goes up in steps of $10, because the ratio is rounded first."
      opens={{
        screen: 'settle',
        subject: 'option',
        date: addBusinessDays(SERIES.expiry, -20),
        series: SERIES,
        option: [{ option: CALL, quantity: 1 }],
        closes: new Map(LEGS.map((leg) => [dayKey(SERIES[leg], fixing.date), prices[leg]])),
        marks: new Map(haltedDays.map((date) => [dayKey(SERIES.first, date), 'halt'])),
      }}
    >
      <p>
        Farmers compare the soybean price with the corn price when they choose what to plant. This
        option is on that ratio, rounded to 0.001, and pays $10,000 a point in cash.
      </p>
      <p>
        If either future is halted, settles at its daily limit or has no price on expiry day,
        settlement waits for the first normal day. After ten business days the exchange sets the
        price.
      </p>
    </LessonLayout>
  );
}
