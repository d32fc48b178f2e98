import { Decimal } from '../decimal.ts';
import { oneFactor, valueOption } from '../pricing/option-value.ts';
import type { Pricer } from '../pricing/pricer.ts';
import type { Draft } from '../strategy/draft.ts';
import { type Exposure, netted, optionEquivalents, scaled, spreadEquivalents } from './exposure.ts';

/** What a draft counts for in each leg's month, by the model's deltas. */
export function draftExposures(pricer: Pricer, draft: Draft): Exposure[] {
  const { series } = pricer;
  const prices = { first: new Decimal(pricer.first), second: new Decimal(pricer.second) };
  const legs = draft.flatMap(({ option, quantity }) => {
    const delta =
      option && valueOption(oneFactor(pricer), option.right, option.strike.toNumber()).delta;
    const perLot =
      delta === undefined ? spreadEquivalents(series) : optionEquivalents(series, delta, prices);
    return scaled(perLot, quantity);
  });
  // Both months show even where the draft is empty or flat.
  return netted([...scaled(spreadEquivalents(series), 0), ...legs]);
}
