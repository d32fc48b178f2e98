import { useRef } from 'react';
import { accountsClosedBy } from '../../engine/book/closing-accounts.ts';
import { usesSample } from '../../engine/market/provenance.ts';
import { nameOf } from '../../engine/strategy/draft-name.ts';
import { asPositions } from '../../engine/strategy/priced-draft.ts';
import { isClosing, opposite } from '../../engine/strategy/ticket.ts';
import { addTrades, useUsualAccount } from '../../state/book/book-edits.ts';
import { useOpenPositions } from '../../state/derived/book.ts';
import { useShownDraft } from '../../state/derived/draft.ts';
import { useSeriesPosition } from '../../state/derived/series-position.ts';
import { usePricing } from '../../state/derived/snapshot.ts';
import { draftUndoer, setDraft } from '../../state/view/draft-edits.ts';
import { editView } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import { NameForm } from '../../ui/fields/name-form.tsx';
import { Popover } from '../../ui/popover.tsx';
import { Hint } from '../../ui/text.tsx';

const nameOfAccount = (account: string): string => account || 'no account';

function AccountForm({ onAdded }: { onAdded: () => void }) {
  const { legs } = useShownDraft();
  const { series, provenance, date } = usePricing();
  const { held } = useSeriesPosition();
  const usualAccount = useUsualAccount();
  // A trade closes lots only in its own account, so that account is the one to suggest.
  const holders = accountsClosedBy(asPositions(series, legs), useOpenPositions());

  function add(account: string) {
    const bringBack = draftUndoer([]);
    const name = isClosing(legs, held) ? 'closing trade' : nameOf(legs).name.toLowerCase();
    onAdded();
    // The draft is cleared, or the headroom would count it twice.
    editView({ draft: [] });
    addTrades(
      asPositions(series, legs, account),
      date,
      `Added the ${name} to your book.`,
      bringBack,
    );
  }

  return (
    <>
      <NameForm label="Account" action="Add" suggestion={holders[0] ?? usualAccount} onSave={add} />
      {holders.length > 1 && (
        <Hint>
          You hold these lots in {holders.map(nameOfAccount).join(' and in ')}. A trade closes only
          the lots in its own account.
        </Hint>
      )}
      {legs.some(({ from }) => from !== 'entered') && (
        <Hint>
          A leg whose price you have not typed is booked at the chain’s price
          {usesSample(provenance) && ', which rests on sample futures prices'}. You can correct it
          on the Book screen.
        </Hint>
      )}
    </>
  );
}

/** Books the draft or, without one, starts the trade that closes the position. */
export function AddToBook() {
  const { hasDraft, isPreview } = useShownDraft();
  const { held } = useSeriesPosition();
  const button = useRef<HTMLButtonElement>(null);

  // Either button disappears once it has done its work, so the focus needs another place in the card.
  function focusInCard(selector: string) {
    const card = button.current?.closest('section');
    requestAnimationFrame(() => card?.querySelector<HTMLElement>(selector)?.focus());
  }

  if (!hasDraft && !isPreview)
    return (
      <Button
        ref={button}
        onClick={() => {
          focusInCard('[aria-label=Quantity]');
          setDraft(opposite(held));
        }}
      >
        Close position
      </Button>
    );
  return (
    <Popover
      key={String(hasDraft)}
      ref={button}
      focusesField
      name="Add to book"
      trigger="Add to book"
      disabled={isPreview}
    >
      <AccountForm onAdded={() => focusInCard('button')} />
    </Popover>
  );
}
