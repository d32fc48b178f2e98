import type { Right } from '../../engine/contracts/option.ts';
import type { Roll, RollOption } from '../../engine/hedge/roll.ts';
import { pricedDraft } from '../../engine/strategy/priced-draft.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { useStrikeStep } from '../../state/derived/snapshot.ts';
import { parseOptionPrice, parseStrike } from '../../state/link/leg-inputs.ts';
import { currentView, editView } from '../../state/view/view-store.ts';
import { Field } from '../../ui/fields/field.tsx';
import styles from './ways-card.module.css';

const NAMES = { call: 'Call', put: 'Put' };

interface OptionFieldsProps {
  readonly roll: Roll;
  readonly right: Right;
  /** Negative where the option is sold. */
  readonly quantity: number;
}

/** A strike and its premium. A new strike gets a new premium, and clearing a field restores the chain's value. */
export function OptionFields({ roll: { pricing, options }, right, quantity }: OptionFieldsProps) {
  const { product, id } = pricing.series;
  const write = useWriters(product);
  const step = useStrikeStep();
  const { strike, premium } = options[right];
  const [leg] = pricedDraft(pricing, [{ option: { right, strike }, quantity, price: premium }]);
  const set = (option?: RollOption) =>
    editView({ rollOptions: { ...currentView().rollOptions, [right]: option } });

  return (
    <span key={id + right} className={styles.option}>
      <Field
        label={`${NAMES[right]} strike`}
        width={3}
        value={write.strike(strike)}
        parse={(text) => parseStrike(text, product, step)}
        onCommit={(typed) => !typed.eq(strike) && set({ strike: typed })}
        onClear={() => set()}
      />
      at
      <Field
        label={`${NAMES[right]} premium`}
        width={3}
        value={leg ? write.premium(leg.paid) : ''}
        parse={(text) => parseOptionPrice(text, product)}
        onCommit={(typed) => set({ strike, premium: typed })}
        onClear={() => set({ strike })}
      />
    </span>
  );
}
