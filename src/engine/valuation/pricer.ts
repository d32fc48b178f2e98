import type { Right } from '../contracts/option.ts';
import type { Conditions } from '../formulas/conditions.ts';
import type { OptionValue } from '../formulas/model-types.ts';
import type { ChosenModel } from './models/table.ts';

/** A series' model with the conditions to ask it at. It is cheap to copy for each point of a curve. */
export interface Pricer extends Conditions {
  readonly model: ChosenModel;
  /** As of the trade date. A cabinet mark, or one without time value, implies none. */
  readonly markedVol: (right: Right) => (strike: number) => MarkedVol | undefined;
}

export const valueOption = (pricer: Pricer, right: Right, strike: number): OptionValue =>
  pricer.model.value(pricer, right, strike);

export const priceOption = (pricer: Pricer, right: Right, strike: number): number =>
  pricer.model.price(pricer, right, strike);

/** The volatility that an option's mark implies, beside the one that the model's own price does. */
export interface MarkedVol {
  readonly mark: number;
  readonly model: number;
}

/** An option as a scenario values it: the model's price, moved to the volatility of its mark. */
export function priceFromMark(pricer: Pricer, right: Right, strike: number): number {
  const marked = pricer.markedVol(right)(strike);
  const atVol = (vol: number) =>
    pricer.model.formula.value(pricer, right, strike, vol * pricer.volScale).price;
  return (
    priceOption(pricer, right, strike) + (marked ? atVol(marked.mark) - atVol(marked.model) : 0)
  );
}

export const volAt = ({ model, volScale }: Pricer, strike: number): number =>
  model.volAt(strike) * volScale;

/** One standard deviation of the underlying at expiry, in its own units. */
export const deviationOf = (pricer: Pricer): number =>
  pricer.model.formula.deviation(pricer, pricer.model.vol * pricer.volScale);

/** The model's chance that the underlying expires above a level. */
export const chanceAbove = (pricer: Pricer, level: number): number =>
  Number.isFinite(level) && deviationOf(pricer) > 0
    ? pricer.model.chanceAbove(pricer, level)
    : Number(pricer.underlying > level);
