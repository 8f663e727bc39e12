// Ours because ml-matrix has no logarithm or exponential, and cannot be bundled in part.
import { sum } from '../math/sums';

/** Row by row. */
export type Matrix = readonly (readonly number[])[];

export const identity = (size: number): number[][] =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => (i === j ? 1 : 0)));

export const scaled = (matrix: Matrix, factor: number): Matrix =>
  matrix.map((row) => row.map((entry) => factor * entry));

/** a + weight·b. */
export const plus = (a: Matrix, b: Matrix, weight = 1): Matrix =>
  a.map((row, i) => row.map((entry, j) => entry + weight * b[i][j]));

export function product(a: Matrix, b: Matrix): Matrix {
  return a.map((weights) => {
    const row = b[0].map(() => 0);
    for (let k = 0; k < weights.length; k++) {
      const [weight, source] = [weights[k], b[k]];
      for (let j = 0; j < row.length; j++) row[j] += weight * source[j];
    }
    return row;
  });
}

/** The largest sum of magnitudes in a row. */
export const norm = (matrix: Matrix): number => Math.max(...matrix.map((row) => sum(row.map(Math.abs))));

export function power(matrix: Matrix, exponent: number): Matrix {
  if (exponent === 0) return identity(matrix.length);
  if (exponent === 1) return matrix;
  const root = power(matrix, exponent >> 1);
  const square = product(root, root);
  return exponent % 2 === 0 ? square : product(square, matrix);
}

/** The X of a·X = b, by Gauss-Jordan elimination with row pivoting. Not finite if `a` is singular. */
export function solve(a: Matrix, b: Matrix): Matrix {
  const size = a.length;
  const rows = a.map((row, i) => [...row, ...b[i]]);
  for (let k = 0; k < size; k++) {
    let best = k;
    for (let i = k + 1; i < size; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) best = i;
    const pivot = rows[best].map((entry) => entry / rows[best][k]);
    rows[best] = rows[k];
    rows[k] = pivot;
    for (const row of rows) {
      if (row === pivot) continue;
      const multiple = row[k];
      for (let j = k; j < row.length; j++) row[j] -= multiple * pivot[j];
    }
  }
  return rows.map((row) => row.slice(size));
}

const EXPONENTIAL_TERMS = 18;

/**
 * The exponential of a matrix with no negative entry off its diagonal. Shifting the diagonal leaves a
 * series of positive terms, so no result is negative and the smallest keep their relative accuracy.
 */
export function exponential(rates: Matrix): Matrix {
  const unit = identity(rates.length);
  const shift = Math.max(...rates.map((row, i) => -row[i]));
  const size = norm(rates);
  if (!Number.isFinite(size)) return scaled(unit, NaN);
  const squarings = Math.max(0, Math.ceil(Math.log2(size)) + 2);
  const step = scaled(plus(rates, unit, shift), 2 ** -squarings);
  let series: Matrix = unit;
  for (let k = EXPONENTIAL_TERMS; k >= 1; k--) series = plus(unit, product(step, series), 1 / k);
  let result = scaled(series, Math.exp(-shift * 2 ** -squarings));
  for (let i = 0; i < squarings; i++) result = product(result, result);
  return result;
}

const MOST_ITERATIONS = 40;

/** The principal root, by the iteration of Denman and Beavers (1976). Undefined if none is real. */
function squareRoot(matrix: Matrix): Matrix | undefined {
  const unit = identity(matrix.length);
  const meanWithInverse = (a: Matrix, b: Matrix): Matrix => scaled(plus(a, solve(b, unit)), 0.5);
  let [root, inverse]: Matrix[] = [matrix, unit];
  for (let count = 0; count < MOST_ITERATIONS; count++) {
    const previous = root;
    [root, inverse] = [meanWithInverse(root, inverse), meanWithInverse(inverse, root)];
    if (norm(plus(root, previous, -1)) < 1e-10) return root;
  }
  return undefined;
}

const LOGARITHM_TERMS = 17;

/** The principal logarithm. Undefined if an eigenvalue is zero or negative, when none is real. */
export function logarithm(matrix: Matrix, roots = 0): Matrix | undefined {
  const unit = identity(matrix.length);
  const offset = plus(matrix, unit, -1);
  if (norm(offset) > 0.5) {
    const root = roots < MOST_ITERATIONS ? squareRoot(matrix) : undefined;
    return root && logarithm(root, roots + 1);
  }
  // ln M = 2·(Z + Z³/3 + Z⁵/5 + …) with Z = (M + I)⁻¹(M − I), whose norm is at most ⅓.
  const z = solve(plus(matrix, unit), offset);
  const zSquared = product(z, z);
  let series = scaled(unit, 0);
  for (let k = LOGARITHM_TERMS; k >= 0; k--) series = plus(product(zSquared, series), unit, 1 / (2 * k + 1));
  return scaled(product(z, series), 2 ** (roots + 1));
}
