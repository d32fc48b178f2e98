import { formatDay, formatMonth } from '../../engine/calendar/date-names.ts';
import { expiryWorking } from '../../engine/listing/expiry-working.ts';
import { isCalendarSpread, isRatio } from '../../engine/contracts/products.ts';
import type { LegName } from '../../engine/contracts/series.ts';
import { operatorOf, underlyingName } from '../../engine/contracts/underlying.ts';
import { GLOSSARY } from '../../engine/notation/glossary.ts';
import { formatPrice } from '../../engine/notation/prices.ts';
import { parseFuturesPrice } from '../../files/cells/price.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { usePricing, useSeries } from '../../state/derived/snapshot.ts';
import { useNotation } from '../../state/derived/terms.ts';
import { typeReadPrice } from '../../state/view/price-edits.ts';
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
    ? formatMonth(contract.month)
    : contract.commodity.name;

  return (
    <Field
      key={contract.id}
      large
      label={`${name} · ${contract.id} price`}
      caption={`${name} · ${contract.id}`}
      value={formatPrice(legs[leg].price, contract.commodity.quotation, notation)}
      parse={(text) => parseFuturesPrice(text, contract.commodity)}
      onCommit={(typed) => typeReadPrice(contract, typed, legs[leg].price)}
    />
  );
}

/** The two legs, what they make, and when the options expire. */
export function PriceBar() {
  const series = useSeries();
  const { underlying } = usePricing();
  const { product } = series;
  const write = useWriters(product);

  return (
    <div className={styles.bar}>
      <div className={styles.sum}>
        <LegField leg="first" />
        <span className={styles.sign}>{operatorOf(product)}</span>
        <LegField leg="second" />
        <span className={styles.sign}>=</span>
        <div className={styles.fact}>
          <span>
            <Term of={GLOSSARY[isRatio(product) ? 'ratio' : 'spread']}>
              {underlyingName(product)}
            </Term>
          </span>
          <div className={styles.level}>
            <output aria-label={underlyingName(product)}>{write.level(underlying)}</output>
            {!isRatio(product) && <span> {product.quotation.unit}</span>}
          </div>
        </div>
      </div>
      {isCalendarSpread(product) && (
        <div className={styles.fact}>
          <span>Of full carry</span>
          <CarryFigure />
        </div>
      )}
      <div className={styles.fact}>
        <span>Expires</span>
        <Working name="Expiry" steps={expiryWorking(series)}>
          <time dateTime={series.expiry}>{formatDay(series.expiry)}</time>
        </Working>
      </div>
      <PriceSource />
    </div>
  );
}
