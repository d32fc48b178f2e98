import type { KeyboardEvent } from 'react';
import type { OptionTerms } from '../../engine/contracts/option.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import type { Writers } from '../../state/derived/notation.ts';
import { Field } from '../../ui/fields/field.tsx';
import styles from './quote-cell.module.css';
import { SIDE_NAMES, SIDES, useQuoteSides } from './use-quote-sides.ts';

/** How many fields each key moves on, down the calls or down the puts. Tab keeps its usual order. */
const MOVES: Partial<Record<string, number>> = { Enter: 1, ArrowDown: 2, ArrowUp: -2 };

function moveOn(event: KeyboardEvent<HTMLElement>): void {
  const { key, target, currentTarget } = event;
  const move = MOVES[key];
  if (!move || !(target instanceof HTMLInputElement)) return;
  if (key === 'Enter' && target.getAttribute('aria-invalid') === 'true') return;
  event.preventDefault();
  const column = `[data-quotes=${currentTarget.dataset.quotes ?? ''}] input`;
  const fields = [...(currentTarget.closest('table')?.querySelectorAll<HTMLElement>(column) ?? [])];
  fields[fields.indexOf(target) + move]?.focus();
}

interface QuoteCellProps {
  readonly pricing: SeriesPricing;
  readonly option: OptionTerms;
  readonly write: Writers;
}

/** An option's bid and offer, as two fields in the ladder. */
export function QuoteCell({ pricing, option, write }: QuoteCellProps) {
  const { missing, fieldOf } = useQuoteSides(pricing, option, write);
  return (
    <div className={styles.sides} data-quotes={option.right} onKeyDown={moveOn}>
      {SIDES.map((side) => (
        <Field
          key={side}
          placeholder={side === missing ? `${SIDE_NAMES[side]}?` : undefined}
          {...fieldOf(side)}
        />
      ))}
    </div>
  );
}

export const QuoteCellHeading = () => (
  <span className={styles.sides}>
    {SIDES.map((side) => (
      <span key={side}>{SIDE_NAMES[side]} </span>
    ))}
  </span>
);
