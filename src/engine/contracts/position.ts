import type { IsoDate } from '../calendar/iso-date.ts';
import type { Instrument, SpreadOption } from './instrument.ts';
import type { Price } from './premium.ts';

export const MOST_LOTS = 10_000_000;

export interface Position<Held extends Instrument = Instrument> {
  readonly account: string;
  readonly instrument: Held;
  /** Negative when short. */
  readonly quantity: number;
  /** What it was traded at. */
  readonly price?: Price;
  /** The day of the trade. A row without one, such as a statement's, has been held all along. */
  readonly traded?: IsoDate;
  /** The user's own, per long option. */
  readonly delta?: number;
}

export const holdsSpreadOption = <Row extends Position>(
  position: Row,
): position is Row & Position<SpreadOption> => position.instrument.kind === 'spread-option';
