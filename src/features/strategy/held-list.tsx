import { lotsWords } from '../../engine/strategy/leg-words.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { useSeriesPosition } from '../../state/derived/series-position.ts';
import { useSeries } from '../../state/derived/snapshot.ts';
import { Hint, Toned } from '../../ui/text.tsx';
import styles from './leg-list.module.css';

/** The open lots in this series, at their average prices. They are edited on the Book screen. */
export function HeldList() {
  const { product } = useSeries();
  const write = useWriters(product);
  const { held, hasUnpricedLots } = useSeriesPosition();
  return (
    <>
      <ul className={styles.legs} aria-label="Open lots">
        {held.map((leg, index) => {
          const average = (leg.entry ?? leg.cost).div(leg.quantity).div(product.dollarsPerUnit);
          return (
            <li key={index} className={styles.leg}>
              <span>
                <Toned tone={leg.quantity > 0 ? 'buy' : 'sell'}>
                  <b>{leg.quantity > 0 ? 'Long' : 'Short'}</b>
                </Toned>{' '}
                {lotsWords(product, leg)} at {write.between(average)}
              </span>
            </li>
          );
        })}
      </ul>
      {hasUnpricedLots && (
        <Hint>Lots that have no price in your book are counted from today’s price.</Hint>
      )}
    </>
  );
}
