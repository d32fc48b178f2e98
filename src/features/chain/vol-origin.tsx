import { formatDate } from '../../engine/calendar/date-names.ts';
import { GLOSSARY } from '../../engine/notation/glossary.ts';
import { countOf, formatNumber } from '../../engine/notation/numbers.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import { startingVolWorking } from '../../engine/valuation/vol-working.ts';
import { usePricing } from '../../state/derived/snapshot.ts';
import { Steps } from '../../ui/explain.tsx';
import { Hint } from '../../ui/text.tsx';

function originOf({ model, fitted, date, vol, startingVol, carry }: SeriesPricing): string {
  if (model.source === 'entered')
    return 'This one is as entered, by you or in a link. Clear the field to go back.';
  if (model.source === 'starting') {
    return carry
      ? 'This one is a starting value, not a market quote. It comes from how spreads have moved since 1995.'
      : 'This one is a starting value from past years, not a market quote.';
  }
  const [first] = fitted;
  if (!first || (model.settings.smile && model.settings.smile.length !== fitted.length))
    return 'This one follows the smile in a link.';
  const quotes = `${countOf(fitted.length, 'quote')} of ${formatDate(first.date)}`;
  return first.date === date || !model.settings.shape
    ? `This one is fitted to ${quotes}.`
    : `This one carries on from a fit to ${quotes}, at ${formatNumber(vol / startingVol, 2)} times the starting value.`;
}

/** What the chain's volatility means, and where this one came from. */
export function VolOrigin() {
  const pricing = usePricing();
  return (
    <>
      <h3>{GLOSSARY.vol.term}</h3>
      <p>{GLOSSARY.vol.meaning}</p>
      <p>{originOf(pricing)}</p>
      <Steps steps={startingVolWorking(pricing)} />
      {pricing.model.source === 'starting' && (
        <Hint>
          Real premiums are often more than a quarter away from a starting value’s. One quote is
          worth more than any default: click a strike to type your broker’s.
        </Hint>
      )}
    </>
  );
}
