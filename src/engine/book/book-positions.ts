import type { IsoDate } from '../calendar/iso-date.ts';
import { groupBy } from '../collections.ts';
import { keyOfShared } from '../contracts/instrument.ts';
import { isExpired } from '../contracts/last-days.ts';
import { type Decimal, sum } from '../decimal.ts';
import { type NetPosition, netPosition } from '../valuation/net-positions.ts';
import type { BookedTrade, Ledger, Trade } from './ledger.ts';

/** One instrument over some accounts. Its lots and its cost are those that are still open. */
export interface BookPosition extends NetPosition {
  readonly openLots: readonly Trade[];
  readonly trades: readonly BookedTrade[];
  /** There is none until lots with a price have been closed at a price. */
  readonly realised?: Decimal;
  readonly closedWithoutPrice: number;
}

/** The ledgers must all be of one instrument. */
export function bookPosition(ledgers: readonly [Ledger, ...Ledger[]]): BookPosition {
  const openLots = ledgers.flatMap((ledger) => ledger.openLots);
  const trades = ledgers.flatMap((ledger) => ledger.trades);
  const realised = trades.flatMap((trade) => trade.realised ?? []);
  return {
    ...netPosition(ledgers[0].instrument, openLots),
    openLots,
    trades,
    realised: realised.length > 0 ? sum(realised) : undefined,
    closedWithoutPrice: ledgers.reduce((lots, ledger) => lots + ledger.closedWithoutPrice, 0),
  };
}

/** Every instrument that has been traded, so that each is valued once however many rows it has. */
export const bookPositions = (ledgers: readonly Ledger[]): BookPosition[] =>
  [...groupBy(ledgers, ({ instrument }) => keyOfShared(instrument)).values()].map(bookPosition);

export const isOpen = ({ openLots }: BookPosition): boolean => openLots.length > 0;

/** How many positions are held on a date, counting each account's separately. */
export const openCount = (ledgers: readonly Ledger[], date: IsoDate): number =>
  ledgers.filter(({ quantity, instrument }) => quantity !== 0 && !isExpired(instrument, date))
    .length;

/** The profit that the ledgers have realised together. */
export const realisedIn = (ledgers: readonly Ledger[]): Decimal =>
  sum(ledgers.flatMap(({ trades }) => trades.flatMap(({ realised }) => realised ?? [])));
