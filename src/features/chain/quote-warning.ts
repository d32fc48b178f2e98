import { underlyingName } from '../../engine/contracts/underlying.ts';
import { usesSample } from '../../engine/market/provenance.ts';
import { spreadProvenance } from '../../engine/market/typed-spread.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';

/** A quote implies a volatility only together with its own day's spread. This says when that is missing. */
export function quoteWarning({ series, legs, date }: SeriesPricing): string | undefined {
  const provenance = spreadProvenance(series, legs);
  if (!usesSample(provenance) && provenance.oldest === date) return undefined;
  const name = underlyingName(series.product).toLowerCase();
  const estimate = provenance.sources.has('estimated') ? 'an estimate' : 'from an earlier day';
  return `The ${name} above is ${usesSample(provenance) ? 'a sample' : estimate}. Type this day’s ${name} too, or your quotes will imply the wrong volatility.`;
}
