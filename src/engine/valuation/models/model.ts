import type { IsoDate } from '../../calendar/iso-date.ts';
import type { Right } from '../../contracts/option.ts';
import type { Product } from '../../contracts/products.ts';
import type { LegVols } from '../../market/assumptions.ts';
import type { Shape } from '../../market/shape.ts';
import type { Conditions } from '../../formulas/conditions.ts';
import type { OptionValue } from '../../formulas/model-types.ts';
import type { QuotingFormula } from '../../formulas/quoting.ts';
import type { Smile } from '../../formulas/smile.ts';

/** What the fitted model's volatility is multiplied by at a quoted strike, to give the quote's. */
export interface StrikeFactor {
  readonly strike: number;
  readonly factor: number;
}

/** What the user entered or a link carries. A model works out whatever is missing. */
export interface ModelSettings {
  readonly vol?: number;
  readonly smile?: Smile;
  readonly legs?: LegVols;
  readonly shape?: Shape;
  /**
   * In ascending order of strike. They apply only together with the `vol` that they were fitted
   * with.
   */
  readonly factors?: readonly StrikeFactor[];
}

/** A quoted strike, with the conditions that the quote was made in. */
export interface QuotedStrike {
  readonly strike: number;
  readonly at: Conditions;
}

/** A quote that has enough time value to imply a volatility. */
export interface FitQuote extends QuotedStrike {
  readonly date: IsoDate;
  readonly right: Right;
  readonly vol: number;
}

/** One day's quotes, in ascending order of strike. No strike appears twice, or in both lists. */
export interface ModelQuotes {
  readonly quotes: readonly FitQuote[];
  readonly thinQuotes: readonly QuotedStrike[];
}

/** All that a model can be built from. */
export interface ModelEvidence extends ModelQuotes {
  readonly today: Conditions;
  readonly settings: ModelSettings;
  readonly startingVolAt: (at: Conditions) => number;
  /** The user's leg volatilities, or the starting ones. */
  readonly legs: LegVols;
  readonly formula: QuotingFormula;
}

/** A `linked` volatility is a smile or a set of factors that came in a link, from the sender's quotes. */
export type VolSource = 'entered' | 'linked' | 'quotes' | 'starting';

/** A volatility for each strike, and the prices and Greeks that follow from it. */
export interface StrikePrices {
  /** The volatility at which the trade would quote a strike. */
  readonly volAt: (strike: number) => number;
  readonly value: (at: Conditions, right: Right, strike: number) => OptionValue;
  /** The price alone, for a model in which the Greeks cost much more. */
  readonly price: (at: Conditions, right: Right, strike: number) => number;
}

/** A series' model with its parameters fixed. A scenario changes only the conditions it is asked at. */
export interface Model extends StrikePrices {
  /** At the money: in price units a year for a spread, and a share for the ratio. */
  readonly vol: number;
  readonly source: VolSource;
  /** The settings that build this same model without the user's prices or quotes. */
  readonly settings: ModelSettings;
  /** What had to be done to make the model fit, in words for the user. */
  readonly adjustment?: string;
  /** The fitted model alone, where each strike is then adjusted to pass through its quote. */
  readonly fitted?: StrikePrices;
  /**
   * The chance of expiring above a finite level. It is not called once time or volatility is zero.
   */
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
export function byFormula(formula: QuotingFormula, volAt: Model['volAt']): StrikePrices {
  const value: Model['value'] = (at, right, strike) =>
    formula.value(at, right, strike, volAt(strike) * at.volScale);
  return { volAt, value, price: (at, right, strike) => value(at, right, strike).price };
}
