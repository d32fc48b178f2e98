// Works out what a book's rows hold on a date. Every screen and the library use this. Expiries are
// worked out each time and never stored, so correcting a settlement corrects them.

import type { IsoDate } from '../calendar/iso-date.ts';
import { getOrAdd, groupBy, memoize, memoizeWeakly } from '../collections.ts';
import { contractsOf, futuresOf, type Instrument, keyOfShared } from '../contracts/instrument.ts';
import { lastDayHeld } from '../contracts/last-days.ts';
import { isCabinet } from '../contracts/premium.ts';
import { isRatio } from '../contracts/products.ts';
import { type Market, priceOn } from '../market/market.ts';
import type { BookEntry } from './book-entry.ts';
import { type ExpiryTrades, expiryTrades } from './expiry-trades.ts';
import { type ExpiryInputs, type FinalPrices, finalPrices } from './final-prices.ts';
import { type BookedTrade, Ledger, type Trade } from './ledger.ts';

/** A position that was open on its last day. */
export interface Expired {
  readonly account: string;
  readonly instrument: Instrument;
  readonly quantity: number;
  readonly final: FinalPrices;
}

/** An expiry that has been booked. */
export interface ExpiryEvent extends Expired {
  readonly fate: ExpiryTrades['fate'];
  readonly closing: BookedTrade;
  readonly futures: readonly BookedTrade[];
}

/** An expiry that cannot be booked: its settlements are missing, or it may be in the book already. */
export interface Undecided extends Expired {
  /** The undated futures that may already include its exercise. */
  readonly suspects: readonly BookEntry[];
}

export interface HeldBook {
  readonly date: IsoDate;
  readonly ledgers: readonly Ledger[];
  /** The open lots of every ledger. Those of an undecided expiry are still among them. */
  readonly openLots: readonly Trade[];
  readonly expiries: readonly ExpiryEvent[];
  readonly undecided: readonly Undecided[];
  /** The rows that were traded after the date, and so do not count yet. */
  readonly later: readonly BookEntry[];
}

const lastDayOf = memoizeWeakly(lastDayHeld);

/** A row's day, no later than its instrument's last day. Some brokers date a lapse on the next morning. */
function dayOf({ traded, instrument }: BookEntry): IsoDate | undefined {
  return traded && (traded < lastDayOf(instrument) ? traded : lastDayOf(instrument));
}

class Ledgers {
  readonly #byAccount = new Map<string, Map<string, Ledger>>();
  readonly all: Ledger[] = [];

  find({ account, instrument }: Trade): Ledger | undefined {
    return this.#byAccount.get(account)?.get(keyOfShared(instrument));
  }

  book(trade: Trade): BookedTrade {
    const { account, instrument } = trade;
    const own = getOrAdd(this.#byAccount, account, () => new Map<string, Ledger>());
    const ledger = getOrAdd(own, keyOfShared(instrument), () => {
      const created = new Ledger(account, instrument);
      this.all.push(created);
      return created;
    });
    return ledger.book(trade);
  }
}

/**
 * A futures spread is booked as its legs: the first at that day's price, and the second at that
 * price less the spread. It first closes any lots that are held as one line.
 */
function tradesOf(entry: BookEntry, ledgers: Ledgers, market: Market): Trade[] {
  const { account, instrument, quantity, price, delta } = entry;
  const traded = dayOf(entry);
  const trade = { account, instrument, quantity, price, delta, traded, entry };
  if (instrument.kind !== 'futures-spread' || !traded || !price || isCabinet(price)) return [trade];
  const { first, second, product } = instrument.series;
  const firstPrice = priceOn(market, first, traded);
  if (!firstPrice || isRatio(product)) return [trade];

  const inOneLine = ledgers.find(trade)?.quantity ?? 0;
  const closable = inOneLine * quantity < 0 ? Math.min(Math.abs(inOneLine), Math.abs(quantity)) : 0;
  const closing = Math.sign(quantity) * closable;
  const rest = quantity - closing;
  return [
    { ...trade, quantity: closing },
    { ...trade, instrument: futuresOf(first), quantity: rest, price: firstPrice },
    { ...trade, instrument: futuresOf(second), quantity: -rest, price: firstPrice.minus(price) },
  ].filter((part) => part.quantity !== 0);
}

/** The last days of the rows' instruments, and of the futures that they can leave. */
function lastDaysOf(rows: readonly BookEntry[]): Set<IsoDate> {
  const instruments = [...new Set(rows.map(({ instrument }) => instrument))];
  return new Set(
    instruments.flatMap((each) => [each, ...contractsOf(each).map(futuresOf)]).map(lastDayOf),
  );
}

/** A statement that came after an expiry may already show the futures which that expiry left. */
function suspectsAmong(undated: readonly BookEntry[]): (expired: Expired) => BookEntry[] {
  const futures = undated.filter(
    ({ instrument }) =>
      instrument.kind === 'futures-spread' || (instrument.kind === 'futures' && !instrument.mini),
  );
  const byAccount = groupBy(futures, ({ account }) => account);
  return ({ account, instrument: option, final }) =>
    (byAccount.get(account) ?? []).filter(
      ({ instrument, entered }) =>
        (entered === 'unknown' || (!!entered && entered > final.date)) &&
        contractsOf(instrument).some((month) => contractsOf(option).includes(month)),
    );
}

/** What a book holds at the close of `date`, before that evening's exercise. */
export function bookOn(rows: readonly BookEntry[], date: IsoDate, inputs: ExpiryInputs): HeldBook {
  const byDay = groupBy(rows, dayOf);
  const undated = byDay.get(undefined) ?? [];
  const lastDays = lastDaysOf(rows);
  const suspectsOf = suspectsAmong(undated);
  const finalOf = memoize((instrument: Instrument) => finalPrices(instrument, date, inputs));
  const ledgers = new Ledgers();
  const expiries: ExpiryEvent[] = [];
  const undecided: Undecided[] = [];

  function enter(entries: readonly BookEntry[] = []): void {
    for (const entry of entries)
      for (const trade of tradesOf(entry, ledgers, inputs.market)) ledgers.book(trade);
  }

  function expire({ account, instrument, quantity }: Ledger): void {
    const final = finalOf(instrument);
    const expired = { account, instrument, quantity, final };
    const trades = final.status === 'settled' && expiryTrades(expired, final, final.date);
    const suspects = trades && trades.futures.length > 0 ? suspectsOf(expired) : [];
    if (!trades || suspects.length > 0) {
      undecided.push({ ...expired, suspects });
      return;
    }
    const closing = ledgers.book(trades.closing);
    const futures = trades.futures.map((trade) => ledgers.book(trade));
    expiries.push({ ...expired, fate: trades.fate, closing, futures });
  }

  enter(undated);
  const days = [...new Set([...byDay.keys(), ...lastDays])].filter((day) => day !== undefined);
  for (const day of days.filter((each) => each <= date).sort()) {
    enter(byDay.get(day));
    if (day === date || !lastDays.has(day)) continue;
    const ending = ledgers.all.filter(({ instrument }) => lastDayOf(instrument) === day);
    for (const ledger of ending) {
      if (ledger.quantity === 0) ledger.matchAll();
      else expire(ledger);
    }
  }

  return {
    date,
    ledgers: ledgers.all,
    openLots: ledgers.all.flatMap((ledger) => ledger.openLots),
    expiries,
    undecided,
    later: days.filter((day) => day > date).flatMap((day) => byDay.get(day) ?? []),
  };
}
