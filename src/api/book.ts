import { bookDay, type BookDay, type Omission } from '../engine/book/book-day.ts';
import { paidPrice } from '../engine/book/book-lines.ts';
import { bookPosition, bookPositions } from '../engine/book/book-positions.ts';
import { bookValue } from '../engine/book/book-value.ts';
import { type ChangeCauses, changeCauses } from '../engine/book/change-causes.ts';
import { bookOn } from '../engine/book/held-book.ts';
import type { Ledger } from '../engine/book/ledger.ts';
import { type IsoDate, parseIsoDate } from '../engine/calendar/iso-date.ts';
import { parseContractId } from '../engine/contracts/contract.ts';
import {
  dollarsPerUnitOf,
  type Instrument,
  isOption,
  keyOf,
} from '../engine/contracts/instrument.ts';
import { isExpired } from '../engine/contracts/last-days.ts';
import { intrinsicValue } from '../engine/contracts/option.ts';
import type { Position } from '../engine/contracts/position.ts';
import { dollarsPerLot, type Price } from '../engine/contracts/premium.ts';
import { Decimal } from '../engine/decimal.ts';
import type { Market } from '../engine/market/market.ts';
import { doubtOf } from '../engine/market/provenance.ts';
import { unwrap } from '../engine/result.ts';
import type { Mark } from '../engine/valuation/marks.ts';
import { type Scenario, underScenario } from '../engine/valuation/scenario.ts';
import { baseOf, snapshotOf } from '../engine/valuation/snapshot.ts';
import { parseFuturesPrice } from '../files/cells/price.ts';
import {
  asOfArgument,
  marketArgument,
  numberArgument,
  positionsArgument,
  refuse,
  textArgument,
} from './arguments.ts';

export interface BookScenario {
  /** Futures prices by contract, such as `{ ZCH27: '422.25' }`. The others stay where they are. */
  readonly prices?: Readonly<Record<string, string | number | Decimal>>;
  /** The trade date or a later day. From its expiry on, an option is worth its intrinsic value. */
  readonly date?: string;
  /** A factor for every volatility. 1.2 raises them by a fifth. */
  readonly volScale?: number;
}

export interface BookValueRow {
  /**
   * The price at which the position is valued, in the contract's own unit. After expiry, it is the
   * value at expiry.
   */
  readonly mark?: Decimal;
  /** How the mark was found: from futures prices alone, or as a quote, by the model, or at expiry. */
  readonly method?: Mark['method'];
  /**
   * The profit since the row's trade price, including any futures that its exercise left. It is
   * undefined without a trade price.
   */
  readonly profit?: Decimal;
  /**
   * The change in value since `since`. It is undefined unless the commodity has prices on both
   * days.
   */
  readonly change?: Decimal;
  /** Why the row has no figures. A `'later'` row was traded after the date. */
  readonly leftOut?: Omission | 'later';
}

export interface HeldPosition {
  readonly account: string;
  /** Such as `'ZCH27'` or `'ZCH27-ZCK27 call -8'`. */
  readonly instrument: string;
  readonly quantity: number;
  /** The average price of the lots that are still open. Undefined where none has a price. */
  readonly paid?: Decimal;
}

export interface BookValuation {
  /** False where a position is left out, or is marked on prices more than five business days old. */
  readonly complete: boolean;
  /** Realised plus open profit in dollars, of the lots that have prices. Undefined where none has. */
  readonly profit?: Decimal;
  /** The profit on closed and expired lots. A trade closes the oldest lots first. */
  readonly realised: Decimal;
  /** The profit on the lots that are still open. It is undefined if none of them has a price. */
  readonly open?: Decimal;
  /** The change in profit since `since`, for the positions that have prices on both days. */
  readonly change?: Decimal;
  /** The last day before the trade date with prices for the book. */
  readonly since?: string;
  /** The parts of `change`, which add up to it. */
  readonly causes?: ChangeCauses;
  /** One for each position, in the same order. */
  readonly rows: BookValueRow[];
  /** What each account holds on the date, with the futures that expiry has left. */
  readonly held: HeldPosition[];
  /** The instruments that are in no total. An `'expired'` one lacks the settlements of its last day. */
  readonly leftOut: { instrument: string; reason: Omission }[];
}

function pricesArgument(prices: unknown = {}): Scenario['prices'] {
  if (typeof prices !== 'object' || prices === null || prices instanceof Map)
    refuse('scenario.prices', 'an object of prices by contract', prices);
  return new Map(
    Object.entries(prices).map(([id, price]: [string, unknown]) => {
      const name = `scenario.prices.${id}`;
      const contract = unwrap(parseContractId(id), name);
      const text =
        typeof price === 'number' || Decimal.isDecimal(price)
          ? price.toString()
          : textArgument(name, price);
      return [contract, unwrap(parseFuturesPrice(text, contract.commodity), name).value];
    }),
  );
}

function scenarioArgument(scenario: unknown, tradeDate: IsoDate): Scenario {
  if (typeof scenario !== 'object' || scenario === null) refuse('scenario', 'an object', scenario);
  const { prices, date = tradeDate, volScale = 1, ...others } = scenario as BookScenario;
  const [unknown] = Object.keys(others);
  if (unknown) refuse('scenario', 'only prices, date and volScale', unknown);
  const day = unwrap(parseIsoDate(textArgument('scenario.date', date)), 'scenario.date');
  if (day < tradeDate) refuse('scenario.date', `${tradeDate} or later`, day);
  numberArgument('scenario.volScale', volScale, 0);
  return { prices: pricesArgument(prices), date: day, volScale };
}

/** A cabinet price is given in the contract's unit too. */
function inUnits(price: Price, instrument: Instrument): Decimal {
  const dollarsPerUnit = dollarsPerUnitOf(instrument);
  return dollarsPerLot(price, dollarsPerUnit).div(dollarsPerUnit);
}

/**
 * A row is valued as a book of its own, so that its figures include any futures from its exercise.
 */
function rowOf(day: BookDay, position: Position): BookValueRow {
  const { market, date } = baseOf(day.snapshot);
  const { ledgers, expiries, later } = bookOn([position], date, { market });
  if (later.length > 0) return { leftOut: 'later' };
  const { omitted, profit, change } = bookValue(day, bookPositions(ledgers));
  if (omitted[0]) return { leftOut: omitted[0].omission };

  const { instrument, price } = position;
  const figures = { profit: price && profit, change };
  const lot = day.lotOf(instrument);
  if (typeof lot !== 'string')
    return { mark: inUnits(lot.mark.price, instrument), method: lot.mark.method, ...figures };
  const final = expiries.find((expiry) => expiry.instrument === instrument)?.final;
  if (final?.status !== 'settled') return figures;
  const { underlying } = final;
  const mark = isOption(instrument) ? intrinsicValue(instrument, underlying) : underlying;
  return { mark, method: 'expiry', ...figures };
}

function heldIn(ledger: Ledger, date: IsoDate): HeldPosition[] {
  const { account, instrument, quantity } = ledger;
  if (quantity === 0 || isExpired(instrument, date)) return [];
  const paid = paidPrice(bookPosition([ledger]));
  return [
    { account, instrument: keyOf(instrument), quantity, paid: paid && inUnits(paid, instrument) },
  ];
}

/**
 * What a book holds on a date, its realised and open profit, and what has changed since the last
 * earlier day with prices. Expiries happen by themselves, on the market's settlements. An option
 * is marked at the day's quote, else at the model's price. Nothing is ever valued at a sample price.
 *
 * @param positions What `readPositions` returns.
 * @param market What `readMarket` returns.
 * @param date The trade date, such as `'2026-12-21'`.
 * @param scenario Other prices, a later date or scaled volatility, on which to value them instead.
 */
export function valueBook(
  positions: readonly Position[],
  market: Market,
  date: string,
  scenario?: BookScenario,
): BookValuation {
  const rows = positionsArgument(positions);
  const today = snapshotOf({ market: marketArgument(market), date: asOfArgument(date).date });
  const snapshot =
    scenario === undefined ? today : underScenario(today, scenarioArgument(scenario, today.date));
  const { ledgers } = bookOn(rows, today.date, { market });
  const held = bookPositions(ledgers);
  const day = bookDay(snapshot, held);
  const value = bookValue(day, held);
  const { omitted, profit, realised, open, change, provenance } = value;
  return {
    complete: omitted.length === 0 && !doubtOf(provenance, today.date),
    profit,
    realised,
    open,
    change,
    since: day.earlier?.date,
    causes: changeCauses(day, value),
    rows: rows.map((position) => rowOf(day, position)),
    held: ledgers.flatMap((ledger) => heldIn(ledger, today.date)),
    leftOut: omitted.map(({ instrument, omission }) => ({
      instrument: keyOf(instrument),
      reason: omission,
    })),
  };
}
