import { futuresDates } from '../calendar/futures-dates.ts';
import type { IsoDate } from '../calendar/iso-date.ts';
import { Decimal } from '../decimal.ts';
import { COMMODITY_IDS, type CommodityId } from './commodities.ts';
import type { Contract } from './contract.ts';
import { term, termOn, type Terms } from './terms.ts';

export type DailyLimits = Partial<Record<CommodityId, Decimal>>;

/** The limits come in the order of `COMMODITY_IDS`. */
const limitsOf = (row: readonly number[]): DailyLimits =>
  Object.fromEntries(
    row.map((limit, at) => [COMMODITY_IDS[at], new Decimal(limit)]),
  ) as DailyLimits;

const confirmed = (from: string, ...row: number[]) => term(from, limitsOf(row), 'CME’s notices');
const reported = (from: string, ...row: number[]) =>
  term(from, limitsOf(row), 'The farm press', 'These levels.');
const unknown = (from: string) => term(from, limitsOf([]), 'None found', 'The levels are unknown.');

/** The futures' initial daily price limits. They widen by about half after a limit day. */
export const DAILY_LIMITS: Terms<DailyLimits> = [
  unknown('2008-01-01'),
  confirmed('2008-03-28', 30, 70, 60, 2.5, 20),
  confirmed('2011-08-22', 40, 70, 60, 2.5, 20),
  confirmed('2014-05-01', 35, 100, 45, 3, 30),
  confirmed('2014-11-03', 25, 70, 35, 2.5, 25),
  confirmed('2015-05-01', 30, 70, 40, 2, 25),
  confirmed('2015-11-02', 25, 60, 35, 2, 20),
  confirmed('2016-05-02', 25, 65, 35, 2, 20),
  unknown('2016-11-01'),
  reported('2019-05-01', 25, 65, 35, 2, 20),
  reported('2019-11-01', 25, 60, 35, 2, 20),
  reported('2020-05-01', 25, 60, 40, 2, 20),
  confirmed('2020-11-02', 25, 70, 40, 2.5, 25),
  confirmed('2021-05-03', 40, 100, 45, 3.5, 30),
  confirmed('2021-11-01', 35, 90, 50, 4, 25),
  reported('2022-03-07', 35, 90, 85, 4, 25),
  confirmed('2022-05-02', 50, 115, 70, 5, 30),
  reported('2022-11-01', 45, 100, 65, 4.5, 30),
  reported('2023-05-01', 45, 105, 60, 4, 30),
  reported('2023-11-01', 35, 95, 50, 4, 25),
  reported('2024-05-01', 30, 85, 40, 3.5, 25),
  reported('2024-11-01', 30, 70, 40, 3, 20),
  reported('2025-05-01', 35, 75, 40, 3, 20),
  reported('2025-11-03', 30, 70, 35, 3.5, 20),
  reported('2026-05-01', 30, 85, 45, 4.5, 20),
  unknown('2026-11-02'),
];

export type DailyLimit =
  | { readonly kind: 'known'; readonly amount: Decimal; readonly unconfirmed: boolean }
  | { readonly kind: 'none' | 'unknown' };

/** A month has none from the second business day before it begins. The user's own limit wins. */
export function dailyLimit(contract: Contract, date: IsoDate, own: DailyLimits = {}): DailyLimit {
  if (date >= futuresDates(contract.month).spotFrom) return { kind: 'none' };
  const { value, unconfirmed } = termOn(DAILY_LIMITS, date);
  const entered = own[contract.commodity.id];
  const amount = entered ?? value[contract.commodity.id];
  return amount
    ? { kind: 'known', amount, unconfirmed: !entered && unconfirmed !== undefined }
    : { kind: 'unknown' };
}
