import { ArrowLeftRight, Ellipsis, Pin, Plus, Scale, Trash2 } from 'lucide-react';
import { isRatio } from '../../engine/contracts/products.ts';
import { offsettingSide } from '../../engine/strategy/draft-value.ts';
import { asPositions } from '../../engine/strategy/priced-draft.ts';
import { opposite } from '../../engine/strategy/ticket.ts';
import { positionsTable } from '../../files/positions/positions-table.ts';
import { useShownDraft } from '../../state/derived/draft.ts';
import { useSeriesExport } from '../../state/derived/exports.ts';
import { usePricing, useSeries } from '../../state/derived/snapshot.ts';
import { setDraft, trade } from '../../state/view/draft-edits.ts';
import { editView, goTo, useView } from '../../state/view/view-store.ts';
import { MenuItem, Popover } from '../../ui/popover.tsx';
import { ExportItems } from '../../ui/transfer/export-menu.tsx';

/**
 * A hedger holds options against futures, so the futures spread is added on the side that offsets
 * the draft.
 */
function AddFuturesSpread() {
  const draft = useView((view) => view.draft);
  const side = offsettingSide(usePricing(), draft);
  return (
    <MenuItem onClick={() => trade(undefined, side)}>
      <Plus /> Add the futures spread, {side > 0 ? 'long' : 'short'}
    </MenuItem>
  );
}

function Items() {
  const series = useSeries();
  const { legs, hasDraft, isPreview } = useShownDraft();
  const target = useSeriesExport('draft');
  const isComparing = useView(({ compare }) => compare.length > 0);
  const compared = legs.map(({ option, quantity, paid }) => ({ option, quantity, price: paid }));
  const subject = hasDraft ? 'draft' : isPreview ? 'option' : 'book';

  return (
    <>
      {!isRatio(series.product) && <AddFuturesSpread />}
      <MenuItem disabled={legs.length === 0} onClick={() => setDraft(opposite(legs))}>
        <ArrowLeftRight /> Swap buying and selling
      </MenuItem>
      <MenuItem
        disabled={legs.length === 0 && !isComparing}
        onClick={() => editView({ compare: isComparing ? [] : compared, panel: 'payoff' })}
      >
        <Pin /> {isComparing ? 'Stop comparing' : 'Pin to compare'}
      </MenuItem>
      <MenuItem
        onClick={() =>
          goTo({ screen: 'settle', subject, ...(subject === 'book' && { expiry: series.expiry }) })
        }
      >
        <Scale /> See it settle
      </MenuItem>
      {legs.length > 0 && (
        <ExportItems
          what="the draft"
          target={target}
          table={() => positionsTable(asPositions(series, legs))}
        />
      )}
      <MenuItem disabled={!hasDraft} onClick={() => setDraft([], 'Cleared the draft.')}>
        <Trash2 /> Clear the draft
      </MenuItem>
    </>
  );
}

export const DraftMenu = () => (
  <Popover
    look="quiet"
    size="menu"
    name="More for this draft"
    label="More for this draft"
    trigger={<Ellipsis />}
  >
    <Items />
  </Popover>
);
