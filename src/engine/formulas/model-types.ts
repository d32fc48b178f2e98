import type { Right } from '../contracts/option.ts';
import type { LegVols } from '../market/assumptions.ts';

export interface OptionInputs {
  readonly right: Right;
  readonly strike: number;
  /** Calendar days ÷ 365. */
  readonly years: number;
  /** Continuously compounded; 0.04 is 4%. */
  readonly rate: number;
}

export interface OneFactorInputs extends OptionInputs {
  readonly forward: number;
  readonly vol: number;
}

export interface TwoLegInputs extends OptionInputs, LegVols {
  readonly first: number;
  readonly second: number;
}

/** All discounted. Vega is per unit of volatility and theta per year. */
export interface Greeks {
  readonly price: number;
  readonly delta: number;
  readonly gamma: number;
  readonly vega: number;
  readonly theta: number;
}

/** Each delta is per unit of that leg's price. */
export interface TwoLegValue {
  readonly price: number;
  readonly firstDelta: number;
  readonly secondDelta: number;
}

export type OptionValue = Greeks & TwoLegValue;
