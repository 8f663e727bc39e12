// Two columns, of bids and asks, that are read as one.
import type { Cells } from '../cells';
import type { Dialogue } from '../dialogue';
import type { Cell, Grid } from '../grid';
import { isGap } from '../values/gaps';
import { areReadApart, ONE_SIDE } from '../values/twoWay';
import type { Place } from './placeColumns';

export function noticeLoneSides(
  { grid, addressOf }: Cells,
  rows: readonly number[],
  place: Place,
  dialogue: Dialogue,
): void {
  if (place.length === 1) return;
  for (const row of rows) {
    const given = place.filter((index) => !isGap(grid[row][index]));
    if (given.length === 1) dialogue.notice(ONE_SIDE, addressOf?.(row, given[0]));
  }
}

/** For each row whose sides must be read apart, those two as `onRow` makes them. Undefined for a single column. */
export function sidesToReadApart(
  grid: Grid,
  rows: readonly number[],
  place: Place,
  onRow: (row: number, cell: Cell) => Cell,
): (Cell[] | undefined)[] | undefined {
  if (place.length === 1) return undefined;
  return rows.map((row) => {
    const sides = place.map((index) => grid[row][index]);
    return areReadApart(sides) ? sides.map((side) => onRow(row, side)) : undefined;
  });
}
