import { futuresDates } from '../calendar/futures-dates.ts';
import type { IsoDate } from '../calendar/iso-date.ts';
import { Decimal } from '../decimal.ts';
import type { CommodityId } from './commodities.ts';
import type { Contract } from './contract.ts';
import { term, termOn, type Terms } from './terms.ts';

export type DailyLimits = Partial<Record<CommodityId, Decimal>>;

type Row = Partial<Record<CommodityId, number>>;

const limitsOf = (row: Row): DailyLimits =>
  Object.fromEntries(Object.entries(row).map(([id, limit]) => [id, new Decimal(limit)]));

const confirmed = (from: string, row: Row) => term(from, limitsOf(row), 'CME’s notices');
const reported = (from: string, row: Row) =>
  term(
    from,
    limitsOf(row),
    'The farm press',
    'We have not seen the exchange’s own notice of these levels.',
  );
const unknown = (from: string) => term(from, limitsOf({}), 'None found', 'The levels are unknown.');

/**
 * The futures' initial daily price limits. They widen by about half after a limit day. Where a row
 * leaves a commodity out, its limit is unknown.
 */
// prettier-ignore
export const DAILY_LIMITS: Terms<DailyLimits> = [
  unknown('2008-01-01'),
  confirmed('2008-03-28', { corn: 30, soybeans: 70, wheat: 60, 'soybean-oil': 2.5, 'soybean-meal': 20 }),
  confirmed('2011-08-22', { corn: 40, soybeans: 70, wheat: 60, 'soybean-oil': 2.5, 'soybean-meal': 20 }),
  confirmed('2014-01-27', { corn: 40, soybeans: 70, wheat: 60, 'kc-wheat': 60, 'soybean-oil': 2.5, 'soybean-meal': 20 }),
  confirmed('2014-05-01', { corn: 35, soybeans: 100, wheat: 45, 'soybean-oil': 3, 'soybean-meal': 30 }),
  confirmed('2014-11-03', { corn: 25, soybeans: 70, wheat: 35, 'soybean-oil': 2.5, 'soybean-meal': 25 }),
  confirmed('2015-05-01', { corn: 30, soybeans: 70, wheat: 40, 'soybean-oil': 2, 'soybean-meal': 25 }),
  confirmed('2015-11-02', { corn: 25, soybeans: 60, wheat: 35, 'soybean-oil': 2, 'soybean-meal': 20 }),
  confirmed('2016-05-02', { corn: 25, soybeans: 65, wheat: 35, 'soybean-oil': 2, 'soybean-meal': 20 }),
  unknown('2016-11-01'),
  reported('2019-05-01', { corn: 25, soybeans: 65, wheat: 35, 'soybean-oil': 2, 'soybean-meal': 20 }),
  reported('2019-11-01', { corn: 25, soybeans: 60, wheat: 35, 'soybean-oil': 2, 'soybean-meal': 20 }),
  reported('2020-05-01', { corn: 25, soybeans: 60, wheat: 40, 'soybean-oil': 2, 'soybean-meal': 20 }),
  confirmed('2020-11-02', { corn: 25, soybeans: 70, wheat: 40, 'soybean-oil': 2.5, 'soybean-meal': 25 }),
  confirmed('2021-05-03', { corn: 40, soybeans: 100, wheat: 45, 'soybean-oil': 3.5, 'soybean-meal': 30 }),
  confirmed('2021-11-01', { corn: 35, soybeans: 90, wheat: 50, 'soybean-oil': 4, 'soybean-meal': 25 }),
  reported('2022-03-07', { corn: 35, soybeans: 90, wheat: 85, 'soybean-oil': 4, 'soybean-meal': 25 }),
  confirmed('2022-05-02', { corn: 50, soybeans: 115, wheat: 70, 'soybean-oil': 5, 'soybean-meal': 30 }),
  reported('2022-11-01', { corn: 45, soybeans: 100, wheat: 65, 'soybean-oil': 4.5, 'soybean-meal': 30 }),
  reported('2023-05-01', { corn: 45, soybeans: 105, wheat: 60, 'soybean-oil': 4, 'soybean-meal': 30 }),
  reported('2023-11-01', { corn: 35, soybeans: 95, wheat: 50, 'soybean-oil': 4, 'soybean-meal': 25 }),
  reported('2024-05-01', { corn: 30, soybeans: 85, wheat: 40, 'soybean-oil': 3.5, 'soybean-meal': 25 }),
  reported('2024-11-01', { corn: 30, soybeans: 70, wheat: 40, 'soybean-oil': 3, 'soybean-meal': 20 }),
  reported('2025-05-01', { corn: 35, soybeans: 75, wheat: 40, 'soybean-oil': 3, 'soybean-meal': 20 }),
  reported('2025-11-03', { corn: 30, soybeans: 70, wheat: 35, 'soybean-oil': 3.5, 'soybean-meal': 20 }),
  reported('2026-05-01', { corn: 30, soybeans: 85, wheat: 45, 'soybean-oil': 4.5, 'soybean-meal': 20 }),
  unknown('2026-11-02'),
];

export type DailyLimit =
  | { readonly kind: 'known'; readonly amount: Decimal; readonly unconfirmed: boolean }
  | { readonly kind: 'none' | 'unknown' };

/**
 * A contract has no daily limit from the second business day before its delivery month. Until then, a
 * limit that the user entered is used in place of the table's.
 */
export function dailyLimit(contract: Contract, date: IsoDate, own: DailyLimits = {}): DailyLimit {
  if (date >= futuresDates(contract.month).spotFrom) return { kind: 'none' };
  const { value, unconfirmed } = termOn(DAILY_LIMITS, date);
  const entered = own[contract.commodity.id];
  const amount = entered ?? value[contract.commodity.id];
  return amount
    ? { kind: 'known', amount, unconfirmed: !entered && unconfirmed !== undefined }
    : { kind: 'unknown' };
}
