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
    return `This one is the middle of a smile that passes through ${quotes}.`;
  if (!model.fitted) return `This one is the volatility at the money, read from ${quotes}.`;
  const fit = `This one is fitted to ${quotes}. Each strike’s own volatility is then adjusted so that the chain passes through the quotes.`;
  return day === date
    ? fit
    : `${fit} Since that day it has moved with the square root of the starting volatility below.`;
}

function originOf(pricing: SeriesPricing): string {
  switch (pricing.model.source) {
    case 'entered':
      return 'This one was entered, by you or in a link, and wins over any quotes. Clear the field to go back.';
    case 'linked':
      return 'This one came in a link, with the volatility that its sender had at each strike.';
    case 'quotes':
      return fromQuotes(pricing);
    case 'starting':
      return pricing.carry
        ? 'This one is a starting value, not a market quote. It comes from how spreads have moved since 1995.'
        : 'This one is a starting value from past years, not a market quote.';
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
          Real premiums are often more than a quarter away from a starting value’s. One quote is
          worth more than any default: click a strike to type your broker’s.
        </Hint>
      )}
    </>
  );
}
