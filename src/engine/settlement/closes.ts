import type { IsoDate } from '../calendar/iso-date.ts';
import type { Contract } from '../contracts/contract.ts';
import type { StandardOption } from '../contracts/instrument.ts';
import { lastTradingDay } from '../contracts/last-days.ts';
import type { Series } from '../contracts/series.ts';
import type { Decimal } from '../decimal.ts';
import { ownPriceOn } from '../market/market.ts';
import type { SourcedPrice } from '../market/provenance.ts';
import type { Snapshot } from '../valuation/snapshot.ts';

export interface Close extends SourcedPrice {
  /** A `settled` price is that day's own. The `latest` is the trade date's, standing in for it. */
  readonly kind: 'supposed' | 'settled' | 'latest';
}

export type CloseOf = (contract: Contract, date: IsoDate) => Close | undefined;

/** A series of spread options, or a standard option. */
export type Expiring = Series | StandardOption;

export const expiryDateOf = (expiring: Expiring): IsoDate =>
  'expiry' in expiring ? expiring.expiry : lastTradingDay(expiring);

/** The futures whose settlements decide it. */
export const legsOf = (expiring: Expiring): Contract[] =>
  'expiry' in expiring ? [expiring.first, expiring.second] : [expiring.contract];

/**
 * The prices on which the options of one expiry settle: what the user supposes, else that day's
 * own settlement. The trade date's prices stand in for an expiry that is still to come, unless
 * that would put them beside real settlements of the same commodity or series.
 */
export function closesFor(
  snapshot: Snapshot,
  expiring: readonly [Expiring, ...Expiring[]],
  supposed: (contract: Contract, date: IsoDate) => Decimal | undefined,
): CloseOf {
  const expiry = expiryDateOf(expiring[0]);
  const settled = (contract: Contract, date: IsoDate) =>
    ownPriceOn(snapshot.market, contract, date);
  const settledCommodities = new Set(
    expiring
      .map(legsOf)
      .filter((legs) => legs.some((leg) => settled(leg, expiry)))
      .flatMap((legs) => legs.map(({ commodity }) => commodity)),
  );

  return (contract, date) => {
    const price = supposed(contract, date);
    if (price) return { price, date, source: 'supposed', kind: 'supposed' };
    const real = settled(contract, date);
    if (real) return { ...real, kind: 'settled' };
    const standsIn =
      date === expiry && expiry >= snapshot.date && !settledCommodities.has(contract.commodity);
    return standsIn ? { ...snapshot.priceOf(contract), kind: 'latest' } : undefined;
  };
}
