import { useSeries } from '../../state/derived/snapshot.ts';
import { setNotation, useNotation } from '../../state/derived/terms.ts';
import { editView, useView } from '../../state/view/view-store.ts';
import type { StrikeView } from '../../state/link/view.ts';
import { optionsOf, Segmented } from '../../ui/fields/choices.tsx';

const STRIKE_VIEW_NAMES: Record<StrikeView, string> = {
  ladder: '21 strikes',
  listed: 'All listed',
  wide: 'Wide',
};

export function StrikesChoice() {
  const strikes = useView((view) => view.strikes);
  return (
    <Segmented
      label="Strikes"
      value={strikes}
      options={optionsOf(STRIKE_VIEW_NAMES)}
      onChange={(choice) => editView({ strikes: choice })}
    />
  );
}

/** Only the grains can be written in eighths. */
export function NotationChoice() {
  const { product } = useSeries();
  const notation = useNotation();
  if (!product.quotation.eighths) return null;
  return (
    <Segmented
      label="Notation"
      value={notation}
      options={optionsOf({ eighths: 'Eighths', decimal: 'Decimal' })}
      onChange={setNotation}
    />
  );
}
