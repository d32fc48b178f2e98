import { expiryOf } from '../calendar/expiry.ts';
import { futuresDates } from '../calendar/futures-dates.ts';
import type { IsoDate } from '../calendar/iso-date.ts';
import { contractsOf, type Instrument } from './instrument.ts';

export function lastTradingDay(instrument: Instrument): IsoDate {
  if (instrument.kind === 'spread-option') return instrument.series.expiry;
  if (instrument.kind === 'standard-option') return expiryOf(instrument.month);
  return futuresDates(contractsOf(instrument)[0].month).lastTrade;
}

/** A futures spread outlives its first leg, since the second is still held. */
export const lastDayHeld = (instrument: Instrument): IsoDate =>
  instrument.kind === 'futures-spread'
    ? futuresDates(instrument.series.second.month).lastTrade
    : lastTradingDay(instrument);

/** Positions are taken at the close, before that evening's exercise. */
export const isExpired = (instrument: Instrument, date: IsoDate): boolean =>
  lastDayHeld(instrument) < date;
