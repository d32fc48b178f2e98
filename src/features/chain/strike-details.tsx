import { useState } from 'react';
import type { Decimal } from '../../engine/decimal.ts';
import { Button } from '../../ui/button.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import { QuoteForm } from './quote-form.tsx';

const StrikeStory = onDemand(() => import('./strike-story.tsx'));

/** What a strike opens: fields for its quotes and, on request, how it came to be listed. */
export function StrikeDetails({ strike, text }: { strike: Decimal; text: string }) {
  const [showsListing, setShowsListing] = useState(false);
  return (
    <>
      <h3>Quotes at the {text} strike</h3>
      <QuoteForm strike={strike} />
      <Button
        look="link"
        aria-expanded={showsListing}
        onClick={() => setShowsListing(!showsListing)}
      >
        When was this strike listed?
      </Button>
      {showsListing && <StrikeStory strike={strike} />}
    </>
  );
}
