import { periodOption } from '../../read/schemas/matrixPeriod';
import { readTransitionMatrix, sumsOption } from '../../read/schemas/transitionMatrix';
import { oneOf, option } from '../../read/values/choice';
import type { Grid } from '../../read/grid';
import { percentOption } from '../../read/values/units';
import { REPAIRS } from '../../engine/ratings/generator';
import type { RatingScale } from '../../engine/ratings/scale';
import { whole } from '../runner/parameter';
import { Block, field, type Value } from '../runner/result';

export const matrix = whole(
  'a matrix in percent or fractions, with or without labels, a default row and a not-rated column',
  'One-year transition probabilities: a row per starting rating, best first, and default after the ratings.',
  readTransitionMatrix,
  [sumsOption, periodOption, percentOption],
);

export const MATRIX_NOTE =
  'A withdrawn column (NR, WR) is never default: it is removed and each row is divided by what remains of its sum. Without labels, it must be the last column, after default. A state such as Paid off is not default either, and is never left.';

export const RATING_FIELD = field('text', 'The starting rating.');

export const repair = option(
  'repair',
  oneOf(REPAIRS),
  'How the generator avoids negative rates: diagonal or weighted set those of the logarithm to 0 and charge the diagonal or the whole row; jlt assumes at most one move a year.',
  'diagonal',
);

/** Rows by starting rating, with labels above and beside them if the input had any. */
export function stateBlock(
  { labels, isLabelled, givenOrder }: RatingScale,
  rows: readonly (readonly Value[])[],
  columns: readonly string[] = labels,
): Block {
  if (!isLabelled) return new Block(rows);
  const order = columns === labels ? givenOrder : undefined;
  const asGiven = <T>(items: readonly T[]): readonly T[] =>
    order?.flatMap((state) => items.slice(state, state + 1)) ?? items;
  return new Block(
    [['From/to', ...asGiven(columns)], ...asGiven(rows.map((row, i) => [labels[i], ...asGiven(row)]))],
    true,
  );
}

/** One-year transitions in percent, from the CreditMetrics Technical Document (1997). */
export const AGENCY_MATRIX: Grid = [
  ['From/to', 'AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'D'],
  ['AAA', 90.81, 8.33, 0.68, 0.06, 0.12, 0, 0, 0],
  ['AA', 0.7, 90.65, 7.79, 0.64, 0.06, 0.14, 0.02, 0],
  ['A', 0.09, 2.27, 91.05, 5.52, 0.74, 0.26, 0.01, 0.06],
  ['BBB', 0.02, 0.33, 5.95, 86.93, 5.3, 1.17, 0.12, 0.18],
  ['BB', 0.03, 0.14, 0.67, 7.73, 80.53, 8.84, 1, 1.06],
  ['B', 0, 0.11, 0.24, 0.43, 6.48, 83.46, 4.07, 5.2],
  ['CCC', 0.22, 0, 0.22, 1.3, 2.38, 11.24, 64.86, 19.79],
];

export const SMALL_MATRIX: Grid = [
  ['From/to', 'A', 'B', 'C', 'D'],
  ['A', 0.9, 0.08, 0.015, 0.005],
  ['B', 0.05, 0.85, 0.08, 0.02],
  ['C', 0.01, 0.09, 0.8, 0.1],
];
