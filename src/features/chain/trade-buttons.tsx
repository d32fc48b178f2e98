import { clsx } from 'clsx';
import { memo } from 'react';
import type { Right } from '../../engine/contracts/option.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { entryPrice } from '../../engine/valuation/chain-rows.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import { writeLots, type Writers } from '../../state/derived/notation.ts';
import { trade } from '../../state/view/draft-edits.ts';
import styles from './trade-buttons.module.css';

interface TradeProps {
  readonly right: Right;
  readonly strike: Decimal;
  readonly name: string;
  readonly drafted: number;
  /** Given when a trade's price differs from the premium in the row. Each button then shows its price. */
  readonly today?: SeriesPricing;
  readonly isWhatIf: boolean;
  readonly write: Writers;
}

export const shortLots = (lots: number): string =>
  Math.abs(lots) < 10_000 ? writeLots(lots) : `${writeLots(Math.round(lots / 1000))}k`;

/** Each button also shows the lots that the draft holds on its side. */
export const TradeButtons = memo(function TradeButtons({
  right,
  strike,
  name,
  drafted,
  today,
  isWhatIf,
  write,
}: TradeProps) {
  return ([1, -1] as const).map((side) => {
    const verb = side > 0 ? 'Buy' : 'Sell';
    const holds = side * drafted > 0;
    const price = today && write.premium(entryPrice(today, { right, strike }, side).price);
    const label = price
      ? `${verb} ${price}, ${isWhatIf ? 'today’s' : 'the'} price of the ${name}`
      : `${verb} ${name}`;
    return (
      <button
        key={side}
        type="button"
        tabIndex={-1}
        className={clsx(
          styles.trade,
          side > 0 ? styles.buy : styles.sell,
          holds ? styles.holds : price && styles.priced,
        )}
        aria-label={holds ? `${label}, ${writeLots(drafted)} in the draft` : label}
        title={price && `${verb} at ${price}`}
        onClick={() => trade({ right, strike }, side)}
      >
        {holds ? shortLots(drafted) : verb}
        {!holds && price && <span> {price}</span>}
      </button>
    );
  });
});
