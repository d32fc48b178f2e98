import type { IsoDate } from '../calendar/iso-date.ts';
import { isOption } from '../contracts/instrument.ts';
import { lastTradingDay } from '../contracts/last-days.ts';
import { lotsToSettle, type ToSettle } from '../settlement/settling.ts';
import { type BookPosition, realisedIn } from './book-positions.ts';
import { expiresSoon } from './expiring-soon.ts';
import type { HeldBook } from './held-book.ts';

/** The days on which the book's open options expire, and the past expiries at which it held options. */
export function expiryDays({ ledgers, expiries }: HeldBook): IsoDate[] {
  const held = [...ledgers.filter(({ quantity }) => quantity !== 0), ...expiries];
  const options = [...new Set(held.map(({ instrument }) => instrument))].filter(isOption);
  return [...new Set(options.map(lastTradingDay))].sort();
}

/** The next expiry or, where none is to come, the latest. */
export const usualExpiry = (days: readonly IsoDate[], today: IsoDate): IsoDate | undefined =>
  days.find((day) => day >= today) ?? days.at(-1);

export const holdsExpiringOption = (positions: readonly BookPosition[], today: IsoDate): boolean =>
  positions.some(
    ({ instrument, openLots }) => openLots.length > 0 && expiresSoon(instrument, today),
  );

/** @param held The book on the expiry day or, for an expiry that is still to come, on the trade date. */
export const bookToSettle = (
  held: HeldBook,
  expiry: IsoDate,
  allowsSample: boolean,
): ToSettle | undefined =>
  lotsToSettle(held.openLots, expiry, { realised: realisedIn(held.ledgers), allowsSample });
