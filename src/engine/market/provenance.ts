import { addBusinessDays } from '../calendar/business-days.ts';
import type { IsoDate } from '../calendar/iso-date.ts';
import { memoize } from '../collections.ts';
import type { Series } from '../contracts/series.ts';
import type { Pair } from '../contracts/underlying.ts';
import type { Decimal } from '../decimal.ts';

/** A `linked` price came in a link, and a `supposed` one is a scenario's. */
export type PriceSource = 'typed' | 'linked' | 'imported' | 'estimated' | 'sample' | 'supposed';

export interface SourcedPrice {
  readonly price: Decimal;
  readonly source: PriceSource;
  /** Which of the app's sources an imported price is from. */
  readonly sourceId?: string;
  /** The day of the price. For an estimate, it is the day of the last real price behind it. */
  readonly date: IsoDate;
  /** The typed spread that sets this price from another contract's. */
  readonly typedSpread?: { readonly series: Series; readonly date: IsoDate };
}

/** The sources of the prices behind a figure. A total carries the provenance of all its parts. */
export interface Provenance {
  readonly sources: ReadonlySet<PriceSource | 'model'>;
  /** The date of its oldest price. There is none where it needs no price. */
  readonly oldest?: IsoDate;
}

/** Why a figure cannot be relied on. */
export type Doubt =
  { readonly kind: 'sample' } | { readonly kind: 'stale'; readonly date: IsoDate };

export const NO_PRICES: Provenance = { sources: new Set() };
export const BY_MODEL: Provenance = { sources: new Set(['model']) };

const FRESH_BUSINESS_DAYS = 5;

export const pricesOf = ({ first, second }: Pair<SourcedPrice>): Pair<Decimal> => ({
  first: first.price,
  second: second.price,
});

export function combined(parts: Iterable<Provenance>): Provenance {
  const sources = new Set<PriceSource | 'model'>();
  let oldest: IsoDate | undefined;
  for (const part of parts) {
    for (const source of part.sources) sources.add(source);
    if (part.oldest && (!oldest || part.oldest < oldest)) oldest = part.oldest;
  }
  return { sources, oldest };
}

export const provenanceOf = (...prices: readonly Omit<SourcedPrice, 'price'>[]): Provenance =>
  combined(prices.map(({ source, date }) => ({ sources: new Set([source]), oldest: date })));

export const usesSample = ({ sources }: Provenance): boolean => sources.has('sample');

export const isAllSample = (provenance: Provenance): boolean =>
  usesSample(provenance) && provenance.sources.size === 1;

const oldestFresh = memoize((date: IsoDate) => addBusinessDays(date, -FRESH_BUSINESS_DAYS));

export function doubtOf(provenance: Provenance, tradeDate: IsoDate): Doubt | undefined {
  if (usesSample(provenance)) return { kind: 'sample' };
  const { oldest } = provenance;
  return oldest && oldest < oldestFresh(tradeDate) ? { kind: 'stale', date: oldest } : undefined;
}
