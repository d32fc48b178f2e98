import { bookOn } from '../engine/book/held-book.ts';
import { COMMODITY_IDS, type CommodityId } from '../engine/contracts/commodities.ts';
import { keyOf } from '../engine/contracts/instrument.ts';
import { isExpired } from '../engine/contracts/last-days.ts';
import type { Position } from '../engine/contracts/position.ts';
import { Decimal } from '../engine/decimal.ts';
import { checkBook, type Verdict, verdictOf } from '../engine/limits/check-book.ts';
import { type LimitOverrides, limitRows } from '../engine/limits/headroom.ts';
import { LIMIT_KINDS, type LimitKind } from '../engine/limits/limit-kinds.ts';
import { exposuresOf, hasUnknownOutcome, linesOf } from '../engine/limits/lines.ts';
import type { Market } from '../engine/market/market.ts';
import { usesSample } from '../engine/market/provenance.ts';
import { snapshotOf } from '../engine/valuation/snapshot.ts';
import {
  asOfArgument,
  marketArgument,
  numberArgument,
  positionsArgument,
  refuse,
  type RulesOption,
} from './arguments.ts';

type OwnLevels = Partial<Record<LimitKind, number | string | Decimal | null>>;

export interface LimitOptions extends RulesOption {
  /** Levels of your own, such as `{ corn: { single: 70000 } }` for an exemption under Rule 559. */
  readonly overrides?: Partial<Record<CommodityId, OwnLevels | null>> | null;
  /** The interest rate for the model's deltas. 0.04 is 4%. */
  readonly rate?: number;
}

export interface LimitCheck {
  /**
   * False where a delta needs a price that is missing or more than five business days old, and
   * where an expired option may have left futures but its settlements are missing.
   */
  readonly complete: boolean;
  /**
   * It is `'within'` or `'over'` only if the missing figures could not change that. Otherwise it is
   * `'incomplete'`.
   */
  readonly verdict: Verdict;
  readonly rows: {
    commodity: CommodityId;
    scope: string;
    kind: LimitKind;
    net: Decimal;
    limit: Decimal;
    headroom: Decimal;
  }[];
  /** Options without a delta or the prices for one. They are left out of `rows`. */
  readonly uncounted: string[];
  /** Options that are counted on old prices, with the date of those. */
  readonly stale: { instrument: string; date: string }[];
  /** The positions that have expired. Any futures from their exercise are counted in `rows`. */
  readonly expired: string[];
}

/** A number, a Decimal or numeric text. Infinity stands for no limit. */
function levelArgument(name: string, value: unknown): number {
  const isText = typeof value === 'string' && value.trim() !== '';
  const isNumeric = typeof value === 'number' || typeof value === 'bigint';
  const level = isText || isNumeric || Decimal.isDecimal(value) ? Number(value) : NaN;
  return Number.isNaN(level) ? refuse(name, 'a number', value) : level;
}

/** Unknown keys are ignored, so that a program can pass a larger table of its own. */
function overridesArgument(overrides: LimitOptions['overrides']): LimitOverrides {
  function levelsOf(id: CommodityId) {
    const own = overrides?.[id];
    const given = LIMIT_KINDS.filter((kind) => (own?.[kind] ?? null) !== null);
    return Object.fromEntries(
      given.map((kind) => [kind, levelArgument(`overrides.${id}.${kind}`, own?.[kind])]),
    );
  }
  return Object.fromEntries(COMMODITY_IDS.map((id) => [id, levelsOf(id)]));
}

/**
 * What is held at a day's close against each limit, in net futures equivalents, with the futures
 * that expiry has left. No row ever rests on a sample price.
 *
 * @param positions What `readPositions` returns, of every account that one person owns or controls.
 * @param market What `readMarket` returns.
 * @param date The trade date, such as `'2026-12-21'`.
 * @param options The edition of the rules, levels of your own, and the interest rate.
 */
export function checkLimits(
  positions: readonly Position[],
  market: Market,
  date: string,
  options: LimitOptions = {},
): LimitCheck {
  const { rate } = options;
  if (rate !== undefined) numberArgument('rate', rate);
  const rules = { ...asOfArgument(date, options), overrides: overridesArgument(options.overrides) };
  const snapshot = snapshotOf({ market: marketArgument(market), date: rules.date, rate });
  const { openLots } = bookOn(positionsArgument(positions), rules.date, { market });
  const check = checkBook(linesOf(openLots), snapshot, rules);
  const counted = check.lines.filter(
    (line) => !usesSample(line.provenance) && !hasUnknownOutcome(line),
  );

  return {
    complete: check.lines.every(({ doubt }) => !doubt),
    verdict: verdictOf(check.rows),
    rows: limitRows(exposuresOf(counted), rules).map(
      ({ commodity, contract, kind, net, limit, headroom }) => ({
        commodity: commodity.id,
        scope: contract?.id ?? 'all',
        kind,
        net,
        limit,
        headroom,
      }),
    ),
    uncounted: check.lines.flatMap(({ instrument, doubt }) =>
      doubt?.kind === 'sample' ? [keyOf(instrument)] : [],
    ),
    stale: check.lines.flatMap(({ instrument, doubt }) =>
      doubt?.kind === 'stale' ? [{ instrument: keyOf(instrument), date: doubt.date }] : [],
    ),
    expired: linesOf(positions).flatMap(({ instrument }) =>
      isExpired(instrument, rules.date) ? [keyOf(instrument)] : [],
    ),
  };
}
