// Given the second leg's standard normal shock z, the first leg is lognormal and Black's formula
// applies (Pearson 1995, "An efficient approach for pricing spread options"). Where that formula
// changes slowly with z, it is integrated in even steps. At a high correlation it is almost a step
// function, which even steps would miss. Then only the ranges of z in which exercise is uncertain
// are integrated, and the rest is added exactly. At a correlation of ±1 those ranges shrink to
// points, and the result is the closed form.

import { gaussLegendre } from './gauss-legendre.ts';
import { cumulative, density } from './gaussian.ts';

/** A call on first − second, with a strike of at least zero. Deviations are vol × √years. */
export interface SpreadCall {
  readonly first: number;
  readonly second: number;
  readonly strike: number;
  readonly firstDeviation: number;
  readonly secondDeviation: number;
  readonly correlation: number;
}

/** The chance of exercise, and the same chance with outcomes weighted by each leg's price. */
export interface ExerciseChances {
  plain: number;
  byFirst: number;
  bySecond: number;
}

/** The probability beyond this many standard deviations is less than 1e-10. */
const REACH = 6.4;
const POINTS = gaussLegendre(32);
/** The trapezoid rule's error on a bell curve is 2 × exp(−2π² ÷ step²), which is then 1e-11. */
const EVEN_STEP = 0.87;
const STEEPEST_GENTLE = 2;
const EDGE_TOLERANCE = 1e-9;
const MOST_EDGE_STEPS = 60;

/** The call, conditional on one value of z. */
class ConditionalCall {
  readonly chances: ExerciseChances = { plain: 0, byFirst: 0, bySecond: 0 };
  /** The parts of the first leg's deviation that move with z and apart from it. */
  readonly shared: number;
  readonly own: number;
  readonly #call: SpreadCall;
  readonly #logFirst: number;

  constructor(call: SpreadCall) {
    this.#call = call;
    this.shared = call.correlation * call.firstDeviation;
    this.own = call.firstDeviation * Math.sqrt(1 - call.correlation ** 2);
    this.#logFirst = Math.log(call.first) - this.shared ** 2 / 2;
  }

  #growth(z: number): number {
    const deviation = this.#call.secondDeviation;
    return Math.exp(deviation * (z - deviation / 2));
  }

  /**
   * The log of the first leg's forward divided by the second leg plus the strike. It is concave in
   * z.
   */
  #moneyness(z: number, growth: number): number {
    const { second, strike } = this.#call;
    return this.#logFirst + this.shared * z - Math.log(second * growth + strike);
  }

  #slope(growth: number): number {
    const { second, strike, secondDeviation } = this.#call;
    return this.shared - (secondDeviation * second * growth) / (second * growth + strike);
  }

  /** Where moneyness is highest, which may be at either infinity. */
  peak(): number {
    const { second, strike, secondDeviation: deviation } = this.#call;
    if (this.shared >= deviation) return Infinity;
    if (this.shared <= 0) return -Infinity;
    const growth = (strike * this.shared) / (second * (deviation - this.shared));
    return Math.log(growth) / deviation + deviation / 2;
  }

  /** Where moneyness first reaches `level` on the way to `peak`. Newton's steps never overshoot. */
  edge(level: number, from: number, peak: number): number {
    let z = from;
    for (let count = 0; count < MOST_EDGE_STEPS; count += 1) {
      const growth = this.#growth(z);
      const shortfall = level - this.#moneyness(z, growth);
      if (shortfall <= 0) break;
      const step = shortfall / Math.abs(this.#slope(growth));
      if (step >= Math.abs(peak - z)) return peak;
      z += Math.sign(peak - z) * step;
      if (step < EDGE_TOLERANCE) break;
    }
    return z;
  }

  addCertain(from: number, to: number): void {
    if (from === to) return;
    const mass = (mean: number) => Math.abs(cumulative(to - mean) - cumulative(from - mean));
    this.chances.plain += mass(0);
    this.chances.byFirst += mass(this.shared);
    this.chances.bySecond += mass(this.#call.secondDeviation);
  }

  /** Adds Black's formula at one z, weighted by the `width` of the interval that z represents. */
  #addPoint(z: number, width: number): void {
    const { chances, shared, own } = this;
    const { first, second, strike } = this.#call;
    const growth = this.#growth(z);
    const firstGrowth = Math.exp(shared * (z - shared / 2));
    const ratio = (first * firstGrowth) / (second * growth + strike);
    const lower = Math.log(ratio) / own - own / 2;
    // Black's two densities differ by that ratio, so one `exp` serves both.
    const bell = density(lower);
    const mass = width * density(z);
    const exercised = mass * cumulative(lower, bell);
    chances.plain += exercised;
    chances.bySecond += exercised * growth;
    chances.byFirst += mass * firstGrowth * cumulative(lower + own, bell / ratio);
  }

  addDoubtful(from: number, to: number): void {
    if (from === to || this.own === 0) return;
    for (const { at, weight } of POINTS)
      this.#addPoint(from + at * (to - from), weight * Math.abs(to - from));
  }

  /**
   * Integrates over all z in even steps, unless the formula is so steep that too many would be
   * needed.
   */
  addIfGentle(from: number, to: number): boolean {
    const slopeAt = (z: number) => Math.abs(this.#slope(this.#growth(z)));
    const steepness = Math.max(slopeAt(from), slopeAt(to)) / this.own;
    if (!(steepness <= STEEPEST_GENTLE)) return false;
    const step = EVEN_STEP / Math.sqrt(1 + steepness ** 2);
    for (let z = from; z <= to + step / 2; z += step) this.#addPoint(z, step);
    return true;
  }
}

export function exerciseChances(call: SpreadCall): ExerciseChances {
  const given = new ConditionalCall(call);
  const lowest = Math.min(0, given.shared) - REACH;
  const highest = Math.max(given.shared, call.secondDeviation) + REACH;
  if (given.addIfGentle(lowest, highest)) return given.chances;

  const peak = Math.min(Math.max(given.peak(), lowest), highest);
  const doubt = given.own * (REACH + given.own / 2);

  for (const end of [lowest, highest]) {
    if (end === peak) continue;
    const possibleFrom = given.edge(-doubt, end, peak);
    const certainFrom = given.edge(doubt, possibleFrom, peak);
    given.addDoubtful(possibleFrom, certainFrom);
    given.addCertain(certainFrom, peak);
  }
  return given.chances;
}
