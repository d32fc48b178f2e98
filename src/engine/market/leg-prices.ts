import type { IsoDate } from '../calendar/iso-date.ts';
import type { Contract } from '../contracts/contract.ts';
import type { Series } from '../contracts/series.ts';
import type { Pair } from '../contracts/underlying.ts';
import type { Decimal } from '../decimal.ts';
import { datesThrough, type Market, priceOn } from './market.ts';
import { samplePrice } from './sample.ts';

export interface SourcedPrice {
  readonly price: Decimal;
  readonly source: 'typed' | 'linked' | 'imported' | 'sample';
  /** Before the trade date if the price is stale. */
  readonly date: IsoDate;
}

/** Everywhere that a futures price can come from on a trade date. */
export interface PriceSources {
  readonly market: Market;
  readonly date: IsoDate;
  /** Typed, or carried by a link. They win over the market's. */
  readonly pinned: ReadonlyMap<Contract, SourcedPrice>;
}

function importedOn(market: Market, contract: Contract, date?: IsoDate): SourcedPrice | undefined {
  const price = date && priceOn(market, contract, date);
  return date && price && { price, source: 'imported', date };
}

/** The pinned price, else the latest imported settlement, else the sample. */
export function contractPrice(
  { market, date, pinned }: PriceSources,
  contract: Contract,
): SourcedPrice {
  return (
    pinned.get(contract) ??
    importedOn(market, contract, datesThrough(market, contract, date).at(-1)) ?? {
      price: samplePrice(contract, date),
      source: 'sample',
      date,
    }
  );
}

/** Imported legs come from one day where they can, since a spread across two days is noise. */
export function legPrices(sources: PriceSources, series: Series): Pair<SourcedPrice> {
  const { market, date } = sources;
  const first = contractPrice(sources, series.first);
  const second = contractPrice(sources, series.second);
  if (first.source !== 'imported' || second.source !== 'imported') return { first, second };

  const shared = datesThrough(market, series.first, date).findLast((day) =>
    priceOn(market, series.second, day),
  );
  return {
    first: importedOn(market, series.first, shared) ?? first,
    second: importedOn(market, series.second, shared) ?? second,
  };
}

export const pricesOf = ({ first, second }: Pair<SourcedPrice>): Pair<Decimal> => ({
  first: first.price,
  second: second.price,
});

export type Provenance = 'sample' | 'mixed' | 'own';

/** Whether a pair is made up, the user's own, or one of each. */
export function provenanceOf({ first, second }: Pair<SourcedPrice>): Provenance {
  if (first.source === 'sample' && second.source === 'sample') return 'sample';
  return first.source === 'sample' || second.source === 'sample' ? 'mixed' : 'own';
}
