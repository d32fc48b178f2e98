import { type IsoDate, isoDate } from '../engine/calendar/iso-date.ts';
import { TRADE_DATES, tradeDateOn } from '../engine/calendar/trade-date.ts';
import { CHICAGO } from '../engine/settlement/deadline.ts';

const inChicago = new Intl.DateTimeFormat('en-US', {
  timeZone: CHICAGO,
  year: 'numeric',
  month: '2-digit',
  day: '2-digit',
});

/** `time` is in milliseconds since 1970. */
export const dateInChicago = (time: number): IsoDate =>
  isoDate(inChicago.format(time).replace(/(\d+)\/(\d+)\/(\d+)/, '$3-$1-$2'));

/** The date in Chicago or, on a closed day, the last open one. */
export function currentTradeDate(): IsoDate {
  const date = tradeDateOn(dateInChicago(Date.now()));
  return date.ok ? date.value : TRADE_DATES.first;
}
