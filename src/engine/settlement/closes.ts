import type { IsoDate } from '../calendar/iso-date.ts';
import type { Contract } from '../contracts/contract.ts';
import { LEGS, type Series } from '../contracts/series.ts';
import { Decimal } from '../decimal.ts';
import { legPrices, type PriceSources, type SourcedPrice } from '../market/leg-prices.ts';
import { priceOn } from '../market/market.ts';

export interface Close {
  readonly price: Decimal;
  /** `latest` stands in for an expiry that is not in the data. */
  readonly kind: 'supposed' | 'settled' | 'latest';
  readonly from?: SourcedPrice;
}

export type CloseOf = (contract: Contract, date: IsoDate) => Close | undefined;

/**
 * The prices on which some series of one expiry settle: what the user supposes, else the real
 * settlement. The latest prices stand in on expiry day, unless that would pair them with real ones.
 */
export function closesFor(
  series: readonly Series[],
  sources: PriceSources,
  supposed: (contract: Contract, date: IsoDate) => Decimal | undefined,
): CloseOf {
  const known = (contract: Contract, date: IsoDate): SourcedPrice | undefined => {
    const pinned = sources.pinned.get(contract);
    const price = priceOn(sources.market, contract, date);
    return pinned?.date === date && pinned.source !== 'sample'
      ? pinned
      : price && { price, date, source: 'imported' };
  };
  const latest = new Map(
    series
      .filter((one) => LEGS.every((leg) => !known(one[leg], one.expiry)))
      .flatMap((one) => LEGS.map((leg) => [one[leg], legPrices(sources, one)[leg]] as const)),
  );

  return (contract, date) => {
    const price = supposed(contract, date);
    if (price) return { price, kind: 'supposed' };
    const real = known(contract, date);
    if (real) return { price: real.price, kind: 'settled', from: real };
    const from = date === series[0]?.expiry ? latest.get(contract) : undefined;
    return from && { price: from.price, kind: 'latest', from };
  };
}
