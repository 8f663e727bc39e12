/**
 * φ₃(x) = Σ (−x)ᵏ/(k+3)!, the remainder of the exponential series. The mean of e^(−xz) over z in [0, 1]
 * and its moments follow from it without cancellation, even at x = 0:
 * φ₂ = ½ − xφ₃, φ₁ = 1 − xφ₂, e^(−x) = 1 − xφ₁; ∫e^(−xz) = φ₁, ∫z·e^(−xz) = φ₁ − φ₂, ∫z²·e^(−xz) = φ₁ − 2φ₂ + 2φ₃.
 * Exact to rounding for |x| < SERIES_LIMIT.
 */
export function exponentialRemainder(x: number): number {
  // Grouped in pairs (Estrin's scheme), so that the processor can work on several terms at once.
  const x2 = x * x;
  const x4 = x2 * x2;
  const head = 1 / 6 - x * (1 / 24) + x2 * (1 / 120 - x * (1 / 720));
  const body = 1 / 5040 - x * (1 / 40320) + x2 * (1 / 362880 - x * (1 / 3628800));
  return head + x4 * (body + x4 * (1 / 39916800 - x * (1 / 479001600)));
}

export const SERIES_LIMIT = 0.25;

/** e^(−x). For the x of one period's interest this series is exact to rounding, and quicker than Math.exp. */
export function decayFactor(x: number): number {
  if (!(Math.abs(x) < 0.03)) return Math.exp(-x);
  const x2 = x * x;
  const tail = 1 / 24 - x * (1 / 120) + x2 * (1 / 720 - x * (1 / 5040));
  return 1 + (x2 * (0.5 - x * (1 / 6) + x2 * tail) - x);
}

/** E₁(x) = (1 − e^(−x))/x, which is 1 at x = 0. */
export const meanDecay = (x: number): number => (x === 0 ? 1 : -Math.expm1(-x) / x);

/** E₂(x) = (E₁(x) − e^(−x))/x = ∫₀¹ z·e^(−xz) dz, which is ½ at x = 0. */
export function weightedDecay(x: number): number {
  if (Math.abs(x) >= SERIES_LIMIT) return (meanDecay(x) - Math.exp(-x)) / x;
  return 1 - (1 + x) * (0.5 - x * exponentialRemainder(x));
}

/** Bₖ(t) = (1 − e^(−kt))/k, which is t at k = 0. */
export const decayIntegral = (speed: number, time: number): number => time * meanDecay(speed * time);
