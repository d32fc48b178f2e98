// Given the second leg's standard normal shock z, the first leg is lognormal and Black's formula
// applies (Pearson 1995, "An efficient approach for pricing spread options"). At a high
// correlation that formula is almost a step in z, which quadrature over the whole line misses. So
// only the stretches where exercise is in doubt are integrated, and the rest is added exactly. At a
// correlation of ±1 those stretches shrink to points, and the result is the closed form.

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

/** Beyond this many standard deviations lies less than 1e-10. */
const REACH = 6.4;
const POINTS = gaussLegendre(32);
const EDGE_TOLERANCE = 1e-9;
const MOST_EDGE_STEPS = 60;

/** The call as seen from one value of z. */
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

  /** The log of the first leg's forward over what it must beat. It is concave in z. */
  #moneyness(z: number, growth: number): number {
    const { second, strike } = this.#call;
    return this.#logFirst + this.shared * z - Math.log(second * growth + strike);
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
    const { second, strike, secondDeviation } = this.#call;
    let z = from;
    for (let count = 0; count < MOST_EDGE_STEPS; count += 1) {
      const growth = this.#growth(z);
      const shortfall = level - this.#moneyness(z, growth);
      if (shortfall <= 0) break;
      const slope = this.shared - (secondDeviation * second * growth) / (second * growth + strike);
      const step = shortfall / Math.abs(slope);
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

  addDoubtful(from: number, to: number): void {
    if (from === to || this.own === 0) return;
    const { chances, shared, own } = this;
    for (const { at, weight } of POINTS) {
      const z = from + at * (to - from);
      const growth = this.#growth(z);
      const lower = this.#moneyness(z, growth) / own - own / 2;
      const width = weight * Math.abs(to - from);
      const exercised = width * density(z) * cumulative(lower);
      chances.plain += exercised;
      chances.bySecond += exercised * growth;
      chances.byFirst += width * density(z - shared) * cumulative(lower + own);
    }
  }
}

export function exerciseChances(call: SpreadCall): ExerciseChances {
  const given = new ConditionalCall(call);
  const lowest = Math.min(0, given.shared) - REACH;
  const highest = Math.max(given.shared, call.secondDeviation) + REACH;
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
