import { formatDate } from '../calendar/date-names.ts';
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
  /** `settled` is a real settlement of that day. `latest` is the trade date's price, used in its place. */
  readonly kind: 'supposed' | 'settled' | 'latest';
}

/** Says what kind of price a close is. */
export function closeWords(close: Close | undefined): string {
  if (!close) return 'Needs a price';
  if (close.kind === 'supposed') return 'What-if';
  if (close.kind === 'settled') return close.source === 'typed' ? 'Typed' : 'Settlement';
  if (close.source === 'sample') return 'Sample price';
  return `${close.source === 'estimated' ? 'Estimated from' : 'Latest,'} ${formatDate(close.date)}`;
}

export type CloseOf = (contract: Contract, date: IsoDate) => Close | undefined;

/** A series of spread options, or a standard option. */
export type Expiring = Series | StandardOption;

export const expiryDateOf = (expiring: Expiring): IsoDate =>
  'expiry' in expiring ? expiring.expiry : lastTradingDay(expiring);

/** The futures on whose settlements the options settle. */
export const legsOf = (expiring: Expiring): Contract[] =>
  'expiry' in expiring ? [expiring.first, expiring.second] : [expiring.contract];

/**
 * The prices on which the options of one expiry settle. A price that the user supposes comes first,
 * and then that day's real settlement. For an expiry that is still to come, the trade date's price
 * is used instead, but never together with real settlements of the same commodity or series.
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
