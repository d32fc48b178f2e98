// One account's trades in one instrument. A trade closes the oldest open lots first.

import { dollarsPerUnitOf, type Instrument } from '../contracts/instrument.ts';
import type { Position } from '../contracts/position.ts';
import { dollarsPerLot } from '../contracts/premium.ts';
import type { Decimal } from '../decimal.ts';
import type { BookEntry } from './book-entry.ts';

/** A trade as it is booked: a row, one leg of a row's futures spread, or the result of an expiry. */
export interface Trade extends Position {
  /** The row that it comes from. A trade without one was made by an expiry, after that day's close. */
  readonly entry?: BookEntry;
}

export interface BookedTrade extends Trade {
  /** The dollars made on the lots that it closed, counting only those with both prices known. */
  readonly realised?: Decimal;
}

export class Ledger {
  readonly account: string;
  readonly instrument: Instrument;
  /** In the order in which they were booked. */
  readonly trades: BookedTrade[] = [];
  /** The net lots that are open. */
  quantity = 0;
  /** Lots that were closed with no price for their opening or their closing. */
  closedWithoutPrice = 0;
  /** All on one side, the oldest first. */
  readonly #lots: Trade[] = [];
  /**
   * Undated rows that are opposite to an open lot, where only one of the two has a price. Matching
   * them would lose the profit of the priced one, so both stay open until a dated trade is booked.
   */
  readonly #unmatched: Trade[] = [];

  constructor(account: string, instrument: Instrument) {
    this.account = account;
    this.instrument = instrument;
  }

  /** What is left of each trade that is still open. */
  get openLots(): readonly Trade[] {
    return this.#unmatched.length > 0 ? [...this.#lots, ...this.#unmatched] : this.#lots;
  }

  book(trade: Trade): BookedTrade {
    if (trade.traded) this.matchAll();
    const booked = { ...trade, realised: this.#match(trade, !!trade.traded) };
    this.trades.push(booked);
    this.quantity += trade.quantity;
    return booked;
  }

  /** Closes lots with the unmatched rows. This realises no profit, because one side has no price. */
  matchAll(): void {
    for (const row of this.#unmatched.splice(0)) this.#match(row, true);
  }

  /** Closes what it can, opens the rest, and returns the profit that was realised. */
  #match(trade: Trade, closesAnyLot: boolean): Decimal | undefined {
    const perUnit = dollarsPerUnitOf(this.instrument);
    let left = trade.quantity;
    let realised: Decimal | undefined;
    for (let lot = this.#lots[0]; lot && lot.quantity * left < 0; lot = this.#lots[0]) {
      if (!closesAnyLot && !lot.price !== !trade.price) {
        this.#unmatched.push({ ...trade, quantity: left });
        return realised;
      }
      const closed = Math.sign(lot.quantity) * Math.min(Math.abs(lot.quantity), Math.abs(left));
      if (lot.price && trade.price) {
        const perLot = dollarsPerLot(trade.price, perUnit).minus(dollarsPerLot(lot.price, perUnit));
        realised = perLot.times(closed).plus(realised ?? 0);
      } else {
        this.closedWithoutPrice += Math.abs(closed);
      }
      left += closed;
      if (closed === lot.quantity) this.#lots.shift();
      else this.#lots[0] = { ...lot, quantity: lot.quantity - closed };
    }
    if (left !== 0) this.#lots.push(left === trade.quantity ? trade : { ...trade, quantity: left });
    return realised;
  }
}
