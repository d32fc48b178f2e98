import { addBusinessDays } from '../../engine/calendar/business-days.ts';
import { formatDate } from '../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { FIRST_PRICE_DATE, TRADE_DATES } from '../../engine/calendar/trade-date.ts';
import { byText, groupBy, memoizeWeakly } from '../../engine/collections.ts';
import { type Instrument, keyOfShared, symbolOf } from '../../engine/contracts/instrument.ts';
import { lastTradingDay } from '../../engine/contracts/last-days.ts';
import type { Position } from '../../engine/contracts/position.ts';
import { andThen, fail, ok, type Result } from '../../engine/result.ts';
import { parseDate } from '../cells/date.ts';
import { quoted } from '../cells/text.ts';
import { chicagoTimeOf, SESSION } from '../cells/time-of-day.ts';

/** When a trade was made. */
export interface TradeTime {
  readonly date: IsoDate;
  /** Puts one day's trades in order: minutes from the midnight that starts the trade date. */
  readonly minutes?: number;
}

/** A trade in the evening belongs to the session that ends on the next business day. */
export const parseTradeTime = (text: string, dayFirst?: boolean): Result<TradeTime> =>
  andThen(parseDate(text, dayFirst), (date): Result<TradeTime> => {
    if (date <= FIRST_PRICE_DATE || date >= TRADE_DATES.last)
      return fail(`${quoted(text)} is not between 2008 and 2099.`);
    const time = chicagoTimeOf(text, dayFirst);
    return time && time.minutes >= SESSION.earliestOpen
      ? ok({ date: addBusinessDays(time.date, 1), minutes: time.minutes - 24 * 60 })
      : ok(time ?? { date });
  });

const lastDayOf = memoizeWeakly(lastTradingDay);

export function checkTradedInTime(instrument: Instrument, traded: IsoDate): Result<IsoDate> {
  const last = lastDayOf(instrument);
  return traded <= last
    ? ok(traded)
    : fail(
        `${symbolOf(instrument)} last traded on ${formatDate(last)}, before ${formatDate(traded)}. Check the date and the contract’s year.`,
      );
}

export const keyOfHolding = ({ account, instrument }: Position): string =>
  `${keyOfShared(instrument)}\n${account}`;

/** Nets the trades into one position for each account and instrument that is still open. */
export const netted = (trades: readonly Position[]): Position[] =>
  [...groupBy(trades, keyOfHolding).values()].flatMap(([first, ...rest]) => {
    const quantity = rest.reduce((sum, trade) => sum + trade.quantity, first.quantity);
    return quantity !== 0 ? [{ ...first, quantity }] : [];
  });

const byTime = (a?: TradeTime, b?: TradeTime): number =>
  byText(a?.date ?? '', b?.date ?? '') || (a?.minutes ?? 0) - (b?.minutes ?? 0);

/**
 * A trade closes the oldest lots first, so the order of one day's fills matters. Brokers often list
 * the newest first, and fills with the same stamp are then reversed too.
 */
export function oldestFirst<Fill extends { readonly time?: TradeTime }>(
  fills: readonly Fill[],
): Fill[] {
  const isNewestFirst = byTime(fills[0]?.time, fills.at(-1)?.time) > 0;
  return (isNewestFirst ? fills.toReversed() : fills).toSorted((a, b) => byTime(a.time, b.time));
}
