import { useSeries } from '../../state/derived/snapshot.ts';
import { setNotation, useNotation } from '../../state/derived/terms.ts';
import { editView, useView } from '../../state/view/view-store.ts';
import type { StrikeView } from '../../state/link/view.ts';
import { optionsOf, Segmented } from '../../ui/fields/choices.tsx';
import { Cluster } from '../../ui/layout.tsx';

const STRIKE_VIEW_NAMES: Record<StrikeView, string> = {
  ladder: '21 strikes',
  listed: 'All listed',
  wide: 'Wide',
};

/** Which strikes the chain shows, and how it writes prices. */
export function ViewChoices({ className }: { className?: string }) {
  const { product } = useSeries();
  const strikes = useView((view) => view.strikes);
  const notation = useNotation();
  return (
    <Cluster className={className}>
      <Segmented
        label="Strikes"
        value={strikes}
        options={optionsOf(STRIKE_VIEW_NAMES)}
        onChange={(choice) => editView({ strikes: choice })}
      />
      {product.quotation.eighths && (
        <Segmented
          label="Notation"
          value={notation}
          options={optionsOf({ eighths: 'Eighths', decimal: 'Decimal' })}
          onChange={setNotation}
        />
      )}
    </Cluster>
  );
}
