import { bookDay, type BookDay, type Omission } from '../engine/book/book-day.ts';
import { bookValue, valuePosition } from '../engine/book/book-value.ts';
import { type ChangeCauses, changeCauses } from '../engine/book/change-causes.ts';
import { netPosition, netPositions } from '../engine/valuation/net-positions.ts';
import { type IsoDate, parseIsoDate } from '../engine/calendar/iso-date.ts';
import { parseContractId } from '../engine/contracts/contract.ts';
import { dollarsPerUnitOf, keyOf } from '../engine/contracts/instrument.ts';
import type { Position } from '../engine/contracts/position.ts';
import { Decimal } from '../engine/decimal.ts';
import type { Market } from '../engine/market/market.ts';
import { doubtOf } from '../engine/market/provenance.ts';
import { unwrap } from '../engine/result.ts';
import type { Mark } from '../engine/valuation/marks.ts';
import { type Scenario, under } from '../engine/valuation/scenario.ts';
import { snapshotOf } from '../engine/valuation/snapshot.ts';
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
  /** What every volatility is multiplied by. */
  readonly volScale?: number;
}

export interface BookValueRow {
  /** In the contract's own unit. */
  readonly mark?: Decimal;
  /** How the mark was found: from futures prices alone, or as a quote, by the model, or at expiry. */
  readonly method?: Mark['method'];
  /** Undefined without a paid price. */
  readonly profit?: Decimal;
  /** Undefined unless the commodity has prices on both days. */
  readonly change?: Decimal;
  /** Why the row has no figures. */
  readonly leftOut?: Omission;
}

export interface BookValuation {
  /** False where a position is left out, or is marked on prices more than five business days old. */
  readonly complete: boolean;
  /** Open profit in dollars, over the rows that have one. Undefined where none has. */
  readonly profit?: Decimal;
  /** In dollars from `since`, over the rows that have one. Undefined where none has. */
  readonly change?: Decimal;
  /** The last day before the trade date with prices for the book. */
  readonly since?: string;
  /** The parts of `change`, which add up to it. */
  readonly causes?: ChangeCauses;
  /** One for each position, in the same order. */
  readonly rows: BookValueRow[];
  /** The instruments that are in no total. */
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

function rowOf(day: BookDay, position: Position): BookValueRow {
  const valued = valuePosition(day, netPosition([position]));
  if ('omission' in valued) return { leftOut: valued.omission };
  const { lot, profit, change } = valued;
  const mark = lot.dollars.div(dollarsPerUnitOf(position.instrument));
  return { mark, method: lot.mark.method, profit, change };
}

/**
 * What positions are worth, and what has changed since the last earlier day with prices. An option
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
  const nets = netPositions(positionsArgument(positions));
  const today = snapshotOf({ market: marketArgument(market), date: asOfArgument(date).date });
  const snapshot =
    scenario === undefined ? today : under(today, scenarioArgument(scenario, today.date));
  const day = bookDay(snapshot, nets);
  const { valued, omitted, profit, change, provenance } = bookValue(day, nets);
  return {
    complete: omitted.length === 0 && !doubtOf(provenance, today.date),
    profit,
    change,
    since: day.earlier?.date,
    causes: changeCauses(day, valued),
    rows: positions.map((position) => rowOf(day, position)),
    leftOut: omitted.map(({ instrument, omission }) => ({
      instrument: keyOf(instrument),
      reason: omission,
    })),
  };
}
