import { brief } from '../engine/errors';
import { LIMITS } from '../engine/limits';
import { contextOfRange, refusal, type ReadContext } from './context';
import { isBlank, isBlankOrZero, transposed, widthOf, type Grid } from './grid';
import { isHeader } from './header';
import { tooMany, usedPart } from './list';
import { correlation } from './numbers';
import { labelText } from './ratingLabels';

export interface CorrelationMatrix {
  readonly labels?: readonly string[];
  readonly rows: readonly (readonly number[])[];
}

const SYMMETRY_SLACK = 1e-9;

/** Whether the first row and column are labels that repeat each other, as numbered positions are. */
const hasMirroredLabels = ([[corner, ...above], ...rows]: Grid): boolean =>
  (isBlankOrZero(corner) || isHeader(corner)) && above.every((label, i) => label === rows[i]?.[0]);

/** A square matrix, with or without labels. One triangle may be blank, as Excel's correlation tool leaves it. */
export function readCorrelationMatrix(grid: Grid, context: ReadContext): CorrelationMatrix {
  const used = usedPart(grid);
  if (used.length > LIMITS.basketNames + 1) throw tooMany(context, used.length, LIMITS.basketNames);
  const labelled = used.length === widthOf(used) && hasMirroredLabels(used);
  const cells = labelled ? used.slice(1).map((row) => row.slice(1)) : used;
  if (cells.length !== widthOf(cells) || cells[0].some(isHeader) || cells.some(([cell]) => isHeader(cell)))
    throw refusal(
      context,
      'must be one number or a square matrix. Any labels above it must be the same as those beside it.',
    );
  const mirror = transposed(cells);
  const isUpperEmpty = (matrix: Grid): boolean =>
    matrix.every((row, i) => row.slice(i + 1).every(isBlankOrZero));
  const [lower, upper] = [isUpperEmpty(mirror) ? mirror : cells, isUpperEmpty(cells) ? cells : mirror];
  const inRange = contextOfRange(context, cells.flat(), labelled ? String(used[0][0]) : undefined);
  const entry = (matrix: Grid, i: number, j: number): number => {
    const cell = matrix[Math.max(i, j)][Math.min(i, j)];
    if (isBlank(cell))
      throw refusal(
        context,
        `is blank for positions ${i + 1} and ${j + 1}. Fill it in, with 0 if that is meant.`,
      );
    return correlation.read(cell, inRange);
  };
  const rows = cells.map((row, i) =>
    row.map((_, j) => {
      const [value, other] = [entry(lower, i, j), entry(upper, i, j)];
      if (i === j && Math.abs(value - 1) > SYMMETRY_SLACK)
        throw refusal(
          context,
          `must have 1 on its diagonal, not ${brief(value)} in row ${i + 1}. Is it a covariance matrix?`,
        );
      if (Math.abs(value - other) > SYMMETRY_SLACK)
        throw refusal(
          context,
          `is not symmetric: positions ${i + 1} and ${j + 1} have both ${brief(value)} and ${brief(other)}. Correct one.`,
        );
      return i === j ? 1 : value;
    }),
  );
  return { labels: labelled ? used[0].slice(1).map(labelText) : undefined, rows };
}

/** The matrix in the order of the positions: by name if its labels are their names, else as it stands. */
export function inOrderOf(
  names: readonly string[],
  { labels = [], rows }: CorrelationMatrix,
): CorrelationMatrix['rows'] {
  const order = names.map((name) => labels.indexOf(name));
  const isReordering = !order.includes(-1) && new Set(order).size === rows.length;
  return isReordering ? order.map((i) => order.map((j) => rows[i][j])) : rows;
}
