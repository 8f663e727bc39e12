import { InputError } from '../errors';
import { sum } from '../math/sums';
import type { Work } from '../work';
import { fitGenerator, type Repair } from './generator';
import { exponential, power, product, scaled, solve, type Matrix } from './matrices';
import type { RatingScale } from './scale';

/** A one-year transition matrix: square, with rows that sum to 1 and an absorbing default state last. */
export interface RatingChain extends RatingScale {
  readonly probabilities: Matrix;
}

/** The matrix without its default row and column. */
export const livingBlock = (matrix: Matrix): Matrix => matrix.slice(0, -1).map((row) => row.slice(0, -1));

/** Each rating's probability of ending in default. */
export const defaultColumn = (matrix: Matrix): number[] =>
  matrix.slice(0, -1).map((row) => row[row.length - 1]);

/** Each row divided by its sum. */
export const normalised = (rows: Matrix): number[][] =>
  rows.map((row) => {
    const total = sum(row);
    return row.map((entry) => entry / total);
  });

/** The rows of the living ratings with the row of default, which is never left. */
export const withDefaultRow = (rows: Matrix): Matrix => [...rows, [...rows.map(() => 0), 1]];

/** exp(term·G). Normalising keeps rounding from taking a probability above 1. */
export const transitionsOver = (generator: Matrix, term: number): Matrix =>
  normalised(exponential(scaled(generator, term)));

/** The matrix for any term: a power for whole years, otherwise through the repaired generator. */
export function horizonsOf(chain: RatingChain, repair: Repair): (term: number) => Matrix {
  let generator: Matrix | undefined;
  return (term) => {
    if (Number.isInteger(term)) return normalised(power(chain.probabilities, term));
    generator ??= fitGenerator(chain, repair).generator;
    return transitionsOver(generator, term);
  };
}

/**
 * Cumulative default probabilities, by term and then rating. The repair's error could make a curve fall
 * between a fractional term and a whole one, so the exact figures of the whole terms bound the others.
 */
export function* defaultCurves(chain: RatingChain, terms: readonly number[], repair: Repair): Work<Matrix> {
  const matrixAt = horizonsOf(chain, repair);
  const byTerm = new Map<number, number[]>();
  for (const term of new Set(terms)) {
    byTerm.set(term, defaultColumn(matrixAt(term)));
    yield;
  }
  const whole = [...byTerm].filter(([term]) => Number.isInteger(term)).sort(([a], [b]) => a - b);
  return terms.map((term) => {
    const floor = whole.filter(([year]) => year < term).at(-1)?.[1];
    const ceiling = whole.find(([year]) => year > term)?.[1];
    const own = byTerm.get(term) ?? [];
    if (Number.isInteger(term)) return own;
    return own.map((value, i) => Math.min(Math.max(value, floor?.[i] ?? 0), ceiling?.[i] ?? 1));
  });
}

/** The mean and standard deviation of the year in which each rating defaults (Kemeny and Snell, 1960). */
export function yearsToDefault({
  probabilities,
  labels,
}: RatingChain): { mean: number; deviation: number }[] {
  const size = probabilities.length;
  const links = probabilities.map((row) => row.map(Math.sign));
  const stranded = defaultColumn(power(links, size)).indexOf(0);
  if (stranded >= 0) {
    throw new InputError(
      'matrix',
      `no path leads from ${labels[stranded]} to default, so its expected time is infinite. Check the default column.`,
    );
  }
  // I − M′, its diagonal summed from the row's other entries so that a tiny chance of leaving keeps its digits.
  const leaving = livingBlock(
    probabilities.map((row, i) => row.map((p, j) => (i === j ? sum(row.filter((_, k) => k !== i)) : -p))),
  );
  const means = solve(
    leaving,
    leaving.map(() => [1]),
  );
  // The variance is (I − M′)⁻¹ applied to the variance of the years that remain after one step.
  const remaining = [...means, [0]];
  const expected = product(probabilities, remaining);
  const stepVariances = leaving.map((_, i) => [
    sum(probabilities[i].map((p, j) => p * (remaining[j][0] - expected[i][0]) ** 2)),
  ]);
  const variances = solve(leaving, stepVariances);
  return means.map(([mean], i) => ({ mean, deviation: Math.sqrt(Math.abs(variances[i][0])) }));
}
