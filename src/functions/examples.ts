// Inputs that several functions' examples share.
import type { Cell, Grid } from '../read/grid';

export const column = (...cells: Cell[]): Grid => cells.map((cell) => [cell]);

/** CDS quotes on Disney, 23 December 2005. */
export const DISNEY_TERMS = column('Term', 1, 2, 3, 5, 7, 10);
export const DISNEY_SPREADS = column('Spread (bp)', 9, 13, 20, 33, 47, 61);

export const STEPPED_HAZARD: Grid = [
  ['Term', 'Hazard rate'],
  [1, 0.01],
  [3, 0.018],
  [5, 0.026],
  [10, 0.03],
];

export const STEPPED_RATES: Grid = [
  ['Term', 'Forward rate'],
  [1, 0.03],
  [2, 0.035],
  [5, 0.04],
  [10, 0.045],
];
