import type { Instrument } from '../../engine/contracts/instrument.ts';
import { directionOf, type Right } from '../../engine/contracts/option.ts';
import { isRatio } from '../../engine/contracts/products.ts';
import { andThen, fail, ok, type Result } from '../../engine/result.ts';
import { parseDecimal } from './number.ts';
import { quoted } from './text.ts';

/** A ratio option's delta can exceed 1, because the model's forward lies above the ratio itself. */
const LARGEST_RATIO_DELTA = 1.5;

/** Reads the delta of one long option. */
export function parseDelta(text: string, option: Instrument & { right: Right }): Result<number> {
  const largest = 'series' in option && isRatio(option.series.product) ? LARGEST_RATIO_DELTA : 1;
  const direction = directionOf(option.right);
  return andThen(parseDecimal(text.replace('%', ''), { small: true }), (value) => {
    const delta = value.div(text.includes('%') ? 100 : 1).toNumber();
    if (Math.abs(delta) > largest)
      return fail(`${quoted(text)} is not the delta of one option, such as 0.43.`);
    if (delta * direction >= 0) return ok(delta);
    return fail(
      `${quoted(text)} has the wrong sign. Give the delta of one long option, so that a ${option.right}’s is ${direction > 0 ? 'positive' : 'negative'}.`,
    );
  });
}
