import { clsx } from 'clsx';
import { memo } from 'react';
import type { Right } from '../../engine/contracts/option.ts';
import { Decimal } from '../../engine/decimal.ts';
import { writeLots } from '../../state/derived/notation.ts';
import { trade } from '../../state/view/draft-edits.ts';
import styles from './trade-buttons.module.css';

interface TradeProps {
  readonly right: Right;
  readonly strike: Decimal;
  readonly name: string;
  readonly held: number;
}

const shortLots = (lots: number): string =>
  Math.abs(lots) < 10_000 ? writeLots(lots) : `${writeLots(Math.round(lots / 1000))}k`;

/** Each button also shows the lots that the draft holds on its side. */
export const TradeButtons = memo(function TradeButtons({ right, strike, name, held }: TradeProps) {
  return ([1, -1] as const).map((side) => {
    const [verb, holds] = [side > 0 ? 'Buy' : 'Sell', side * held > 0];
    return (
      <button
        key={side}
        type="button"
        tabIndex={-1}
        className={clsx(styles.trade, side > 0 ? styles.buy : styles.sell, holds && styles.holds)}
        aria-label={`${verb} ${name}${holds ? `, ${writeLots(held)} in the draft` : ''}`}
        onClick={() => trade({ right, strike }, side)}
      >
        {holds ? shortLots(held) : verb}
      </button>
    );
  });
});
