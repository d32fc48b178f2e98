/** The shape of the carry model's distribution. */
export interface Shape {
  /** How much fatter the tails are than a bell curve's. It is above zero. */
  readonly tails: number;
  /** Positive where a large rise is likelier than a large fall. */
  readonly skew: number;
}

/** A rounded maximum-likelihood fit to the futures spreads of 1995 to 2026. */
export const STARTING_SHAPE: Shape = { tails: 0.75, skew: 0.75 };

/**
 * Outside these bounds the formula loses precision, or the distribution collapses into one spike.
 */
export const SHAPE_BOUNDS = { tails: [0.05, 2.5], skew: [-4, 4] } as const;
