import type { ProductId } from '../contracts/products.ts';
import { term, type Terms } from '../contracts/terms.ts';
import { namedPair, type Pairing } from './pairing.ts';

/** Lists the next `count` series of one kind of pair. */
export interface Cycle extends Pairing {
  readonly count: number;
  /** Only series with this month's code are counted, so the months before it are added a year at a time. */
  readonly countedMonth?: string;
}

const consecutive = (count: number): Cycle => ({ count, second: 'next' });

const pair = (months: string, extraYears = 0): Cycle => ({
  count: 1,
  ...namedPair(months, extraYears),
});

/** `'NZ ZN'` is July–December and December–July. */
const pairs = (codes: string): Cycle[] => codes.split(' ').map((months) => pair(months));

/** Two years of these months. A further year is listed when the last of them expires. */
const twoYearsOf = (months: string): Cycle => ({
  count: 2,
  countedMonth: months.slice(-1),
  months,
  second: 'same',
});

const calendarSchedule = (atLaunch: string, later: readonly Cycle[]): Terms<readonly Cycle[]> => [
  term(
    '2009-06-01',
    [consecutive(3), ...pairs(atLaunch)],
    'CBOT submission 09-072, and CME’s settlements of 2011 for the old-crop/new-crop pair',
  ),
  term(
    '2013-11-11',
    later,
    'CME advisory 13-458, SER-6861 and CME’s listing page',
    'We do not know when some of these pairs were first listed.',
  ),
];

const WHEAT_CYCLES = [consecutive(5), ...pairs('HN NZ ZN NN ZZ')];
const OIL_AND_MEAL = calendarSchedule('NZ', [consecutive(8), ...pairs('NZ QZ UZ ZN')]);

export const SCHEDULES: Record<ProductId, Terms<readonly Cycle[]>> = {
  corn: calendarSchedule('NZ', [consecutive(5), ...pairs('HN HZ NZ ZN ZZ')]),
  soybeans: calendarSchedule('NX', [
    consecutive(7),
    ...pairs('FK HN HX KX NX QX XH XN NN XX'),
    pair('FH', 1),
  ]),
  wheat: calendarSchedule('ZN', WHEAT_CYCLES),
  'kc-wheat': [term('2014-01-27', WHEAT_CYCLES, 'SER-6980')],
  'soybean-oil': OIL_AND_MEAL,
  'soybean-meal': OIL_AND_MEAL,
  'wheat-corn': [
    term(
      '2010-08-09',
      [{ count: 4, months: 'NZ', second: 'same' }],
      'Rule 10N01.A and CME’s settlements of 2011',
    ),
    term(
      '2014-01-27',
      [twoYearsOf('HKN'), twoYearsOf('UZ')],
      'SER-6976, and CME’s settlements of 2015 and 2017',
    ),
  ],
  'soybean-corn': [
    term(
      '2010-12-13',
      [{ count: 4, months: 'HKNU', second: 'same' }, pair('XZ')],
      'CBOT submission 10-345',
      'The filing names only the March pair and November/December. We inferred the others.',
    ),
  ],
};
