import { memo } from 'react';
import type { OptionTerms } from '../../engine/contracts/option.ts';
import { writeLots } from '../../state/derived/notation.ts';
import { startClosing } from '../../state/view/draft-edits.ts';
import styles from './held-mark.module.css';
import { shortLots } from './trade-buttons.tsx';

interface HeldMarkProps extends OptionTerms {
  readonly lots: number;
  /** `−8 call` */
  readonly name: string;
}

/** The lots that the book holds of an option. A click puts the trade that closes them in the draft. */
export const HeldMark = memo(function HeldMark({ right, strike, lots, name }: HeldMarkProps) {
  const label = `Close the ${writeLots(lots)} that you hold of the ${name}`;
  return (
    <button
      type="button"
      data-stop
      tabIndex={-1}
      className={styles.held}
      aria-label={label}
      title={label}
      onClick={() => startClosing({ right, strike }, lots)}
    >
      {shortLots(lots)}
    </button>
  );
});
