import { minBy, range } from '../collections.ts';
import type { OptionTerms } from '../contracts/option.ts';
import { isCabinet } from '../contracts/premium.ts';
import { isCalendarSpread, isRatio, type Product } from '../contracts/products.ts';
import { type Decimal, distinct, nearestMultiple, unsignedZero, ZERO } from '../decimal.ts';
import { ladderAround } from '../listing/ladder.ts';
import { chainRows } from '../valuation/chain-rows.ts';
import type { SeriesPricing } from '../valuation/series-pricing.ts';
import type { Draft } from './draft.ts';
import type { Preset } from './presets.ts';

/** Where a preset may put its strikes. */
export interface Board {
  readonly listed: readonly Decimal[];
  readonly step: Decimal;
  readonly underlying: Decimal;
  readonly deviation: number;
  /** Whether an option is worth less than a tick, so that it neither protects nor earns. */
  readonly isCabinet: (option: OptionTerms) => boolean;
}

/** The strikes that the listing rule gives, by default the 21 around the money, and any that are quoted. */
export function boardOf(pricing: SeriesPricing, step: Decimal, byRule?: readonly Decimal[]): Board {
  const { series, underlying, deviation, quotes } = pricing;
  return {
    listed: distinct([
      ...(byRule ?? ladderAround(series.product, underlying, step)),
      ...quotes.map(({ strike }) => strike),
    ]),
    step,
    underlying,
    deviation,
    isCabinet: ({ right, strike }) =>
      chainRows(pricing, [strike]).some((row) => isCabinet(row[right].premium)),
  };
}

const DEVIATIONS_PER_WIDTH = 0.5;

export function suits({ only, legs }: Preset, product: Product): boolean {
  if (only) return only === 'ratio' ? isRatio(product) : isCalendarSpread(product);
  // The ratio cannot be traded as a futures spread, so presets with such a leg do not suit it.
  return !isRatio(product) || legs.every(([, of]) => of !== 'spread');
}

export const presetDraft = ({ legs }: Preset, middle: Decimal, width: Decimal, size = 1): Draft =>
  legs.map(([quantity, of, widths]) => ({
    option:
      of === 'spread'
        ? undefined
        : { right: of, strike: unsignedZero(middle.plus(width.times(widths))) },
    quantity: quantity * size,
  }));

function middleOf({ aroundZero }: Preset, board: Board): Decimal | undefined {
  const { listed, step, underlying } = board;
  const nearest = (strikes: readonly Decimal[], target: Decimal) =>
    minBy(strikes, (strike) => strike.minus(target).abs().toNumber());
  const atTheMoney = nearest(listed, nearestMultiple(underlying, step));
  if (!aroundZero) return atTheMoney;
  const worthBuying = listed.filter((strike) => !board.isCabinet({ right: 'call', strike }));
  return nearest(worthBuying, ZERO) ?? atTheMoney;
}

/**
 * Places a preset on the widest spacing of strikes, up to half a standard deviation, at which every
 * strike is listed and no option is at cabinet. If every spacing has an option at cabinet, as just
 * before expiry, it takes the narrowest.
 */
export function openPreset(preset: Preset, board: Board, size = 1): Draft | undefined {
  const { listed, step, deviation } = board;
  const middle = middleOf(preset, board);
  if (!middle) return undefined;
  const isListed = new Set(listed.map(String));
  const wanted = Math.round((DEVIATIONS_PER_WIDTH * deviation) / step.toNumber());
  const drafts = range(1, Math.min(Math.max(1, wanted), listed.length))
    .map((steps) => presetDraft(preset, middle, step.times(steps), size))
    .filter((draft) => draft.every(({ option }) => !option || isListed.has(String(option.strike))));
  return (
    drafts.findLast((draft) => !draft.some(({ option }) => option && board.isCabinet(option))) ??
    drafts[0]
  );
}
