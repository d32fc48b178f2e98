import { type IsoDate, isoDate } from '../calendar/iso-date.ts';

/** A figure and its source. */
export interface Cited<Value> {
  readonly value: Value;
  readonly source: string;
  /** A sentence that says which part of it we could not confirm from a primary source. */
  readonly unconfirmed?: string;
}

/** A contract term, in force from a date until the next one in its list. */
export interface Term<Value> extends Cited<Value> {
  readonly from: IsoDate;
}

/** Oldest first. */
export type Terms<Value> = readonly [Term<Value>, ...Term<Value>[]];

export const term = <Value>(
  from: string,
  value: Value,
  source: string,
  unconfirmed?: string,
): Term<Value> => ({ from: isoDate(from), value, source, unconfirmed });

export function termOn<Value>(terms: Terms<Value>, date: IsoDate): Term<Value> {
  const found = terms.findLast(({ from }) => from <= date);
  if (!found)
    throw new RangeError(`No term was in force on ${date}; the first is of ${terms[0].from}.`);
  return found;
}
