import { getOrAdd } from '../collections.ts';
import { type Instrument, isOption, keyOfShared } from '../contracts/instrument.ts';
import { isExpired } from '../contracts/last-days.ts';
import type { Position } from '../contracts/position.ts';
import { type Doubt, doubtOf, NO_PRICES } from '../market/provenance.ts';
import { atDelta, type Equivalents, equivalentsOf } from '../valuation/equivalents.ts';
import { type Exposure, netted, scaled } from '../valuation/exposure.ts';
import { baseOf, type Snapshot } from '../valuation/snapshot.ts';

/** All the rows of one instrument and delta, whatever their account. */
export interface LimitLine {
  readonly instrument: Instrument;
  readonly quantity: number;
  readonly ownDelta?: number;
  readonly accounts: ReadonlySet<string>;
}

export interface CountedLine extends LimitLine, Equivalents {
  readonly exposures: readonly Exposure[];
  /** Why its futures equivalents cannot be relied on. An expired option's `outcome` may be unknown. */
  readonly doubt?: Doubt | { readonly kind: 'outcome' };
}

const lineKey = (instrument: Instrument, delta?: number): string =>
  delta === undefined ? keyOfShared(instrument) : `${keyOfShared(instrument)} ${delta}`;

/** 01.F adds up all accounts that one person owns or controls. The positions are added to any lines in `held`. */
export function linesOf(
  positions: readonly Position[],
  held: readonly LimitLine[] = [],
): LimitLine[] {
  const lines = new Map(
    held.map((line) => [
      lineKey(line.instrument, line.ownDelta),
      { ...line, accounts: new Set(line.accounts) },
    ]),
  );
  for (const { instrument, quantity, delta, account } of positions) {
    const line = getOrAdd(lines, lineKey(instrument, delta), () => ({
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

export const hasUnknownOutcome = ({ doubt }: CountedLine): boolean => doubt?.kind === 'outcome';

/**
 * An expired option is among the lines only while nobody knows how it ended. It counts for nothing,
 * but it is in doubt for as long as any future that it could have left still trades.
 */
function countExpired(line: LimitLine, snapshot: Snapshot): CountedLine[] {
  const { instrument, quantity } = line;
  const perLot = isOption(instrument) && quantity !== 0 ? atDelta(snapshot, instrument, 0) : [];
  if (perLot.length === 0) return [];
  return [
    { ...line, perLot, provenance: NO_PRICES, exposures: perLot, doubt: { kind: 'outcome' } },
  ];
}

export function countLines(lines: readonly LimitLine[], snapshot: Snapshot): CountedLine[] {
  const tradeDate = baseOf(snapshot).date;
  const heldFrom = snapshot.date < tradeDate ? snapshot.date : tradeDate;
  return lines.flatMap(({ instrument, quantity, ownDelta, accounts }): CountedLine[] => {
    const line = { instrument, quantity, ownDelta, accounts };
    if (isExpired(instrument, heldFrom)) return countExpired(line, snapshot);
    const equivalents = equivalentsOf(snapshot, instrument, ownDelta);
    const exposures = scaled(equivalents.perLot, quantity);
    const doubt = quantity === 0 ? undefined : doubtOf(equivalents.provenance, heldFrom);
    return [{ ...line, ...equivalents, exposures, doubt }];
  });
}

export const exposuresOf = (lines: readonly CountedLine[]): Exposure[] =>
  netted(lines.flatMap(({ exposures }) => exposures));
