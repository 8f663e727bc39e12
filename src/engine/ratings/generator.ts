import { InputError } from '../errors';
import { sum } from '../math/sums';
import type { RatingChain } from './chain';
import { exponential, logarithm, plus, type Matrix } from './matrices';

/**
 * How negative rates are kept out of a generator. `diagonal` and `weighted` zero those of the logarithm and
 * charge them to the diagonal or to the whole row (Israel, Rosenthal and Wei, 2001); `jlt` assumes at most
 * one move a year (Jarrow, Lando and Turnbull, 1997).
 */
export const REPAIRS = ['diagonal', 'weighted', 'jlt'] as const;
export type Repair = (typeof REPAIRS)[number];

export interface GeneratorFit {
  readonly generator: Matrix;
  /** The largest entry of |exp(G) − M|, and the sum of them all. */
  readonly largestError: number;
  readonly totalError: number;
  /** How many rates of the logarithm are negative; undefined if there is no logarithm. */
  readonly negativeRates: number | undefined;
}

/** A rate that is truly zero comes out of the logarithm within this of it. */
const ROUNDING = 1e-14;

/** Row `i` of a generator: the given rates of leaving, and the diagonal that makes the row sum to zero. */
export function balanced(rates: readonly number[], i: number): number[] {
  const leaving = sum(rates.filter((_, j) => j !== i));
  return rates.map((rate, j) => (j === i ? -leaving : rate));
}

export function logarithmOf({ probabilities }: RatingChain): Matrix {
  const log = logarithm(probabilities);
  if (log) return log;
  throw new InputError(
    'matrix',
    'has no real logarithm, as an eigenvalue is zero or negative, so no generator gives it. Use whole years.',
    { remedy: { option: 'repair', values: ['jlt'], lead: ', or the option' } },
  );
}

function repairedRow(rates: readonly number[], i: number, repair: Repair): number[] {
  const kept = rates.map((rate, j) => (j !== i && rate > ROUNDING ? rate : 0));
  const removed = -sum(rates.filter((rate, j) => j !== i && rate < 0));
  const share = repair === 'weighted' && removed > 0 ? removed / (sum(kept) + Math.abs(rates[i])) : 0;
  return balanced(
    kept.map((rate) => (share < 1 ? rate * (1 - share) : 0)),
    i,
  );
}

function oneMoveRow(row: readonly number[], i: number, label: string): number[] {
  const staying = row[i];
  if (staying === 0)
    throw new InputError('matrix', `no name stays in ${label}, so no generator gives it. Use whole years.`);
  const scale = staying === 1 ? 1 : Math.log(staying) / (staying - 1);
  return balanced(
    row.map((probability) => probability * scale),
    i,
  );
}

export function fitGenerator(chain: RatingChain, repair: Repair): GeneratorFit {
  const { probabilities, labels } = chain;
  const log = repair === 'jlt' ? logarithm(probabilities) : logarithmOf(chain);
  const generator =
    log && repair !== 'jlt'
      ? log.map((row, i) => repairedRow(row, i, repair))
      : probabilities.map((row, i) => oneMoveRow(row, i, labels[i]));
  const errors = plus(exponential(generator), probabilities, -1).flat().map(Math.abs);
  return {
    generator,
    largestError: Math.max(...errors),
    totalError: sum(errors),
    negativeRates: log?.flatMap((row, i) => row.filter((rate, j) => j !== i && rate < -ROUNDING)).length,
  };
}
