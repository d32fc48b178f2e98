import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import type { Instrument } from '../../engine/contracts/instrument.ts';
import { marketOf, type MarketRow } from '../../engine/market/market.ts';
import { TYPED } from '../../sources/typed/source.ts';
import { addPrices, removePrices } from './edit-prices.ts';
import { packDays, packMarket } from './packed-market.ts';

/** Returns what undoes it. */
export const saveTyped = (rows: readonly MarketRow[]): (() => void) =>
  addPrices({ [TYPED.id]: packMarket(marketOf(rows)) });

/** Returns a function that puts them back. */
export const removeTyped = (
  days: readonly { instrument: Instrument; date: IsoDate }[],
): (() => void) => removePrices(TYPED.id, packDays(days));
