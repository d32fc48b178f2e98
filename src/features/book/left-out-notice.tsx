import { usesSample } from '../../engine/market/provenance.ts';
import { isOnlyExample } from '../../state/book/example.ts';
import { writePositions } from '../../state/derived/notation.ts';
import { openDialog } from '../../state/dialogs.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { choose } from './book-choices.ts';
import { type BookFigures, shownBook } from './use-book-figures.ts';

/** Names the positions that lack prices, whether they are left out or valued at samples. */
export function LeftOutNotice({ figures }: { figures: BookFigures }) {
  const { valued, omitted } = shownBook(figures).value;
  const unpriced = omitted.filter(({ omission }) => omission === 'no-price');
  const quotedOnly = valued.filter(({ lot }) => !lot.hasFuturesPrices);
  const atSamples = isOnlyExample(figures.rows)
    ? []
    : valued.filter(({ lot }) => usesSample(lot.mark.provenance));
  if (unpriced.length + quotedOnly.length + atSamples.length === 0) return null;

  const { allowsSample } = figures;
  const actions = (
    <>
      <Button onClick={() => openDialog('prices')}>Use my prices</Button>
      <Button onClick={() => choose({ wantsSamples: !allowsSample })}>
        {allowsSample ? 'Leave them out' : 'Try sample prices'}
      </Button>
    </>
  );
  return (
    <Notice actions={actions}>
      {unpriced.length > 0 &&
        `These have no price, so they are left out of every total: ${writePositions(unpriced)}. `}
      {quotedOnly.length > 0 &&
        `These have a quote but their futures have no price, so the Greeks and scenarios leave them out: ${writePositions(quotedOnly)}. `}
      {atSamples.length > 0 &&
        `These are valued at made-up sample prices: ${writePositions(atSamples)}.`}
    </Notice>
  );
}
