import { brief } from '../../engine/errors';
import { sum } from '../../engine/math/sums';
import { normalised, withDefaultRow, type RatingChain } from '../../engine/ratings/chain';
import { balanced } from '../../engine/ratings/generator';
import type { Matrix } from '../../engine/ratings/matrices';
import type { RatingScale } from '../../engine/ratings/scale';
import { oneOf, option } from '../values/choice';
import { refusal, type ValueType, type ReadContext } from '../context';
import type { Grid } from '../grid';
import { nonNegativeNumber, plainNumber } from '../values/numbers';
import { readStateTable } from './stateTable';

export const sumsOption = option(
  'sums',
  oneOf(['check', 'rescale']),
  'A row of the matrix that misses 100% by over half a point is refused; with rescale, it is divided by its sum like the others.',
  'check',
);

/** More than printed rounding can add up to, and less than a slip in the units digit. */
const SUM_TOLERANCE = 0.005 + 1e-12;

/** No probability or rate is in the thousands, so a comma can only be a decimal mark. */
const withDecimalComma = (kind: ValueType<number>): ValueType<number> => ({
  ...kind,
  read: (cell, context) =>
    kind.read(typeof cell === 'string' ? cell.replace(/(\d),(\d)/, '$1.$2') : cell, context),
});

export interface MatrixReading extends RatingChain {
  /** The label of the withdrawn column that was removed, if there was one. */
  readonly withdrawn?: string;
}

/** Reads transition probabilities in percent or fractions. Withdrawals are shared out in proportion. */
export function readTransitionMatrix(grid: Grid, context: ReadContext): MatrixReading {
  const { rows, totals, ...scale } = readStateTable(grid, withDecimalComma(nonNegativeNumber), context);
  const whole = totals.filter((total) => total > 10).length > totals.length / 2 ? 100 : 1;
  totals.forEach((total, i) => {
    const row = `the row ${scale.labels[i]}`;
    const isWhole = [1, 100].some((unit) => Math.abs(total / unit - 1) <= SUM_TOLERANCE);
    if (!isWhole && context.option(sumsOption) === 'check') {
      throw refusal(
        context,
        `${row} sums to ${brief(total)}, not ${whole}. Correct it, select any D or NR column too, or add sums=rescale to divide each row by its sum.`,
        total,
      );
    }
    if (!(sum(rows[i]) > 0 && total < Infinity))
      throw refusal(
        context,
        `${row} has no moves to a rating or to default. Fill it in, or leave that rating out.`,
      );
  });
  return { ...scale, probabilities: withDefaultRow(normalised(rows)) };
}

export interface RatingGenerator extends RatingScale {
  readonly rates: Matrix;
}

/** Reads yearly rates of transition. The diagonal takes up what printed rounding leaves of each row's sum. */
export function readGenerator(grid: Grid, context: ReadContext): RatingGenerator {
  const { rows, totals, labels, isLabelled } = readStateTable(grid, withDecimalComma(plainNumber), context);
  rows.forEach((row, i) => {
    if (!(Math.abs(totals[i]) <= SUM_TOLERANCE * Math.abs(row[i]) + 5e-4)) {
      throw refusal(
        context,
        `the row ${labels[i]} sums to ${brief(totals[i])}, not 0. For a matrix of probabilities, pass RATING.GENERATOR(matrix).`,
      );
    }
    const negative = row.findIndex((rate, j) => j !== i && rate < 0);
    if (negative >= 0)
      throw refusal(
        context,
        `the rate from ${labels[i]} to ${labels[negative]} is negative. RATING.GENERATOR repairs that.`,
      );
  });
  return { labels, isLabelled, rates: [...rows.map(balanced), labels.map(() => 0)] };
}
