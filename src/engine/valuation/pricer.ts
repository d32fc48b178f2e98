import type { Right } from '../contracts/option.ts';
import type { Conditions } from '../formulas/conditions.ts';
import type { OptionValue } from '../formulas/model-types.ts';
import type { ChosenModel } from './models/table.ts';
import { fromMark, type OptionMark } from './option-mark.ts';

/**
 * A series' model together with the prices and time to evaluate it at. It is cheap to copy for each
 * point of a curve.
 */
export interface Pricer extends Conditions {
  readonly model: ChosenModel;
  /** An option's mark on the trade date, whatever the conditions have since become. */
  readonly markOf: (right: Right, strike: number) => OptionMark;
}

export const valueOption = (pricer: Pricer, right: Right, strike: number): OptionValue =>
  pricer.model.value(pricer, right, strike);

export const priceOption = (pricer: Pricer, right: Right, strike: number): number =>
  pricer.model.price(pricer, right, strike);

/** The fitted model's price alone, before the strike is adjusted to pass through the quotes. */
export const fittedPrice = (pricer: Pricer, right: Right, strike: number): number =>
  (pricer.model.fitted ?? pricer.model).price(pricer, right, strike);

/** What an option is worth in a scenario. The chain's curves and the book's marks both come from here. */
export const priceFromMark = (pricer: Pricer, right: Right, strike: number): number =>
  fromMark(pricer.markOf(right, strike), priceOption(pricer, right, strike), pricer.days);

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
