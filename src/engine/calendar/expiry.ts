import { memoize } from '../collections.ts';
import { addBusinessDays, businessDayOnOrBefore } from './business-days.ts';
import { holidayOn } from './holidays.ts';
import { addDays, type IsoDate, WEEKDAY, weekdayOnOrBefore } from './iso-date.ts';
import { dayIn, type IsoMonth } from './iso-month.ts';

/** The steps by which Rule 10J01.I finds an option's expiry. Every product's chapter has the same rule. */
export interface ExpirySteps {
  /** The last business day of the month before the option's own month. */
  readonly lastBusinessDay: IsoDate;
  readonly secondLastBusinessDay: IsoDate;
  /** The last Friday that is strictly before the second-last business day. */
  readonly friday: IsoDate;
  /** The holiday on that Friday, if any. */
  readonly closedFor: string | undefined;
  readonly expiry: IsoDate;
}

export const expirySteps = memoize((month: IsoMonth): ExpirySteps => {
  const lastBusinessDay = addBusinessDays(dayIn(month, 1), -1);
  const secondLastBusinessDay = addBusinessDays(lastBusinessDay, -1);
  const friday = weekdayOnOrBefore(addDays(secondLastBusinessDay, -1), WEEKDAY.friday);
  return {
    lastBusinessDay,
    secondLastBusinessDay,
    friday,
    closedFor: holidayOn(friday),
    expiry: businessDayOnOrBefore(friday),
  };
});

export const expiryOf = (month: IsoMonth): IsoDate => expirySteps(month).expiry;
