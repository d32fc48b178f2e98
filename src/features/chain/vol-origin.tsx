import { formatDate } from '../../engine/calendar/date-names.ts';
import { GLOSSARY } from '../../engine/notation/glossary.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import { startingVolWorking } from '../../engine/valuation/vol-working.ts';
import { usePricing } from '../../state/derived/snapshot.ts';
import { Steps } from '../../ui/explain.tsx';
import { Hint } from '../../ui/text.tsx';

function fromQuotes({ model, fitted, date }: SeriesPricing): string {
  const day = fitted[0]?.date ?? date;
  const quotes = `${countOf(fitted.length, 'quote')} of ${formatDate(day)}`;
  if (model.settings.smile)
    return `The figure shown is the volatility at the money, on a curve that passes through ${quotes}.`;
  if (!model.fitted) return `The figure shown is the volatility at the money, read from ${quotes}.`;
  const fit = `The figure shown is fitted to ${quotes}. Each strike’s own volatility is then adjusted so that its premium matches its quote.`;
  return day === date
    ? fit
    : `${fit} Since that day, it has been scaled by the square root of the change in the starting volatility, which is worked out below.`;
}

function originOf(pricing: SeriesPricing): string {
  switch (pricing.model.source) {
    case 'entered':
      return 'The figure shown was entered by you or came in a link, so quotes do not affect it. Clear the field to use the quotes or the starting value again.';
    case 'linked':
      return 'The figure shown came in a link, together with the sender’s volatility at each strike.';
    case 'quotes':
      return fromQuotes(pricing);
    case 'starting':
      return pricing.carry
        ? 'The figure shown is a starting value, not a market quote. It is based on how spreads have moved since 1995.'
        : 'The figure shown is a starting value from past years, not a market quote.';
  }
}

/** What the chain's volatility means, and where this one came from. */
export default function VolOrigin() {
  const pricing = usePricing();
  return (
    <>
      <h3>{GLOSSARY.vol.term}</h3>
      <p>{GLOSSARY.vol.meaning}</p>
      <p>{originOf(pricing)}</p>
      <Steps steps={startingVolWorking(pricing)} />
      {pricing.model.source === 'starting' && (
        <Hint>
          Without a quote, the model often misses real premiums by more than 25%. Even one quote
          helps, so turn on “Type quotes” and enter your broker’s.
        </Hint>
      )}
    </>
  );
}
