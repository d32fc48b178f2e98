import { memoize } from '../collections.ts';
import { addBusinessDays } from './business-days.ts';
import type { IsoDate } from './iso-date.ts';
import { dayIn, type IsoMonth } from './iso-month.ts';

export interface FuturesDates {
  /** The spot-month position limit applies from this day's close. */
  readonly spotFrom: IsoDate;
  readonly firstNotice: IsoDate;
  readonly firstDelivery: IsoDate;
  readonly lastTrade: IsoDate;
}

export const futuresDates = memoize((month: IsoMonth): FuturesDates => {
  const firstNotice = addBusinessDays(dayIn(month, 1), -1);
  return {
    spotFrom: addBusinessDays(firstNotice, -1),
    firstNotice,
    firstDelivery: addBusinessDays(firstNotice, 1),
    lastTrade: addBusinessDays(dayIn(month, 15), -1),
  };
});
