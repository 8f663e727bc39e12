// Student's t distribution. Ours, as stdlib's brings an incomplete beta function far larger than this file.
import gammaln from '@stdlib/math-base-special-gammaln';

const MAX_TERMS = 500;

/** The continued fraction in I_x(a, b) = xᵃ(1 − x)ᵇ / (a·B(a, b)·fraction), by Lentz's method. */
function betaFraction(x: number, a: number, b: number): number {
  let [fraction, numerators, denominators] = [1, 1, 0];
  for (let n = 1; n < MAX_TERMS; n++) {
    const m = n >> 1;
    const term = (x * (n & 1 ? -(a + m) * (a + b + m) : m * (b - m))) / ((a + n - 1) * (a + n));
    numerators = 1 + term / numerators;
    denominators = 1 / (1 + term * denominators);
    fraction *= numerators * denominators;
    if (Math.abs(numerators * denominators - 1) < 1e-15) break;
  }
  return fraction;
}

/** The density and the distribution function, which keeps its relative accuracy in the lower tail. */
export function studentT(degrees: number): Record<'density' | 'cdf', (t: number) => number> {
  const half = degrees / 2;
  const peak = Math.exp(gammaln(half + 0.5) - gammaln(half)) / Math.sqrt(degrees * Math.PI);
  const density = (t: number): number => peak * Math.exp(-(half + 0.5) * Math.log1p((t * t) / degrees));
  function cdf(t: number): number {
    if (!Number.isFinite(t)) return t > 0 ? 1 : 0;
    const square = t * t;
    // Each fraction converges quickly on its own side of this point.
    if (square < (3 * degrees) / (degrees + 2))
      return 0.5 + (t * density(t)) / betaFraction(square / (degrees + square), 0.5, half);
    const tail =
      (Math.abs(t) * density(t)) / (degrees * betaFraction(degrees / (degrees + square), half, 0.5));
    return t < 0 ? tail : 1 - tail;
  }
  return { density, cdf };
}
