import { expiryOf } from '../calendar/expiry.ts';
import { futuresDates } from '../calendar/futures-dates.ts';
import type { IsoDate } from '../calendar/iso-date.ts';
import { contractsOf, type Instrument } from './instrument.ts';

export function lastTradingDay(instrument: Instrument): IsoDate {
  if (instrument.kind === 'spread-option') return instrument.series.expiry;
  if (instrument.kind === 'standard-option') return expiryOf(instrument.month);
  return futuresDates(contractsOf(instrument)[0].month).lastTrade;
}

/** A futures spread is held until its second leg stops trading, although its first leg stops earlier. */
export const lastDayHeld = (instrument: Instrument): IsoDate =>
  instrument.kind === 'futures-spread'
    ? futuresDates(instrument.series.second.month).lastTrade
    : lastTradingDay(instrument);

/** An option is still held on its expiry day, because positions are counted before the evening's exercise. */
export const isExpired = (instrument: Instrument, date: IsoDate): boolean =>
  lastDayHeld(instrument) < date;
