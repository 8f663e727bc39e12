import erfc from '@stdlib/math-base-special-erfc';
import erfcinv from '@stdlib/math-base-special-erfcinv';

const ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

export const normalDensity = (x: number): number => Math.exp(-0.5 * x * x) / ROOT_TWO_PI;

/** N(x), with full relative accuracy in the lower tail. */
export const normalCdf = (x: number): number => 0.5 * erfc(-x / Math.SQRT2);

/** N⁻¹(p): −∞ at 0 and +∞ at 1. */
export const normalQuantile = (probability: number): number => -Math.SQRT2 * erfcinv(2 * probability);
