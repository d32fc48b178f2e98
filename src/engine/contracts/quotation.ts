/** How the prices of a contract are written. */
export interface Quotation {
  /** The unit that is written beside a price. */
  readonly unit: string;
  /** The shorter symbol that is written beside a volatility or a change in price. */
  readonly symbol: string;
  /** Whether traders write it in eighths, as in 452'2. */
  readonly eighths: boolean;
  /** The fewest decimals shown. */
  readonly decimals: number;
  /** How many units of the price make one dollar. A ratio has no unit, and so no value here. */
  readonly perDollar?: number;
}

export const CENTS_PER_BUSHEL: Quotation = {
  unit: '¢/bu',
  symbol: '¢',
  eighths: true,
  decimals: 2,
  perDollar: 100,
};
export const CENTS_PER_POUND: Quotation = {
  unit: '¢/lb',
  symbol: '¢',
  eighths: false,
  decimals: 2,
  perDollar: 100,
};
export const DOLLARS_PER_TON: Quotation = {
  unit: '$/ton',
  symbol: '$',
  eighths: false,
  decimals: 2,
  perDollar: 1,
};
export const RATIO_POINTS: Quotation = { unit: 'ratio', symbol: '', eighths: false, decimals: 3 };
