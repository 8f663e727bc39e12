import { Rectangle, type IRange } from '@univerjs/core';
import { ErrorType } from '@univerjs/engine-formula';
import { cellAddress } from '../../../sheets/address';
import { errorCell } from '../errorMessages';
import { rangeOf } from '../geometry';
import type { Formula, Result } from './formula';
import type { Room } from './room';

const isBefore = (a: Formula, b: Formula): boolean => (a.row - b.row || a.column - b.column) < 0;

/** Empties the cells that a formula has spilled into. */
export function withdrawSpill(formula: Formula): void {
  const { cells, row, column, spill } = formula;
  if (!spill) return;
  formula.spill = undefined;
  const anchor = cells.at(row, column);
  cells.touch(anchor);
  cells.forEach((slot) => {
    if (slot.filledBy !== formula || slot === anchor) return;
    slot.filledBy = undefined;
    cells.write(slot, undefined);
  }, spill);
}

/** Of two spills that overlap, the first in reading order has the cells, whichever was typed first. */
function obstacleTo(formula: Formula, range: IRange, room: Room): string | undefined {
  if (!room.allows(formula, range)) return 'the sheet ends before that';
  let obstacle: string | undefined;
  formula.cells.forEach(({ isEntered, filledBy }, row, column) => {
    if (obstacle || filledBy === formula) return;
    if (isEntered) obstacle = `${cellAddress({ row, column })} is not empty`;
    else if (filledBy && isBefore(filledBy, formula)) obstacle = `${cellAddress(filledBy)} spills there`;
  }, range);
  return obstacle;
}

/** Puts a result in its formula's cells, or #SPILL! in the first. Gives the formulas whose spills it has changed. */
export function place(formula: Formula, result: Result, room: Room): Formula[] {
  const { cells, row, column } = formula;
  const [rows, columns] = [result.values.length, result.values[0].length];
  const range = rows * columns > 1 ? rangeOf({ row, column, rows, columns }) : undefined;
  const obstacle = range && obstacleTo(formula, range, room);
  if (obstacle) {
    const end = cellAddress({ row: range.endRow, column: range.endColumn });
    const message = `The result needs ${cellAddress(formula)}:${end}, but ${obstacle}. Make room, or move the formula.`;
    return place(formula, { values: [[errorCell(message, ErrorType.SPILL)]] }, room);
  }

  const isReshaped =
    range && formula.spill ? !Rectangle.equals(range, formula.spill) : range !== formula.spill;
  if (!isReshaped && formula.shown === result) return [];
  const reshaped = isReshaped ? [formula] : [];
  if (isReshaped) {
    withdrawSpill(formula);
    // For those who read it as D1#.
    cells.touch(cells.at(row, column));
  }
  result.values.forEach((line, i) =>
    line.forEach((value, j) => {
      const slot = cells.at(row + i, column + j);
      if (slot.filledBy && slot.filledBy !== formula) {
        reshaped.push(slot.filledBy);
        withdrawSpill(slot.filledBy);
      }
      slot.filledBy = formula;
      cells.write(slot, value);
    }),
  );
  formula.spill = range;
  formula.shown = result;
  return reshaped;
}
