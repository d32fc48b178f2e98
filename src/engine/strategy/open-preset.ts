import { minBy, range } from '../collections.ts';
import { isCalendarSpread, isRatio, type Product } from '../contracts/products.ts';
import { type Decimal, nearestMultiple, unsignedZero, ZERO } from '../decimal.ts';
import type { Draft } from './draft.ts';
import type { Preset } from './presets.ts';

/** Where a preset may put its strikes. */
export interface Board {
  readonly listed: readonly Decimal[];
  readonly step: Decimal;
  readonly underlying: Decimal;
  readonly deviation: number;
}

const DEVIATIONS_PER_WIDTH = 0.5;

export function suits({ only, legs }: Preset, product: Product): boolean {
  if (only) return only === 'ratio' ? isRatio(product) : isCalendarSpread(product);
  // No futures spread pays the ratio.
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

/** At the widest spacing, up to half a standard deviation, at which every strike is listed. */
export function openPreset(preset: Preset, board: Board, size = 1): Draft | undefined {
  const { listed, step, underlying, deviation } = board;
  const target = preset.aroundZero ? ZERO : nearestMultiple(underlying, step);
  const middle = minBy(listed, (strike) => strike.minus(target).abs().toNumber());
  if (!middle) return undefined;
  const isListed = new Set(listed.map(String));
  const wanted = Math.round((DEVIATIONS_PER_WIDTH * deviation) / step.toNumber());
  return range(1, Math.min(Math.max(1, wanted), listed.length))
    .map((steps) => presetDraft(preset, middle, step.times(steps), size))
    .findLast((draft) =>
      draft.every(({ option }) => !option || isListed.has(String(option.strike))),
    );
}
