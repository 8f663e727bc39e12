import { brief, InputError } from '../errors';
import type { Work } from '../work';

/** One correlation for every pair, or a symmetric matrix with 1 on its diagonal. */
export type Correlation = number | readonly (readonly number[])[];

/** What rounding may leave of a variance that is really 0. */
const SLACK = 1e-9;

/** The one correlation of all pairs, if there is one. */
export function commonCorrelation(correlation: Correlation): number | undefined {
  if (typeof correlation === 'number') return correlation;
  const first = correlation[1]?.[0] ?? 0;
  return correlation.every((row, i) => row.every((entry, j) => i === j || entry === first))
    ? first
    : undefined;
}

export const correlationBetween = (correlation: Correlation, i: number, j: number): number =>
  typeof correlation !== 'number' ? correlation[i][j] : i === j ? 1 : correlation;

function notSemidefinite(correlation: Correlation, size: number, position: number): InputError {
  const cause =
    typeof correlation === 'number'
      ? `${size} positions cannot all have a correlation below ${brief(-1 / (size - 1))} with each other`
      : `the correlations of position ${position + 1} contradict those among the others, so some portfolio would have a negative variance`;
  return new InputError('correlation', `is not positive semidefinite: ${cause}. Move them towards 0.`);
}

/**
 * Each position's loadings on independent normal variables, by Cholesky's method. It is ours because a valid
 * matrix may be singular, which takes pivoting, and a large one must yield.
 */
export function* loadingsOf(correlation: Correlation, size: number): Work<number[][]> {
  const loadings = Array.from({ length: size }, (): number[] => []);
  const variances = new Array<number>(size).fill(1);
  function unexplained(i: number, j: number): number {
    const [own, other] = [loadings[i], loadings[j]];
    let rest = correlationBetween(correlation, i, j);
    for (let k = 0; k < own.length; k++) rest -= own[k] * other[k];
    return rest;
  }

  let waiting = loadings.map((_, i) => i);
  while (waiting.length > 0) {
    const pivot = waiting.reduce((best, i) => (variances[i] > variances[best] ? i : best));
    if (variances[pivot] < SLACK) break;
    const deviation = Math.sqrt(variances[pivot]);
    waiting = waiting.filter((i) => i !== pivot);
    for (const i of waiting) {
      const loading = unexplained(i, pivot) / deviation;
      loadings[i].push(loading);
      variances[i] -= loading ** 2;
      if (variances[i] < -SLACK) throw notSemidefinite(correlation, size, i);
    }
    loadings[pivot].push(deviation);
    yield;
  }
  // The positions that are left have no variance of their own, and so can have no further covariance.
  for (const i of waiting) {
    if (waiting.some((j) => Math.abs(unexplained(i, j)) > 2 * SLACK))
      throw notSemidefinite(correlation, size, i);
    yield;
  }
  return loadings;
}
