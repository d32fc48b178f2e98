import type { IsoDate } from '../calendar/iso-date.ts';
import type { Contract } from '../contracts/contract.ts';
import type { Decimal } from '../decimal.ts';
import { importedPriceOn, type Market, ownPriceOn } from '../market/market.ts';

/** A price that the user has typed, and has said is that day's settlement. */
export interface ConfirmedSettlement {
  readonly contract: Contract;
  readonly date: IsoDate;
  readonly price: Decimal;
  /** The source's settlement at the time, where the user was correcting one. */
  readonly replaces?: Decimal;
}

export function typedPriceOn(
  market: Market,
  contract: Contract,
  date: IsoDate,
): Decimal | undefined {
  const own = ownPriceOn(market, contract, date);
  return own?.source === 'typed' ? own.price : undefined;
}

const isSame = (a?: Decimal, b?: Decimal): boolean => (a && b ? a.eq(b) : a === b);

/**
 * The price that decides an expiry: the user's confirmed price, or else a source's settlement. A
 * confirmation stops counting when another price is typed for that day, or the source's settlement changes.
 */
export function settlementFor(
  market: Market,
  confirmations: readonly ConfirmedSettlement[],
  contract: Contract,
  date: IsoDate,
): Decimal | undefined {
  const fromSource = importedPriceOn(market, contract, date);
  const confirmed = confirmations.find((each) => each.contract === contract && each.date === date);
  if (!confirmed || !isSame(confirmed.replaces, fromSource)) return fromSource;
  const typed = typedPriceOn(market, contract, date);
  return !typed || typed.eq(confirmed.price) ? confirmed.price : fromSource;
}
