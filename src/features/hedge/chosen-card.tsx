import { useState } from 'react';
import { accountsClosedBy } from '../../engine/book/closing-accounts.ts';
import { formatDay } from '../../engine/calendar/date-names.ts';
import { futuresOf } from '../../engine/contracts/instrument.ts';
import type { Roll } from '../../engine/hedge/roll.ts';
import { monthOfContract, wayTitle, wayWords } from '../../engine/hedge/way-words.ts';
import { usesSample } from '../../engine/market/provenance.ts';
import { type Draft, lotsOf } from '../../engine/strategy/draft.ts';
import { asPositions } from '../../engine/strategy/priced-draft.ts';
import { addTrades, useUsualAccount } from '../../state/book/book-edits.ts';
import { useOpenPositions } from '../../state/derived/book.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { draftUndoer, setDraft } from '../../state/view/draft-edits.ts';
import { editView, goTo } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { NameForm } from '../../ui/fields/name-form.tsx';
import { Popover } from '../../ui/popover.tsx';
import { Badge, Hint } from '../../ui/text.tsx';
import type { Comparison } from './use-comparison.ts';

function openInChain({ chosen: { way } }: Comparison): void {
  const draft: Draft = way.legs.map(({ option, quantity, price }) => ({ option, quantity, price }));
  goTo({ screen: 'chain', panel: 'payoff' });
  setDraft(draft, `Replaced the draft with “${way.name}”.`);
  scrollTo(0, 0);
}

/** A roll, or the exercise of its options, closes futures only in their own account. */
function useHedgeAccount({ pricing, side }: Roll): string {
  const usual = useUsualAccount();
  const instrument = futuresOf(pricing.series.first);
  const closing = { account: '', instrument, quantity: side === 'short' ? 1 : -1 };
  return accountsClosedBy([closing], useOpenPositions())[0] ?? usual;
}

function AddToBook({ roll, chosen: { way } }: Comparison) {
  const { series, provenance, date } = roll.pricing;
  const account = useHedgeAccount(roll);
  // A new key closes the form, where a second Enter would add the same trades again.
  const [timesAdded, setTimesAdded] = useState(0);

  function add(chosenAccount: string) {
    // A draft that has gone to the book is cleared, or the headroom would count it twice.
    const bringBack = way.id === 'draft' ? draftUndoer([]) : undefined;
    if (bringBack) editView({ draft: [] });
    addTrades(
      asPositions(series, way.legs, chosenAccount),
      date,
      `Added to your book: ${wayTitle(roll, way)}.`,
      bringBack,
    );
    setTimesAdded(timesAdded + 1);
  }

  return (
    <Popover
      key={timesAdded}
      name="Add to book"
      trigger="Add to book"
      disabled={way.legs.length === 0}
    >
      <NameForm label="Account" action="Add" suggestion={account} onSave={add} />
      <Hint>
        The trades are added on the trade date, at the prices shown
        {usesSample(provenance) && ', which come from sample prices'}. The {series.first.id} futures
        that you already hold are not added.
      </Hint>
    </Popover>
  );
}

/** The chosen way in words, with buttons that open it in the chain or add it to the book. */
export function ChosenCard({ comparison }: { comparison: Comparison }) {
  const { roll, chosen, writeWithSymbol } = comparison;
  const { series, underlying, provenance } = roll.pricing;
  const write = useWriters(series.product);
  const { legs } = chosen.way;
  const rolledAt = legs.find(({ option }) => !option)?.paid ?? underlying;
  const [buys, sells] = (
    roll.side === 'short' ? [series.first, series.second] : [series.second, series.first]
  ).map(monthOfContract);

  return (
    <Card
      label="The chosen way"
      title={wayTitle(roll, chosen.way)}
      actions={
        <>
          {usesSample(provenance) && <Badge>Sample prices</Badge>}
          {chosen.way.id === 'held' ? (
            <Button onClick={() => goTo({ screen: 'book' })}>Open the book</Button>
          ) : (
            <>
              <Button disabled={legs.length === 0} onClick={() => openInChain(comparison)}>
                Open in the chain
              </Button>
              <AddToBook {...comparison} />
            </>
          )}
        </>
      }
    >
      <p aria-live="polite">
        {wayWords(roll, chosen, writeWithSymbol).map((part, index) =>
          typeof part === 'string' ? part : <b key={index}>{part.figure}</b>,
        )}
      </p>
      <Hint>
        Rolling means buying {buys} and selling {sells}
        {lotsOf(legs) !== 0 && `, today at a spread of ${write.premium(rolledAt)}`}.{' '}
        {chosen.way.id !== 'now' &&
          `Lots that you do not roll today are rolled on ${formatDay(series.expiry)}, when the options expire. `}
        Basis, margin and interest are left out. This is a comparison, and not a recommendation.
      </Hint>
    </Card>
  );
}
