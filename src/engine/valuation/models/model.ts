import type { IsoDate } from '../../calendar/iso-date.ts';
import type { Right } from '../../contracts/option.ts';
import type { Product } from '../../contracts/products.ts';
import type { LegVols } from '../../market/assumptions.ts';
import type { Shape } from '../../market/shape.ts';
import type { Conditions } from '../../formulas/conditions.ts';
import type { OptionValue } from '../../formulas/model-types.ts';
import type { Quoted, QuotingFormula } from '../../formulas/quoting.ts';
import type { Smile } from '../../formulas/smile.ts';

/** What the user entered or a link carries. A model works out whatever is missing. */
export interface ModelSettings {
  readonly vol?: number;
  readonly smile?: Smile;
  readonly legs?: LegVols;
  readonly shape?: Shape;
}

/** A quote to fit a model to, with the conditions that it was made in. */
export interface FitQuote extends Quoted {
  readonly date: IsoDate;
  readonly at: Conditions;
  readonly vol: number;
}

/** All that a model can be built from. */
export interface ModelEvidence {
  readonly today: Conditions;
  readonly settings: ModelSettings;
  readonly startingVolAt: (at: Conditions) => number;
  /** The user's leg volatilities, or the starting ones. */
  readonly legs: LegVols;
  readonly formula: QuotingFormula;
  /** By ascending strike, each strike once. */
  readonly quotes: readonly FitQuote[];
}

export type VolSource = 'entered' | 'quotes' | 'starting';

/** A series' model with its parameters fixed. A scenario changes only the conditions it is asked at. */
export interface Model {
  /** At the money: in price units a year for a spread, and a share for the ratio. */
  readonly vol: number;
  readonly source: VolSource;
  /** The settings that build this same model without the user's prices or quotes. */
  readonly settings: ModelSettings;
  /** What had to be done to make the model fit, in words for the user. */
  readonly adjustment?: string;
  /** The volatility at which the trade would quote a strike. */
  readonly volAt: (strike: number) => number;
  readonly value: (at: Conditions, right: Right, strike: number) => OptionValue;
  /** The price alone, for a model in which the Greeks cost much more. */
  readonly price: (at: Conditions, right: Right, strike: number) => number;
  /** Of expiring above a finite level. It is asked only while the outcome is in doubt. */
  readonly chanceAbove: (at: Conditions, level: number) => number;
}

/** One row of the table of models. */
export interface ModelDefinition {
  readonly name: string;
  /** What it assumes, in a sentence for the user. */
  readonly note: string;
  readonly suits: (product: Product) => boolean;
  /** Whether the legs' volatilities and their correlation are among its inputs. */
  readonly usesLegs: boolean;
  readonly build: (evidence: ModelEvidence) => Model;
}

/** The prices and Greeks of a model that values each strike by the quoting formula. */
export function byFormula(
  formula: QuotingFormula,
  volAt: Model['volAt'],
): Pick<Model, 'volAt' | 'value' | 'price'> {
  const value: Model['value'] = (at, right, strike) =>
    formula.value(at, right, strike, volAt(strike) * at.volScale);
  return { volAt, value, price: (at, right, strike) => value(at, right, strike).price };
}
