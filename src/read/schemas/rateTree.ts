import { LIMITS } from '../../engine/limits';
import { contextOfRange, refusal, type ReadContext } from '../context';
import { isBlank, isBlankOrZero, widthOf, type Grid } from '../grid';
import { usedPart } from '../table/list';
import { rate } from '../values/decimals';
import { within } from '../values/numbers';

/** The row and column of a node. Nodes are counted down the sheet, or across it. */
type Placement = (step: number, node: number) => readonly [row: number, column: number];

export interface RateTree {
  /** By step, then by node. */
  readonly rates: readonly (readonly number[])[];
  /** Lays other values out as the rates were. */
  readonly layOut: (values: readonly (readonly number[])[]) => (number | string)[][];
}

const nodeRate = within(rate, (x) => x > -1, 'above -100%');

/** The ways in which people draw a tree in a range of this size. */
function placements(height: number, width: number): Placement[] {
  if (height === width)
    return [
      (step, node) => [node, step],
      (step, node) => [width - 1 - step + node, step],
      (step, node) => [step, node],
    ];
  return height === 2 * width - 1 ? [(step, node) => [width - 1 - step + 2 * node, step]] : [];
}

/** A recombining tree: a column per step, flush with the top or the foot or fanning out; or a row per step. */
export function readRateTree(grid: Grid, context: ReadContext): RateTree {
  const used = usedPart(grid);
  const steps = widthOf(used);
  if (steps > LIMITS.shownLatticeSteps)
    throw refusal(context, `has ${steps} steps; the limit is ${LIMITS.shownLatticeSteps}.`, steps);
  const nodesUnder = (place: Placement): Grid =>
    Array.from({ length: steps }, (_, step) =>
      Array.from({ length: step + 1 }, (_, node) => {
        const [row, column] = place(step, node);
        return used[row][column];
      }),
    );
  const filled = (cells: Grid): number => cells.flat().filter((cell) => !isBlankOrZero(cell)).length;
  const place = placements(used.length, steps).find((candidate) => {
    const nodes = nodesUnder(candidate);
    return filled(nodes) === filled(used) && !nodes.flat().some(isBlank);
  });
  if (!place) {
    throw refusal(
      context,
      'must be a triangle with one rate in its first column (or row), two in the next and so on. Leave out any headers.',
    );
  }
  const rangeContext = contextOfRange(context, used.flat(), undefined);
  return {
    rates: nodesUnder(place).map((nodes) => nodes.map((cell) => nodeRate.read(cell, rangeContext))),
    layOut(values) {
      const cells = used.map((row) => row.map((): number | string => ''));
      values.forEach((nodes, step) =>
        nodes.forEach((value, node) => {
          const [row, column] = place(step, node);
          cells[row][column] = value;
        }),
      );
      return cells;
    },
  };
}
