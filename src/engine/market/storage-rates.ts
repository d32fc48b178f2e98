import { daysBetween, type IsoDate } from '../calendar/iso-date.ts';
import { dayIn } from '../calendar/iso-month.ts';
import { memoize, neighbours } from '../collections.ts';
import type { Commodity, CommodityId } from '../contracts/commodities.ts';
import type { Series } from '../contracts/series.ts';
import { type Cited, term, termOn, type Terms } from '../contracts/terms.ts';
import { Decimal, sum } from '../decimal.ts';

const rate = (from: string, amount: string, source: string, unconfirmed?: string) =>
  term(from, new Decimal(amount), source, unconfirmed);

const START_UNKNOWN = 'When this storage rate began is unconfirmed.';
const STEPS_MISSING = 'Some changes to the storage rate in these years are missing.';
const NO_NOTICE = 'No exchange notice was found for this storage rate.';

/** Wheat's steps of 2010 to 2012 come from applying the review's rule to real prices. */
const derived = (from: string, amount: string) =>
  rate(from, amount, 'the storage review’s rule on real prices', NO_NOTICE);

const FROM_DECEMBER_2026 = [
  rate('2026-12-19', '0.265', 'notice SER-9809'),
  rate(
    '2027-03-19',
    '0.265',
    'notice SER-9809',
    'Storage from 19 Mar 2027 depends on reviews that had not ended.',
  ),
];

/** The most that a delivery warehouse may charge a day, in the commodity's own price unit. */
export const STORAGE_RATES: Record<CommodityId, Terms<Decimal>> = {
  corn: [
    rate('2008-01-01', '0.165', 'notice SER-8198RRR', START_UNKNOWN),
    rate('2019-12-19', '0.265', 'notice SER-8198RRR'),
  ],
  soybeans: [
    rate('2008-01-01', '0.165', 'notice SER-8198RRR', START_UNKNOWN),
    rate('2019-11-19', '0.265', 'notice SER-8198RRR'),
  ],
  wheat: [
    rate('2008-01-01', '0.165', 'the storage review’s minimum', START_UNKNOWN),
    derived('2010-07-18', '0.265'),
    derived('2010-09-18', '0.365'),
    derived('2010-12-18', '0.465'),
    derived('2011-03-18', '0.565'),
    // From July to September 2011 it may have been 0.765.
    derived('2011-05-18', '0.665'),
    derived('2011-12-18', '0.565'),
    derived('2012-03-18', '0.465'),
    derived('2012-05-18', '0.365'),
    derived('2012-09-18', '0.265'),
    rate('2012-12-18', '0.165', 'notices SER-6931 and SER-7524', STEPS_MISSING),
    rate('2016-09-19', '0.365', 'CME’s page on the review', STEPS_MISSING),
    rate('2019-03-19', '0.165', 'CME’s page on the review', START_UNKNOWN),
    rate('2023-09-19', '0.265', 'notice SER-9246'),
    rate('2024-03-19', '0.165', 'notice SER-9341'),
    rate('2024-05-19', '0.265', 'notice SER-9368'),
    rate('2026-03-19', '0.165', 'notice SER-9694'),
    ...FROM_DECEMBER_2026,
  ],
  'kc-wheat': [
    rate('2008-01-01', '0.238', 'the mean of its seasonal rates', STEPS_MISSING),
    rate('2021-03-01', '0.165', 'notice SER-8727'),
    rate('2025-05-19', '0.265', 'notice SER-9560'),
    rate('2026-07-19', '0.165', 'notice SER-9973'),
    ...FROM_DECEMBER_2026,
  ],
  'soybean-oil': [
    rate('2008-01-01', '0.003', 'an estimate', NO_NOTICE),
    rate('2020-01-01', '0.005', 'a broker’s default', NO_NOTICE),
  ],
  'soybean-meal': [
    rate('2008-01-01', '0.07', 'an estimate', NO_NOTICE),
    rate('2020-01-01', '0.12', 'a broker’s default', NO_NOTICE),
  ],
};

/** A storage rate changes on this day of a delivery month, once that month's deliveries are over. */
export const RATE_CHANGE_DAY = 19;

/** This many decimals keep a year's storage accurate to a hundredth of a cent. */
const AVERAGE_DIGITS = 5;

export const storageRateOn = ({ id }: Commodity, date: IsoDate): Cited<Decimal> =>
  termOn(STORAGE_RATES[id], date);

/** The storage rate from the 19th of the first month to the 19th of the second, averaged by day. */
export const storageRateFor = memoize(({ first, second }: Series): Cited<Decimal> => {
  const from = dayIn(first.month, RATE_CHANGE_DAY);
  const to = dayIn(second.month, RATE_CHANGE_DAY);
  const changes = STORAGE_RATES[first.commodity.id]
    .map((each) => each.from)
    .filter((date) => date > from && date < to);
  if (changes.length === 0) return storageRateOn(first.commodity, from);

  const parts = neighbours([from, ...changes, to]).map(([start, end]) => ({
    ...storageRateOn(first.commodity, start),
    days: daysBetween(start, end),
  }));
  const total = sum(parts.map(({ value, days }) => value.times(days)));
  return {
    value: total.div(daysBetween(from, to)).toSignificantDigits(AVERAGE_DIGITS),
    source: `${[...new Set(parts.map(({ source }) => source))].join(', then ')}, averaged by day`,
    unconfirmed: parts.find(({ unconfirmed }) => unconfirmed)?.unconfirmed,
  };
});
