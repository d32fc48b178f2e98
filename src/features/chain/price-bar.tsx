import { formatDay, shortMonthAndYear } from '../../engine/calendar/date-names.ts';
import { expiryWorking } from '../../engine/listing/expiry-working.ts';
import { isCalendarSpread, isRatio } from '../../engine/contracts/products.ts';
import type { LegName } from '../../engine/contracts/series.ts';
import { operatorOf, underlyingName } from '../../engine/contracts/underlying.ts';
import { GLOSSARY } from '../../engine/notation/glossary.ts';
import { formatPrice } from '../../engine/notation/prices.ts';
import { parseFuturesPrice } from '../../files/cells/price.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { usePricing } from '../../state/derived/snapshot.ts';
import { useNotation } from '../../state/derived/terms.ts';
import { parseTypedSpread, typeReadPrice, typeSpread } from '../../state/view/price-edits.ts';
import { Term, Working } from '../../ui/explain.tsx';
import { Field } from '../../ui/fields/field.tsx';
import { CarryFigure } from './carry-figure.tsx';
import styles from './price-bar.module.css';
import { PriceSource } from './price-source.tsx';

export function LegField({ leg }: { leg: LegName }) {
  const { series, legs } = usePricing();
  const notation = useNotation();
  const contract = series[leg];
  const name = isCalendarSpread(series.product)
    ? shortMonthAndYear(contract.month)
    : contract.commodity.name;

  return (
    <Field
      key={contract.id}
      large
      width={8}
      label={`${name} · ${contract.id} price`}
      caption={`${name} · ${contract.id}`}
      value={formatPrice(legs[leg].price, contract.commodity.quotation, notation)}
      parse={(text) => parseFuturesPrice(text, contract.commodity)}
      onCommit={(typed) => typeReadPrice(contract, typed, legs[leg].price)}
    />
  );
}

/** Typing it sets one of the legs. */
function SpreadField() {
  const { series, underlying } = usePricing();
  const { product } = series;
  const write = useWriters(product);
  const name = underlyingName(product);
  return (
    <div className={styles.spread}>
      <span>
        <Term of={GLOSSARY[isRatio(product) ? 'ratio' : 'spread']}>{name}</Term>
      </span>
      <Field
        key={series.id}
        large
        label={name}
        width={5}
        unit={isRatio(product) ? undefined : product.quotation.unit}
        value={write.level(underlying)}
        parse={(text) => parseTypedSpread(text, series)}
        onCommit={typeSpread}
      />
    </div>
  );
}

/** The two legs and their spread, where those prices come from, and when the options expire. */
export function PriceBar() {
  const { series, carry } = usePricing();
  const { product } = series;

  return (
    <div className={styles.bar}>
      <div className={styles.sum}>
        <LegField leg="first" />
        <span className={styles.sign}>{operatorOf(product)}</span>
        <LegField leg="second" />
        <span className={styles.sign}>=</span>
        <SpreadField />
      </div>
      <div className={styles.about}>
        <PriceSource />
        <div className={styles.facts}>
          {isCalendarSpread(product) && (
            <span>
              {!carry && 'Full carry '}
              <CarryFigure />
              {carry && carry.share >= 0 && ' of full carry'}
            </span>
          )}
          <span>
            Expires{' '}
            <Working name="Expiry" steps={expiryWorking(series)}>
              <time dateTime={series.expiry}>{formatDay(series.expiry)}</time>
            </Working>
          </span>
        </div>
      </div>
    </div>
  );
}
