import { useEffect, useRef } from 'react';
import { groupBy } from '../../engine/collections.ts';
import { ALL_PRODUCTS, isCalendarSpread } from '../../engine/contracts/products.ts';
import { globexSymbol } from '../../engine/listing/exchange-codes.ts';
import { useSeries } from '../../state/derived/snapshot.ts';
import { chooseProduct } from '../../state/view/moves.ts';
import { useOneStop } from '../../ui/use-one-stop.ts';
import styles from './product-tabs.module.css';

const GROUPS = groupBy(ALL_PRODUCTS, (product) =>
  isCalendarSpread(product) ? 'Calendar spreads' : 'Intercommodity',
);

interface ProductTabsProps {
  readonly calendarOnly?: boolean;
  /** Leaves out the groups' names and the series' symbol, so that the row has room for more. */
  readonly plain?: boolean;
}

export function ProductTabs({ calendarOnly, plain }: ProductTabsProps) {
  const series = useSeries();
  const symbol = globexSymbol(series);
  const groups = [...GROUPS].filter(
    ([, products]) => !calendarOnly || products.every(isCalendarSpread),
  );
  const scroller = useRef<HTMLDivElement>(null);
  const { row, item } = useOneStop(
    groups.flatMap(([, products]) => products),
    series.product,
  );

  // On a phone the tabs are one row that scrolls.
  useEffect(() => {
    const tabs = scroller.current;
    const tab = tabs?.querySelector<HTMLElement>('[aria-pressed=true]');
    if (tabs && tab) tabs.scrollLeft = tab.offsetLeft - (tabs.clientWidth - tab.offsetWidth) / 2;
  }, [series.product]);

  return (
    <div ref={scroller} className={styles.tabs} role="toolbar" aria-label="Products" {...row}>
      {groups.map(([name, products]) => (
        <div key={name} role="group" aria-label={name}>
          {!plain && <span aria-hidden>{name}</span>}
          {products.map((product) => (
            <button
              key={product.id}
              type="button"
              aria-pressed={product === series.product}
              onClick={() => chooseProduct(product)}
              {...item(product)}
            >
              {product.name}
            </button>
          ))}
        </div>
      ))}
      {symbol && !plain && <span className={styles.symbol}>Globex {symbol}</span>}
    </div>
  );
}
