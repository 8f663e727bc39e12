// The normal distribution where N itself underflows, or where two of its values would cancel.
import { normalCdf, normalDensity } from './normal';

const LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

/** Below this, the continued fraction is exact to rounding at its depth. */
const FAR_TAIL = -5;
const FRACTION_DEPTH = 32;

/** x + φ(x)/N(x), which is above 0: how far below x a standard normal falls on average, given that it does. */
export function meanShortfall(x: number): number {
  if (x > FAR_TAIL) return x + normalDensity(x) / normalCdf(x);
  // Laplace's continued fraction: 1/(|x| + 2/(|x| + 3/(|x| + …))).
  let fraction = 0;
  for (let k = FRACTION_DEPTH; k >= 1; k--) fraction = k / (fraction - x);
  return fraction;
}

/** ln(N(x)/φ(x)), whose derivative is the mean shortfall. */
const logMillsRatio = (x: number): number =>
  x > FAR_TAIL ? Math.log(normalCdf(x)) + 0.5 * x * x + LOG_ROOT_TWO_PI : -Math.log(meanShortfall(x) - x);

export const logNormalCdf = (x: number): number =>
  x > FAR_TAIL ? Math.log(normalCdf(x)) : logMillsRatio(x) - 0.5 * x * x - LOG_ROOT_TWO_PI;

/** The rise of ln(N/φ) from x to x + width, with its relative accuracy however narrow the step. */
export function logMillsRise(x: number, width: number): number {
  if (width > 2e-3 * Math.max(1, Math.abs(x))) return logMillsRatio(x + width) - logMillsRatio(x);
  return (width * (meanShortfall(x) + 4 * meanShortfall(x + width / 2) + meanShortfall(x + width))) / 6;
}

/** ln(eᵃ + eᵇ), for adding probabilities that are known by their logarithms. */
export const logOfSum = (a: number, b: number): number =>
  Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
