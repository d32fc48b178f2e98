import { useState } from 'react';
import { intrinsicValue, type OptionTerms } from '../../../engine/contracts/option.ts';
import { Decimal, unsignedZero } from '../../../engine/decimal.ts';
import { lessonSeries } from '../../../engine/lessons/lesson-market.ts';
import { mirrorOf } from '../../../engine/lessons/mirror-option.ts';
import { formatDollars } from '../../../engine/notation/numbers.ts';
import { parseStrike } from '../../../state/link/leg-inputs.ts';
import { optionsOf, Segmented } from '../../../ui/fields/choices.tsx';
import { Field } from '../../../ui/fields/field.tsx';
import { Cluster } from '../../../ui/layout.tsx';
import { Table } from '../../../ui/tables/table.tsx';
import { Hint } from '../../../ui/text.tsx';
import { onMadeUpPrices } from './destinations.ts';
import { LessonLayout } from './lesson-layout.tsx';
import { PriceSlider, useCents } from './lesson-parts.tsx';

const SERIES = lessonSeries('ZWN27-ZCN27');
const CORN = new Decimal('465');
const STEP = SERIES.product.strikeSteps[0].value.other;

export function SignLesson() {
  const [old, setOld] = useState<OptionTerms>({ right: 'call', strike: new Decimal(-150) });
  const [wheat, setWheat] = useState(new Decimal('600'));
  const { product } = SERIES;
  const write = useCents();
  const listed = mirrorOf(old);
  const sides = [
    { name: 'Corn − wheat', option: old, level: unsignedZero(CORN.minus(wheat)) },
    { name: 'Wheat − corn, as listed', option: listed, level: unsignedZero(wheat.minus(CORN)) },
  ];

  const figure = (
    <>
      <Cluster fields>
        <Field
          label="Corn − wheat strike"
          caption="Corn − wheat strike"
          value={write.strike(old.strike)}
          parse={(text) => parseStrike(text, product, STEP)}
          onCommit={(strike) => setOld({ ...old, strike })}
        />
        <Segmented
          label="Call or put"
          value={old.right}
          options={optionsOf({ call: 'Call', put: 'Put' })}
          onChange={(right) => setOld({ ...old, right })}
        />
        <PriceSlider of={SERIES.first} value={wheat} range={[450, 750]} onChange={setWheat} />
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
            title: 'Worth at expiry',
            numeric: true,
            cell: ({ option, level }) =>
              formatDollars(intrinsicValue(option, level).times(product.dollarsPerUnit)),
          },
        ]}
      />
      <Hint>Made-up prices, with corn at {write.future(CORN)}.</Hint>
    </>
  );

  return (
    <LessonLayout
      figure={figure}
      after="Wherever wheat settles, the two rows are worth the same. Brokers still differ on a spread’s sign, so always write the subtraction out."
      links={{
        'Open in the explorer': {
          ...onMadeUpPrices(SERIES, { first: wheat, second: CORN }),
          draft: [{ option: listed, quantity: 1 }],
        },
      }}
    >
      <p>
        The wheat–corn option was first quoted as corn minus wheat. That confused a market used to
        the other order, and it was relisted as wheat minus corn.
      </p>
      <p>To convert, change the strike’s sign and swap call for put.</p>
    </LessonLayout>
  );
}
