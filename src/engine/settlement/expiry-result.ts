import type { NetPosition } from '../valuation/net-positions.ts';
import type { Contract } from '../contracts/contract.ts';
import {
  type AnyOption,
  contractsOf,
  dollarsPerUnitOf,
  type Instrument,
  isOption,
} from '../contracts/instrument.ts';
import { isExpired, lastTradingDay } from '../contracts/last-days.ts';
import { intrinsicValue } from '../contracts/option.ts';
import { dollarsPerLot } from '../contracts/premium.ts';
import { type Decimal, sum, unsignedZero, ZERO } from '../decimal.ts';
import { usesSample } from '../market/provenance.ts';
import { type Mark, markOf } from '../valuation/marks.ts';
import { underScenario } from '../valuation/scenario.ts';
import type { Snapshot } from '../valuation/snapshot.ts';
import type { ExpiryDay } from './expiry-day.ts';

/** What is being settled: a draft, one option, or the whole book. */
export interface Portfolio {
  readonly positions: readonly NetPosition[];
  readonly fees: Decimal;
  /** The profit on a book's closed lots, in dollars. */
  readonly realised?: Decimal;
  /** A draft may be valued at sample prices, but the user's own book may not. */
  readonly allowsSample: boolean;
}

/** A position that the expiry does not end, at that day's prices. */
export interface MarkedPosition {
  readonly position: NetPosition;
  readonly mark: Mark;
  /** Counted from the traded price or, for lots without one, from the mark on the trade date. */
  readonly profit: Decimal;
}

export interface LeftOut {
  readonly position: NetPosition;
  readonly reason: 'no-price' | 'expired';
}

export interface RestResult {
  readonly marked: readonly MarkedPosition[];
  readonly leftOut: readonly LeftOut[];
  readonly profit: Decimal;
}

export const expiresOn = (
  instrument: Instrument,
  day: Pick<ExpiryDay, 'date'>,
): instrument is AnyOption => isOption(instrument) && lastTradingDay(instrument) === day.date;

/** The trade date's snapshot, moved to the expiry and its closes. */
export function snapshotAtClose(day: ExpiryDay, contracts: Iterable<Contract>): Snapshot {
  const closes = [...contracts].flatMap((contract) => {
    const close = day.closeOf(contract, day.date);
    return close ? [[contract, close] as const] : [];
  });
  return underScenario(day.snapshot, { date: day.date, prices: new Map(closes) });
}

/** Marks the positions that do not expire that day, which are futures and options of other expiries. */
export function restResult({ positions, allowsSample }: Portfolio, day: ExpiryDay): RestResult {
  const rest = positions.filter(({ instrument }) => !expiresOn(instrument, day));
  const atClose = snapshotAtClose(
    day,
    new Set(rest.flatMap(({ instrument }) => contractsOf(instrument))),
  );
  const heldFrom = day.date < day.snapshot.date ? day.date : day.snapshot.date;
  const marked: MarkedPosition[] = [];
  const leftOut: LeftOut[] = [];

  for (const position of rest) {
    const { instrument, quantity, unpricedLots, cost } = position;
    if (isExpired(instrument, heldFrom)) {
      leftOut.push({ position, reason: 'expired' });
      continue;
    }
    const mark = markOf(atClose, instrument);
    const start = unpricedLots === 0 ? undefined : markOf(day.snapshot, instrument);
    const isSample = [mark, start].some((each) => each && usesSample(each.provenance));
    const lacksClose = contractsOf(instrument).some((contract) => !day.closeOf(contract, day.date));
    if (lacksClose || (isSample && !allowsSample)) {
      leftOut.push({ position, reason: 'no-price' });
      continue;
    }
    const worth = ({ price }: Mark, lots: number) =>
      dollarsPerLot(price, dollarsPerUnitOf(instrument)).times(lots);
    const profit = worth(mark, quantity)
      .minus(cost)
      .minus(start ? worth(start, unpricedLots) : ZERO);
    marked.push({ position, mark, profit: unsignedZero(profit.toDecimalPlaces(2)) });
  }
  return { marked, leftOut, profit: sum(marked.map(({ profit }) => profit)) };
}

export interface ExpiryResult {
  /** The value of the options that expire, in dollars, before premium. */
  readonly value: Decimal;
  /** The profit on all positions after premium and fees, including what was realised earlier. */
  readonly net: Decimal;
}

/** The result if no instruction is given. Undefined while any option that expires lacks a price. */
export function expiryResult(
  portfolio: Portfolio,
  day: ExpiryDay,
  rest = restResult(portfolio, day),
): ExpiryResult | undefined {
  let value = ZERO;
  let premium = ZERO;
  for (const { instrument, quantity, cost } of portfolio.positions) {
    if (!expiresOn(instrument, day)) continue;
    const fixing = day.fixingFor(instrument);
    if (fixing.status !== 'settled') return undefined;
    const perLot = intrinsicValue(instrument, fixing.underlying).times(
      dollarsPerUnitOf(instrument),
    );
    value = value.plus(perLot.times(quantity));
    premium = premium.plus(cost);
  }
  const { realised = ZERO, fees } = portfolio;
  const others = rest.profit.plus(realised);
  const net = value.minus(premium).plus(others).minus(fees);
  return { value: unsignedZero(value), net: unsignedZero(net) };
}
