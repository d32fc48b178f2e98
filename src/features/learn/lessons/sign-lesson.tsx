import { intrinsicValue, RIGHTS } from '../../../engine/contracts/option.ts';
import { Decimal, unsignedZero } from '../../../engine/decimal.ts';
import { lessonSeries } from '../../../engine/lessons/lesson-market.ts';
import { mirrorOf } from '../../../engine/lessons/mirror-option.ts';
import { formatDollars } from '../../../engine/notation/numbers.ts';
import { optionsOf, Segmented } from '../../../ui/fields/choices.tsx';
import { Cluster } from '../../../ui/layout.tsx';
import { Table } from '../../../ui/tables/table.tsx';
import { Hint } from '../../../ui/text.tsx';
import { choiceControl, numberControl, useControls } from './controls.ts';
import { onMadeUpPrices } from './examples.ts';
import { LessonLayout } from './lesson-layout.tsx';
import { PriceSlider, useCents } from './lesson-parts.tsx';

const SERIES = lessonSeries('ZWN27-ZCN27');
const CORN = new Decimal('465');
const STEP = SERIES.product.strikeSteps[0].value.other;
const CONTROLS = {
  strike: numberControl(-150, [-300, 300], STEP.toNumber()),
  option: choiceControl(RIGHTS, 'call'),
  wheat: numberControl(600, [450, 750]),
};

export function SignLesson() {
  const controls = useControls(CONTROLS);
  const reversed = { right: controls.option.value, strike: controls.strike.value };
  const wheat = controls.wheat.value;
  const { product } = SERIES;
  const write = useCents();
  const listed = mirrorOf(reversed);
  const sides = [
    { name: 'Corn minus wheat', option: reversed, level: unsignedZero(CORN.minus(wheat)) },
    {
      name: 'Wheat minus corn (as listed)',
      option: listed,
      level: unsignedZero(wheat.minus(CORN)),
    },
  ];

  const figure = (
    <>
      <Cluster fields>
        <Segmented
          label="Call or put"
          options={optionsOf({ call: 'Call', put: 'Put' })}
          {...controls.option}
        />
        <PriceSlider label="Strike on corn minus wheat" control={controls.strike} />
        <PriceSlider label="July 2027 wheat" control={controls.wheat} />
      </Cluster>
      <Table
        label="The same option both ways"
        rows={sides}
        columns={[
          { title: 'Quoted as', cell: ({ name }) => name },
          {
            title: 'Option',
            cell: ({ option }) => <b>{`${write.strike(option.strike)} ${option.right}`}</b>,
          },
          { title: 'Spread', numeric: true, cell: ({ level }) => write.level(level) },
          {
            title: 'Value at expiry',
            numeric: true,
            cell: ({ option, level }) =>
              formatDollars(intrinsicValue(option, level).times(product.dollarsPerUnit)),
          },
        ]}
      />
      <Hint>These prices are made up. July 2027 corn stays at {write.future(CORN)}.</Hint>
    </>
  );

  return (
    <LessonLayout
      figure={figure}
      controls={CONTROLS}
      exercise="Move wheat’s price. The two rows always have the same value, because they describe the same option. Brokers do not all subtract in the same order, so when you quote a spread, say which price is subtracted from which."
      examples={{
        'Open on the Chain screen': {
          ...onMadeUpPrices(SERIES, { first: wheat, second: CORN }),
          draft: [{ option: listed, quantity: 1 }],
        },
      }}
    >
      <p>
        A spread can also be between two grains. The option on wheat and corn was first quoted as
        corn minus wheat. Traders were used to the opposite order, so the exchange listed it again
        as wheat minus corn.
      </p>
      <p>
        Reversing the order changes the spread’s sign, and turns every rise into a fall. To convert
        an option from one order to the other, change the sign of its strike, and swap call for put.
        The −150 call on corn minus wheat is the 150 put on wheat minus corn.
      </p>
    </LessonLayout>
  );
}
