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
import { numberControl, useControls } from './controls.ts';
import { onMadeUpPrices } from './examples.ts';
import { LessonLayout } from './lesson-layout.tsx';
import { PriceSlider, useCents, Word } from './lesson-parts.tsx';

const SERIES = lessonSeries('ZSX27/ZCZ27');
const CORN = new Decimal('450.75');
const CALL = { right: 'call', strike: new Decimal('2.4') } as const;
const CONTROLS = {
  soybeans: numberControl(1100.5, [1060, 1140]),
  halted: numberControl(0, [0, LONGEST_WAIT + 1], 1),
};

export function RatioLesson() {
  const controls = useControls(CONTROLS);
  const halted = controls.halted.value.toNumber();
  const write = useCents();
  const notation = useNotation();
  const prices = { first: controls.soybeans.value, second: CORN };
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
        <PriceSlider label="November 2027 soybeans" control={controls.soybeans} />
        <Slider
          label="Days halted"
          text={String(halted)}
          value={halted}
          min={0}
          max={LONGEST_WAIT + 1}
          step={1}
          onChange={(days) => controls.halted.onChange(new Decimal(days))}
        />
      </Cluster>
      <p role="status">
        The 2.40 call expires on {formatDate(SERIES.expiry)}.{' '}
        <b>
          {workings
            ? `Its payment is worked out from the prices of ${formatDate(fixing.date)}.`
            : `Trading is still halted on ${formatDate(fixing.date)}, so the exchange must set the ratio.`}
        </b>
      </p>
      {workings && <Steps steps={[...workings.moneyness, ...workings.value]} />}
      <Hint>These prices are made up. December 2027 corn stays at {write.future(CORN)}.</Hint>
    </>
  );

  return (
    <LessonLayout
      figure={figure}
      controls={CONTROLS}
      exercise={
        <>
          Move the soybean price by one <Word of="tick" then="," /> or ¼¢, at a time. Because the
          ratio is rounded to 0.001, the payment either stays the same or changes by $10. Then halt
          trading for a few days, and see which day’s prices are used.
        </>
      }
      examples={{
        'Open on the Settle screen': {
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
        Farmers compare the prices of soybeans and corn when they choose what to plant. This option
        is on the <Word of="ratio" /> of the two: the soybean price divided by the corn price,
        rounded to the nearest 0.001. It pays cash instead of futures. A call pays $10,000 times the
        amount by which the ratio ends above its strike, and a put pays $10,000 times the amount by
        which it ends below.
      </p>
      <p>
        The payment is normally worked out from the settlements of expiry day. But on that day,
        trading in either future might be halted, or the exchange might not publish its settlement.
        A future might also settle at its <Word of="dailyLimit" then="," /> which is the furthest
        that its price may move in a day. The payment then uses the next business day on which none
        of these things happens. If there is no such day within ten business days after expiry, the
        exchange sets the ratio itself.
      </p>
    </LessonLayout>
  );
}
