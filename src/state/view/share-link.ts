import { LEGS } from '../../engine/contracts/series.ts';
import type { SeriesPricing } from '../../engine/pricing/series-pricing.ts';
import type { Terms } from '../derived/terms.ts';
import { writeLink } from './link.ts';
import type { View } from './view.ts';

/**
 * A link that shows the same figures in a browser with other data and other settings: it spells
 * out what the address leaves to those, and drops what would tell of the book.
 */
export function shareLink(
  view: View,
  { legs, pricer: { model } }: SeriesPricing,
  terms: Terms,
): string {
  const hasSmile = model.smile.length > 0 && model.kind !== 'two-leg';
  const ofBook = view.subject === 'book';
  return writeLink({
    ...view,
    ...terms,
    pinned: new Map([...view.pinned, ...LEGS.map((leg) => [view.series[leg], legs[leg]] as const)]),
    model: {
      twoLeg: model.kind === 'two-leg',
      vol: hasSmile || model.kind === 'two-leg' ? undefined : model.vol,
      smile: hasSmile ? model.smile : undefined,
      legs: model.kind === 'normal' ? view.model.legs : model.legs,
    },
    ...(ofBook && { subject: undefined, expiry: undefined, closes: new Map(), marks: new Map() }),
  });
}
