import { useState } from 'react';
import { addBusinessDays } from '../../../engine/calendar/business-days.ts';
import { formatDate } from '../../../engine/calendar/date-names.ts';
import { range } from '../../../engine/collections.ts';
import { LEGS } from '../../../engine/contracts/series.ts';
import { Decimal } from '../../../engine/decimal.ts';
import { lessonSeries } from '../../../engine/lessons/lesson-market.ts';
import { settleOption } from '../../../engine/lessons/settle-option.ts';
import { LONGEST_WAIT } from '../../../engine/settlement/disruption.ts';
import { finalFixing } from '../../../engine/settlement/final-fixing.ts';
import { useNotation } from '../../../state/derived/terms.ts';
import { dayKey } from '../../../state/link/view.ts';
import { Steps } from '../../../ui/explain.tsx';
import { Slider } from '../../../ui/fields/slider.tsx';
import { Cluster } from '../../../ui/layout.tsx';
import { Hint } from '../../../ui/text.tsx';
import { onMadeUpPrices } from './destinations.ts';
import { LessonLayout } from './lesson-layout.tsx';
import { PriceSlider } from './lesson-parts.tsx';

const SERIES = lessonSeries('ZSX27/ZCZ27');
const CORN = new Decimal('450.75');
const CALL = { right: 'call', strike: new Decimal('2.4') } as const;

export function RatioLesson() {
  const [soybeans, setSoybeans] = useState(new Decimal('1100.5'));
  const [halted, setHalted] = useState(0);
  const notation = useNotation();
  const prices = { first: soybeans, second: CORN };
  const haltedDays = range(0, halted - 1).map((offset) => addBusinessDays(SERIES.expiry, offset));
  const fixing = finalFixing(SERIES, {
    priceOn: (leg) => prices[leg],
    markOn: (_, date) => (haltedDays.includes(date) ? 'halt' : 'clear'),
  });
  const workings =
    fixing.status === 'settled' &&
    settleOption({ series: SERIES, option: CALL }, prices, notation).workings;

  const figure = (
    <>
      <Cluster fields>
        <PriceSlider
          of={SERIES.first}
          value={soybeans}
          range={[1060, 1140]}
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
      links={{
        'Open in the explorer': {
          ...onMadeUpPrices(SERIES, prices),
          screen: 'settle',
          subject: 'option',
          option: [{ option: CALL, quantity: 1 }],
          closes: new Map(LEGS.map((leg) => [dayKey(SERIES[leg], fixing.date), prices[leg]])),
          marks: new Map(haltedDays.map((date) => [dayKey(SERIES.first, date), 'halt'])),
        },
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
