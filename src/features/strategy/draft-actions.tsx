import { Ellipsis, Pin, Plus, Scale, Trash2 } from 'lucide-react';
import { isRatio } from '../../engine/contracts/products.ts';
import { usesSample } from '../../engine/market/provenance.ts';
import { offsettingSide } from '../../engine/strategy/draft-value.ts';
import { asPositions } from '../../engine/strategy/priced-draft.ts';
import { positionsTable } from '../../files/positions/positions-table.ts';
import { addTrades, useUsualAccount } from '../../state/book/book-edits.ts';
import { useShownDraft } from '../../state/derived/draft.ts';
import { useSeriesExport } from '../../state/derived/exports.ts';
import { usePricing, useSeries } from '../../state/derived/snapshot.ts';
import { draftUndoer, setDraft, trade } from '../../state/view/draft-edits.ts';
import { editView, goTo, useView } from '../../state/view/view-store.ts';
import { NameForm } from '../../ui/fields/name-form.tsx';
import { MenuItem, Popover } from '../../ui/popover.tsx';
import { Hint } from '../../ui/text.tsx';
import { ExportItems } from '../../ui/transfer/export-menu.tsx';

function AddToBook({ name }: { name: string }) {
  const series = useSeries();
  const { legs, isPreview } = useShownDraft();
  const { provenance, date } = usePricing();
  const usualAccount = useUsualAccount();

  function add(account: string) {
    const bringBack = draftUndoer([]);
    // The draft is cleared, or the headroom would count it twice.
    editView({ draft: [] });
    addTrades(
      asPositions(series, legs, account),
      date,
      `Added the ${name.toLowerCase()} to your book.`,
      bringBack,
    );
  }

  return (
    <Popover name="Add to book" trigger="Add to book" disabled={isPreview}>
      <NameForm label="Account" action="Add" suggestion={usualAccount} onSave={add} />
      {legs.some(({ from }) => from !== 'entered') && (
        <Hint>
          Legs without a price of your own go in at the chain’s
          {usesSample(provenance) && ', on sample prices'}. You can edit them on the Book screen.
        </Hint>
      )}
    </Popover>
  );
}

/** A hedger's options stand against a futures position, so the spread goes in on the other side. */
function AddFuturesSpread() {
  const draft = useView((view) => view.draft);
  const side = offsettingSide(usePricing(), draft);
  return (
    <MenuItem onClick={() => trade(undefined, side)}>
      <Plus /> Add the futures spread, {side > 0 ? 'long' : 'short'}
    </MenuItem>
  );
}

export function DraftActions({ name }: { name: string }) {
  const series = useSeries();
  const { legs, isPreview } = useShownDraft();
  const target = useSeriesExport('draft');
  const isComparing = useView(({ compare }) => compare.length > 0);
  const compared = legs.map(({ option, quantity, paid }) => ({ option, quantity, price: paid }));

  return (
    <>
      <AddToBook key={String(isPreview)} name={name} />
      <Popover
        look="quiet"
        size="menu"
        name="More for this draft"
        label="More for this draft"
        trigger={<Ellipsis />}
      >
        {!isRatio(series.product) && <AddFuturesSpread />}
        <MenuItem
          onClick={() => editView({ compare: isComparing ? [] : compared, panel: 'payoff' })}
        >
          <Pin /> {isComparing ? 'Stop comparing' : 'Pin to compare'}
        </MenuItem>
        <MenuItem
          onClick={() => goTo({ screen: 'settle', subject: isPreview ? 'option' : 'draft' })}
        >
          <Scale /> See it settle
        </MenuItem>
        <ExportItems
          what="the draft"
          target={target}
          table={() => positionsTable(asPositions(series, legs))}
        />
        <MenuItem disabled={isPreview} onClick={() => setDraft([], 'Cleared the draft.')}>
          <Trash2 /> Clear the draft
        </MenuItem>
      </Popover>
    </>
  );
}
