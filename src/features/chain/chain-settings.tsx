import { distinct } from '../../engine/decimal.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { useSeries, useStrikeStep } from '../../state/derived/snapshot.ts';
import { parseStrike } from '../../state/link/leg-inputs.ts';
import { editView, useView } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import { Select } from '../../ui/fields/choices.tsx';
import { Field } from '../../ui/fields/field.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { Hint } from '../../ui/text.tsx';
import type { ColumnSet } from './chain-columns.tsx';
import styles from './chain-toolbar.module.css';
import { NotationChoice, StrikesChoice } from './view-choices.tsx';

function AddStrike() {
  const { product } = useSeries();
  const step = useStrikeStep();
  const added = useView((view) => view.added);

  return (
    <Cluster fields>
      <Field
        patient
        label="Add a strike"
        caption={`Add a strike, in steps of ${step.toString()}`}
        placeholder="Type and press Enter"
        width={17}
        value=""
        parse={(text) => parseStrike(text, product, step)}
        onCommit={(strike) => editView({ added: distinct([...added, strike]) })}
        onClear={() => undefined}
      />
      {added.length > 0 && (
        <Button onClick={() => editView({ added: [] })}>
          Remove {countOf(added.length, 'added strike')}
        </Button>
      )}
    </Cluster>
  );
}

interface ChainSettingsProps {
  readonly set: ColumnSet;
  readonly sets: readonly (readonly [ColumnSet, string])[];
  readonly onChoose: (set: ColumnSet) => void;
}

/** The chain's notation, columns and added strikes, and whatever a narrow toolbar has no room for. */
export default function ChainSettings({ set, sets, onChoose }: ChainSettingsProps) {
  return (
    <>
      <span className={styles.narrowOnly}>
        <StrikesChoice />
      </span>
      <NotationChoice />
      <Select label="Columns" caption="Columns" value={set} options={sets} onChange={onChoose} />
      <AddStrike />
      <Hint>
        In the chain, the arrow keys move, B buys and S sells. Click a strike to type a single
        premium, or to see when it was listed.
      </Hint>
    </>
  );
}
