// The standard normal distribution, by the rational approximations of W. J. Cody, "Rational
// Chebyshev approximations for the error function" (1969), as in ACM Algorithm 715. In the tails
// they give the ratio of probability to density, so one `exp` serves both.

export const DENSITY_AT_ZERO = 0.3989422804014327;
const SQRT_TWO_PI = 2.5066282746310007;
const CENTRE_ENDS = 0.66291;
const FAR_TAIL_STARTS = Math.sqrt(32);

export const density = (x: number): number => DENSITY_AT_ZERO * Math.exp(-0.5 * x * x);

// prettier-ignore
function centre(x: number): number {
  const s = x * x;
  const above = (((0.06568233791820745 * s + 2.2352520354606837) * s + 161.02823106855587) * s
    + 1067.6894854603709) * s + 18154.98125334356;
  const below = (((s + 47.202581904688245) * s + 976.0985517377767) * s + 10260.932208618979) * s
    + 45507.78933502673;
  return (x * above) / below;
}

// prettier-ignore
function nearTailRatio(y: number): number {
  const above = (((((((1.0765576773720192e-8 * y + 0.39894151208813466) * y + 8.883149794388377) * y
    + 93.50665613217785) * y + 597.2702763948002) * y + 2494.5375852903726) * y
    + 6848.190450536283) * y + 11602.65143764735) * y + 9842.714838383978;
  const below = (((((((y + 22.266688044328117) * y + 235.387901782625) * y + 1519.3775994075547) * y
    + 6485.558298266761) * y + 18615.571640885097) * y + 34900.95272114598) * y
    + 38912.00328609327) * y + 19685.429676859992;
  return (SQRT_TWO_PI * above) / below;
}

// prettier-ignore
function farTailRatio(y: number): number {
  const s = 1 / (y * y);
  const above = ((((0.023073441764940174 * s + 0.215898534057957) * s + 0.12740116116024736) * s
    + 0.022235277870649807) * s + 0.0014216191932278934) * s + 2.9112874951168793e-5;
  const below = ((((s + 1.284260096144911) * s + 0.4682382124808651) * s + 0.06598813786892856) * s
    + 0.0037823963320275824) * s + 7.297515550839662e-5;
  return (1 - (SQRT_TWO_PI * s * above) / below) / y;
}

/** The probability of at most `x`. Pass the density at `x` if it is already known. */
export function cumulative(x: number, densityAtX?: number): number {
  const y = Math.abs(x);
  if (y <= CENTRE_ENDS) return 0.5 + centre(x);
  const tail =
    (densityAtX ?? density(x)) * (y <= FAR_TAIL_STARTS ? nearTailRatio(y) : farTailRatio(y));
  return x < 0 ? tail : 1 - tail;
}
