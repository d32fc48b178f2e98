import { futuresDates } from '../calendar/futures-dates.ts';
import type { IsoDate } from '../calendar/iso-date.ts';
import { byText, groupBy } from '../collections.ts';
import type { Commodity, CommodityId } from '../contracts/commodities.ts';
import type { Contract } from '../contracts/contract.ts';
import { type AsOf, termsDate } from '../contracts/editions.ts';
import { termOn } from '../contracts/terms.ts';
import { Decimal, sum, unsignedZero, ZERO } from '../decimal.ts';
import { type Exposure, netOf, netted } from '../valuation/exposure.ts';
import type { LimitKind } from './limit-kinds.ts';
import { type Levels, POSITION_LIMITS } from './position-limits.ts';
import { spreadAllowances } from './spread-allowance.ts';

/** The user's own levels, for an exemption under Rule 559 or a newer limit. */
export type LimitOverrides = Partial<Record<CommodityId, Partial<Levels>>>;

export interface LimitRules extends AsOf {
  readonly overrides?: LimitOverrides;
}

/** A position against one limit, in futures equivalents. */
export interface LimitRow {
  readonly commodity: Commodity;
  readonly kind: LimitKind;
  /** Undefined for the all-months limit. */
  readonly contract?: Contract;
  readonly net: Decimal;
  /** It includes the allowance. */
  readonly limit: Decimal;
  readonly allowance: Decimal;
  /** Negative when over. Exactly at a limit is within it. */
  readonly headroom: Decimal;
}

export const levelsOf = (commodity: Commodity, rules: LimitRules): Levels => ({
  ...termOn(POSITION_LIMITS[commodity.id], termsDate(rules)).value,
  ...rules.overrides?.[commodity.id],
});

const isSpotMonth = (contract: Contract, date: IsoDate): boolean =>
  date >= futuresDates(contract.month).spotFrom;

export const isOver = (row: LimitRow): boolean => row.headroom.lt(0);

export const shareUsed = ({ net, limit }: LimitRow): number =>
  net.isZero() ? 0 : net.abs().div(limit).toNumber();

function commodityRows(
  commodity: Commodity,
  months: readonly Exposure[],
  rules: LimitRules,
): LimitRow[] {
  const levels = levelsOf(commodity, rules);
  const deferred = months.filter(({ contract }) => !isSpotMonth(contract, rules.date));
  const allowances = spreadAllowances(deferred, levels);

  const row = (kind: LimitKind, net: Decimal, contract?: Contract): LimitRow => {
    const allowance = (contract && allowances.get(contract)) ?? ZERO;
    const limit = new Decimal(levels[kind]).plus(allowance);
    return {
      commodity,
      kind,
      contract,
      net: unsignedZero(net),
      limit,
      allowance,
      headroom: limit.minus(net.abs()),
    };
  };
  return [
    ...months.map((month) =>
      row(deferred.includes(month) ? 'single' : 'spot', netOf(month), month.contract),
    ),
    row('all', sum(months.map(netOf))),
  ];
}

/** For each commodity in the order it comes: its months by date, then all months. */
export function limitRows(exposures: Iterable<Exposure>, rules: LimitRules): LimitRow[] {
  const commodities = groupBy(netted(exposures), ({ contract }) => contract.commodity);
  return [...commodities].flatMap(([commodity, months]) =>
    commodityRows(
      commodity,
      months.sort((a, b) => byText(a.contract.month, b.contract.month)),
      rules,
    ),
  );
}

/** The part of some exposures that counts against one limit. */
export const countedIn = (
  { contract, commodity }: LimitRow,
  exposures: readonly Exposure[],
): Exposure[] =>
  exposures.filter((each) =>
    contract ? each.contract === contract : each.contract.commodity === commodity,
  );
