import { clsx } from 'clsx';
import { memo } from 'react';
import type { Right } from '../../engine/contracts/option.ts';
import { isCabinet } from '../../engine/contracts/premium.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { type Draft, lotsOf } from '../../engine/strategy/draft.ts';
import type { ChainRow } from '../../engine/valuation/chain-rows.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import type { Writers } from '../../state/derived/notation.ts';
import { trade } from '../../state/view/draft-edits.ts';
import { Popover } from '../../ui/popover.tsx';
import { Unseen } from '../../ui/text.tsx';
import type { StyledColumn } from './chain-columns.tsx';
import styles from './chain.module.css';
import { StrikeDetails } from './strike-details.tsx';
import { TradeButtons } from './trade-buttons.tsx';

const StrikeButton = memo(function StrikeButton({
  strike,
  text,
}: {
  strike: Decimal;
  text: string;
}) {
  return (
    <Popover
      focusesField
      look="bare"
      name={`The ${text} strike`}
      trigger={text}
      data-stop
      tabIndex={-1}
    >
      <StrikeDetails strike={strike} text={text} />
    </Popover>
  );
});

const KEYS: Partial<Record<string, 1 | -1>> = { b: 1, s: -1 };

interface ChainLineProps {
  readonly row: ChainRow;
  readonly columns: readonly StyledColumn[];
  readonly write: Writers;
  readonly draft: Draft;
  /** Trades are priced from this, even while the row shows a what-if. */
  readonly today: SeriesPricing;
  readonly isWhatIf: boolean;
  /** Whether quotes are being typed, so that Tab goes from field to field. */
  readonly isTyping: boolean;
  readonly isAtTheMoney: boolean;
  readonly isUnlisted: boolean;
  /** Whether the underlying's price, or full carry, lies between this strike and the one before. */
  readonly passesPrice: boolean;
  readonly passesCarry: boolean;
}

export function ChainLine({
  row,
  columns,
  write,
  draft,
  today,
  isWhatIf,
  isTyping,
  isAtTheMoney,
  isUnlisted,
  passesPrice,
  passesCarry,
}: ChainLineProps) {
  const { strike } = row;
  const text = write.strike(strike);

  function half(right: Right) {
    const side = row[right];
    const option = { right, strike };
    const isTabStop = isAtTheMoney && right === 'call';
    const tint = side.moneyness === 'in' && styles.inTheMoney;
    const name = `${text} ${right}`;
    const premium = write.premium(side.premium);
    const cells = [
      <td
        key={right}
        className={clsx(styles.premium, styles[right], tint)}
        onKeyDown={({ key, ctrlKey, metaKey, altKey }) => {
          const direction = KEYS[key.toLowerCase()];
          if (direction && !ctrlKey && !metaKey && !altKey) trade(option, direction);
        }}
      >
        <button
          type="button"
          data-stop
          data-skip-target={isTabStop || undefined}
          tabIndex={isTabStop && !isTyping ? 0 : -1}
          className={clsx(styles.price, isCabinet(side.premium) && styles.faint)}
          aria-label={`${name} at ${premium}, ${side.moneyness === 'out' ? 'out of' : side.moneyness} the money`}
          aria-keyshortcuts="B S"
          onClick={() => trade(option, 1)}
        >
          {premium}
        </button>
        <TradeButtons
          right={right}
          strike={strike}
          name={name}
          drafted={lotsOf(draft, option)}
          today={isWhatIf || side.quote ? today : undefined}
          isWhatIf={isWhatIf}
          write={write}
        />
      </td>,
      ...columns.map((column, index) => (
        <td
          key={right + column.title}
          data-rank={index}
          className={clsx(column.classes[right], tint)}
        >
          {column.cell(side, option)}
        </td>
      )),
    ];
    return right === 'call' ? cells.reverse() : cells;
  }

  return (
    <tr className={clsx(passesPrice && styles.passesPrice, passesCarry && styles.passesCarry)}>
      {half('call')}
      <th
        scope="row"
        className={clsx(
          styles.strike,
          isAtTheMoney && styles.atTheMoney,
          isUnlisted && styles.unlisted,
        )}
      >
        <StrikeButton strike={strike} text={text} />
        {isAtTheMoney && <Unseen>, at the money</Unseen>}
        {isUnlisted && <Unseen>, not listed</Unseen>}
        {passesCarry && <small> full carry</small>}
      </th>
      {half('put')}
    </tr>
  );
}
