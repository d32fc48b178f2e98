import { type Instrument, isOption } from '../contracts/instrument.ts';
import type { OptionValue } from '../formulas/model-types.ts';
import { type Equivalents, equivalentsOf } from './equivalents.ts';
import { type Mark, markOf } from './marks.ts';
import { optionPricing } from './option-pricing.ts';
import type { Snapshot } from './snapshot.ts';

export const GREEKS = ['delta', 'gamma', 'vega', 'theta', 'firstDelta', 'secondDelta'] as const;
export type GreekName = (typeof GREEKS)[number];

/** In the models' units. `firstDelta` and `secondDelta` are per unit of each leg's price. */
export type LotGreeks = Pick<OptionValue, GreekName>;

/** One long lot of an instrument in a snapshot. */
export interface Valuation {
  readonly mark: Mark;
  readonly greeks: LotGreeks;
  readonly equivalents: Equivalents;
}

const FUTURES_GREEKS = { delta: 1, gamma: 0, vega: 0, theta: 0, firstDelta: 1, secondDelta: 0 };
export const SPREAD_GREEKS: LotGreeks = { ...FUTURES_GREEKS, secondDelta: -1 };

function greeksOf(snapshot: Snapshot, instrument: Instrument): LotGreeks {
  if (isOption(instrument)) return optionPricing(snapshot, instrument).modelValue();
  return instrument.kind === 'futures' ? FUTURES_GREEKS : SPREAD_GREEKS;
}

/**
 * Values one lot in full. Code that needs only the mark or the equivalents, many times over, should
 * call `markOf` or `equivalentsOf`.
 */
export const valueOf = (
  snapshot: Snapshot,
  instrument: Instrument,
  ownDelta?: number,
): Valuation => ({
  mark: markOf(snapshot, instrument),
  greeks: greeksOf(snapshot, instrument),
  equivalents: equivalentsOf(snapshot, instrument, ownDelta),
});
