import type { ReactNode } from 'react';
import { legName, type Series } from '../../engine/contracts/series.ts';
import { unitOf, unitsPerLot, wholeLots } from '../../engine/hedge/quantity.ts';
import type { RollSide } from '../../engine/hedge/roll.ts';
import { monthOfContract } from '../../engine/hedge/way-words.ts';
import { countOf, formatNumber } from '../../engine/notation/numbers.ts';
import { hedgeSizeOf } from '../../state/derived/hedge.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { parseSize, parseStoringCost } from '../../state/link/hedge-params.ts';
import { chooseSeries } from '../../state/view/moves.ts';
import { currentView, editView, useView } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { Working } from '../../ui/explain.tsx';
import { Segmented } from '../../ui/fields/choices.tsx';
import { Field } from '../../ui/fields/field.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { Hint } from '../../ui/text.tsx';
import styles from './hedge-card.module.css';
import type { BookHedge } from './use-book-hedge.ts';
import type { Comparison } from './use-comparison.ts';

const GOODS = { bushel: 'grain', ton: 'meal', pound: 'oil' };
const CAPTIONS = { bushel: 'Bushels', ton: 'Tons', pound: 'Pounds' };

const sideName = ({ product, first }: Series, side: RollSide): string =>
  `I ${side === 'short' ? 'own' : 'need'} ${GOODS[unitOf(product)]}, ${side} ${monthOfContract(first)}`;

function takeFromBook({ series, side, size }: NonNullable<BookHedge['toRoll']>): void {
  if (series !== currentView().series) chooseSeries(series);
  editView({ hedgeSize: size, rollSide: side });
}

/** The quantity in lots, and a button that takes the quantity from the book. */
function Lots({ roll: { pricing, lots }, book }: Comparison) {
  const { product, first } = pricing.series;
  const size = useView(hedgeSizeOf);
  const { leftOver } = wholeLots(size, product);
  const { toRoll, options, isInView, isInDoubt } = book;
  const unit = unitOf(product);
  return (
    <Hint>
      That is <b>{countOf(lots, 'lot')}</b> of {countOf(unitsPerLot(product), unit)}.{' '}
      {leftOver > 0 && `These figures leave out the other ${countOf(leftOver, unit)}. `}
      {!isInView && options.length > 0 && (
        <span className="screen-only">
          Your book holds options in this series. They count here once{' '}
          {toRoll?.series === pricing.series
            ? 'you take the quantity from your book'
            : `it also holds your ${first.id} futures`}
          .{' '}
        </span>
      )}
      {isInDoubt && (
        <span className="screen-only">
          Expired options may have changed the futures in your book. The Book screen asks how they
          ended.{' '}
        </span>
      )}
      {toRoll && !isInView && (
        <Button look="link" className="screen-only" onClick={() => takeFromBook(toRoll)}>
          Use my book: {toRoll.side} {countOf(toRoll.size, unit)} of {toRoll.series.first.id}
        </Button>
      )}
    </Hint>
  );
}

export interface PriceParts {
  /** The two legs' fields. */
  readonly legs: ReactNode;
  readonly fullCarry: ReactNode;
  /** Where the prices are from. */
  readonly source: ReactNode;
}

export function HedgeCard({ comparison, prices }: { comparison: Comparison; prices: PriceParts }) {
  const { roll, cost } = comparison;
  const { series, underlying, legs } = roll.pricing;
  const { product } = series;
  const write = useWriters(product);
  const size = useView(hedgeSizeOf);
  const caption = CAPTIONS[unitOf(product)];
  const months = `${legName(series, 'first')}–${legName(series, 'second')}`;
  const carry = write.level(underlying.neg());
  const steps = [
    {
      what: 'The later month’s price minus the nearer month’s, which is the spread with its sign reversed. A short hedger earns it by rolling, and a long hedger pays it',
      sum: `${write.future(legs.second.price)} − ${write.future(legs.first.price)} = ${carry}`,
    },
  ];

  return (
    <Card
      title="Your hedge"
      subtitle={<span className="print-only">{sideName(series, roll.side)}</span>}
      actions={
        <Segmented
          label="Side"
          value={roll.side}
          options={(['short', 'long'] as const).map((side) => [side, sideName(series, side)])}
          onChange={(rollSide) => editView({ rollSide })}
        />
      }
    >
      <div className={styles.fields}>
        <Field
          key={caption}
          large
          label={caption}
          caption={caption}
          width={9}
          value={formatNumber(size)}
          parse={(text) => parseSize(text, product)}
          onCommit={(hedgeSize) => editView({ hedgeSize })}
        />
        {prices.legs}
        <div className={styles.fact}>
          <span>Carry today</span>
          <div>
            <Working name="Carry today" steps={steps}>
              <b>{carry}</b>
            </Working>{' '}
            <span>{product.quotation.unit}</span>
          </div>
        </div>
        <div className={styles.fact}>
          <span>Of full carry</span>
          {prices.fullCarry}
        </div>
        <div className={cost ? undefined : 'screen-only'}>
          <Field
            key={series.id}
            large
            label={`My cost to store, ${months}`}
            caption={`My cost to store, ${months}`}
            placeholder="Optional"
            unit={product.quotation.unit}
            value={cost ? write.level(cost) : ''}
            parse={(text) => parseStoringCost(text, product)}
            onCommit={(storingCost) => editView({ storingCost })}
            onClear={() => editView({ storingCost: undefined })}
          />
        </div>
      </div>
      <Cluster apart className={styles.foot}>
        <Lots {...comparison} />
        {prices.source}
      </Cluster>
    </Card>
  );
}
