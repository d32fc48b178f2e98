import { memoize } from '../collections.ts';
import {
  addDays,
  dateOf,
  type IsoDate,
  WEEKDAY,
  weekdayOf,
  weekdayOnOrBefore,
  yearOf,
} from './iso-date.ts';
import { CONTRACT_YEARS } from './iso-month.ts';

interface Holiday {
  readonly name: string;
  readonly since?: number;
  readonly dateIn: (year: number) => IsoDate;
}

const nth = (count: number, weekday: number, month: number) => (year: number) =>
  weekdayOnOrBefore(dateOf(year, month, 7 * count), weekday);

const last = (weekday: number, month: number) => (year: number) =>
  weekdayOnOrBefore(dateOf(year, month + 1, 0), weekday);

const fixed = (month: number, day: number) => (year: number) => {
  const date = dateOf(year, month, day);
  if (weekdayOf(date) === WEEKDAY.sunday) return addDays(date, 1);
  // New Year's Day on a Saturday is not observed, since the Friday before is in the old year.
  const friday = addDays(date, -1);
  return weekdayOf(date) === WEEKDAY.saturday && yearOf(friday) === year ? friday : date;
};

/** Gauss's Easter formula, as Lichtenberg (1997) completed it. */
function easterSunday(year: number): IsoDate {
  const century = Math.floor(year / 100);
  const skippedLeapDays = Math.floor((3 * century + 3) / 4);
  const lunarShift = 15 + skippedLeapDays - Math.floor((8 * century + 13) / 25);
  const cycleYear = year % 19;
  const moonSeed = (19 * cycleYear + lunarShift) % 30;
  const fullMoonInMarch = 21 + moonSeed - Math.floor((moonSeed + Math.floor(cycleYear / 11)) / 29);
  return weekdayOnOrBefore(dateOf(year, 3, fullMoonInMarch + 7), WEEKDAY.sunday);
}

const HOLIDAYS: readonly Holiday[] = [
  { name: 'New Year’s Day', dateIn: fixed(1, 1) },
  { name: 'Martin Luther King Day', dateIn: nth(3, WEEKDAY.monday, 1) },
  { name: 'Presidents Day', dateIn: nth(3, WEEKDAY.monday, 2) },
  { name: 'Good Friday', dateIn: (year) => addDays(easterSunday(year), -2) },
  { name: 'Memorial Day', dateIn: last(WEEKDAY.monday, 5) },
  { name: 'Juneteenth', since: 2022, dateIn: fixed(6, 19) },
  { name: 'Independence Day', dateIn: fixed(7, 4) },
  { name: 'Labor Day', dateIn: nth(1, WEEKDAY.monday, 9) },
  { name: 'Thanksgiving', dateIn: nth(4, WEEKDAY.thursday, 11) },
  { name: 'Christmas', dateIn: fixed(12, 25) },
];

// The calendar starts a year early, because options on the first January contract expire in December.
const FIRST_YEAR = CONTRACT_YEARS.first - 1;

const holidaysIn = memoize((year: number): ReadonlyMap<IsoDate, string> => {
  if (year < FIRST_YEAR || year > CONTRACT_YEARS.last) {
    throw new RangeError(
      `The calendar covers ${FIRST_YEAR} to ${CONTRACT_YEARS.last}, not ${year}.`,
    );
  }
  const observed = HOLIDAYS.filter(({ since = FIRST_YEAR }) => year >= since);
  return new Map(observed.map(({ name, dateIn }) => [dateIn(year), name]));
});

/** The holiday for which the grain markets are closed on a date. */
export const holidayOn = (date: IsoDate): string | undefined => holidaysIn(yearOf(date)).get(date);
