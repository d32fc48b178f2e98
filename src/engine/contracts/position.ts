import type { IsoDate } from '../calendar/iso-date.ts';
import type { Instrument, SpreadOption } from './instrument.ts';
import type { Price } from './premium.ts';

export const MOST_LOTS = 10_000_000;

export interface Position<Held extends Instrument = Instrument> {
  readonly account: string;
  readonly instrument: Held;
  /** Negative when short. */
  readonly quantity: number;
  /** The price at which it was traded. */
  readonly price?: Price;
  /** The day of the trade. A position without one, as from a statement, counts as held on every date. */
  readonly traded?: IsoDate;
  /** A delta that the user gave, in place of the model's. It is for one option held long. */
  readonly delta?: number;
}

export const holdsSpreadOption = <Row extends Position>(
  position: Row,
): position is Row & Position<SpreadOption> => position.instrument.kind === 'spread-option';
