import type { ProductId } from '../contracts/products.ts';
import { term, type Terms } from '../contracts/terms.ts';

/** Lists the next `count` series whose first leg is in one of `months`, or in any month. */
export interface Cycle {
  readonly count: number;
  readonly months?: string;
  /** The second leg: the next contract, the same month, or the next month with this code. */
  readonly second: 'next' | 'same' | { readonly code: string; readonly extraYears: number };
}

const consecutive = (count: number): Cycle => ({ count, second: 'next' });

const pair = (first: string, second: string, extraYears = 0): Cycle => ({
  count: 1,
  months: first,
  second: { code: second, extraYears },
});

/** `'NZ ZN'` is July–December and December–July. */
const pairs = (codes: string): Cycle[] =>
  codes.split(' ').map((both) => pair(both.charAt(0), both.charAt(1)));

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
    'When some of these pairs began.',
  ),
];

const PRODUCTS_OF_CRUSH = calendarSchedule('NZ', [consecutive(8), ...pairs('NZ QZ UZ ZN')]);

export const SCHEDULES: Record<ProductId, Terms<readonly Cycle[]>> = {
  corn: calendarSchedule('NZ', [consecutive(5), ...pairs('HN HZ NZ ZN ZZ')]),
  soybeans: calendarSchedule('NX', [
    consecutive(7),
    ...pairs('FK HN HX KX NX QX XH XN NN XX'),
    pair('F', 'H', 1),
  ]),
  wheat: calendarSchedule('ZN', [consecutive(5), ...pairs('HN NZ ZN NN ZZ')]),
  'soybean-oil': PRODUCTS_OF_CRUSH,
  'soybean-meal': PRODUCTS_OF_CRUSH,
  'wheat-corn': [
    term(
      '2010-08-09',
      [{ count: 4, months: 'NZ', second: 'same' }],
      'Rule 10N01.A and CME’s settlements of 2011',
    ),
    term('2014-01-27', [{ count: 5, second: 'same' }], 'SER-6976', 'How many months are listed.'),
  ],
  'soybean-corn': [
    term(
      '2010-12-13',
      [{ count: 4, months: 'HKNU', second: 'same' }, pair('X', 'Z')],
      'CBOT submission 10-345',
      'Every pair but March and November/December, which the filing names.',
    ),
  ],
};
