import { Decimal } from '../../engine/decimal.ts';
import { QuoteForm } from './quote-form.tsx';
import { StrikeStory } from './strike-story.tsx';

/** What a strike opens: fields for its quotes, and how it came to be listed. */
export function StrikeDetails({ strike, text }: { strike: Decimal; text: string }) {
  return (
    <>
      <h3>The {text} strike</h3>
      <QuoteForm strike={strike} />
      <h3>Its listing</h3>
      <StrikeStory strike={strike} />
    </>
  );
}
