import { futuresDates } from '../calendar/futures-dates.ts';
import type { IsoDate } from '../calendar/iso-date.ts';
import { getOrAdd, memoizeWeakly } from '../collections.ts';
import { type Instrument, isOption, keyOf, lastTradingDay } from '../contracts/instrument.ts';
import type { Position } from '../contracts/position.ts';
import type { DeltaDesk, Equivalent, Shift } from './deltas.ts';
import { type Exposure, netted, scaled } from './exposure.ts';

/** All the rows of one instrument and delta, whatever their account. */
export interface Line {
  readonly instrument: Instrument;
  readonly quantity: number;
  readonly ownDelta?: number;
  readonly accounts: ReadonlySet<string>;
}

export interface CountedLine extends Line, Equivalent {
  readonly exposures: readonly Exposure[];
}

const keyOfShared = memoizeWeakly(keyOf);

/** 01.F adds up all accounts that one person owns or controls. */
export function linesOf(positions: readonly Position[]): Line[] {
  const lines = new Map<string, Line & { quantity: number; accounts: Set<string> }>();
  for (const { instrument, quantity, delta, account } of positions) {
    const key =
      delta === undefined ? keyOfShared(instrument) : `${keyOfShared(instrument)} ${delta}`;
    const line = getOrAdd(lines, key, () => ({
      instrument,
      ownDelta: delta,
      quantity: 0,
      accounts: new Set<string>(),
    }));
    line.quantity += quantity;
    line.accounts.add(account);
  }
  return [...lines.values()];
}

/** A futures spread outlives its first leg, since the second is still held. */
export const lastDayHeld = (instrument: Instrument): IsoDate =>
  instrument.kind === 'futures-spread'
    ? futuresDates(instrument.series.second.month).lastTrade
    : lastTradingDay(instrument);

/** Positions are taken at the close, before that evening's exercise. */
export const isExpired = (instrument: Instrument, date: IsoDate): boolean =>
  lastDayHeld(instrument) < date;

export function countLines(lines: readonly Line[], desk: DeltaDesk, shift?: Shift): CountedLine[] {
  const date = shift?.date ?? desk.sources.date;
  return lines
    .filter(({ instrument }) => !isExpired(instrument, date))
    .map((line) => {
      const equivalent = desk.equivalent(line.instrument, line.ownDelta, shift);
      const live = equivalent.perLot.filter(
        ({ contract }) =>
          isOption(line.instrument) || futuresDates(contract.month).lastTrade >= date,
      );
      return { ...line, ...equivalent, exposures: scaled(live, line.quantity) };
    });
}

export const exposuresOf = (lines: readonly CountedLine[]): Exposure[] =>
  netted(lines.flatMap(({ exposures }) => exposures));
