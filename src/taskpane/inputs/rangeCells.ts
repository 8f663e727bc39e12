import { transposed, widthOf, type Cell, type Grid } from '../../cells/grid';
import { InputError } from '../../engine/errors';
import { LIMITS } from '../../engine/limits';
import { Sheet } from '../../import/sheet';
import type { Source } from '../../import/types';
import { counted, plain } from '../figures';

/** A cell as it shows: one formatted as a percentage is the text "5%", so that its unit is not lost. */
function shownCell(sheet: Sheet, row: number, column: number): Cell {
  const cell = sheet.at(row, column);
  const isPercent = sheet
    .format(row, column)
    .replace(/"[^"]*"|\\./g, '')
    .includes('%');
  return typeof cell === 'number' && isPercent ? `${plain(cell * 100, 15)}%` : cell;
}

const withoutBlankRows = (grid: Grid): Grid => grid.filter((row) => row.some((cell) => cell !== null));

/** The cells of the source's first sheet that has any, without its blank rows and columns. */
export function cellsOf(source: Source): Grid {
  for (const sheet of source.sheets.map((each) => new Sheet(each))) {
    if (sheet.height > LIMITS.curvePoints || sheet.height * sheet.width > LIMITS.resultCells) {
      const size = `${counted(sheet.height, 'row')} by ${counted(sheet.width, 'column')}`;
      throw new InputError('range', `${size} is too large for this. Select only the table.`);
    }
    const rows = Array.from({ length: sheet.height }, (_, row) =>
      Array.from({ length: sheet.width }, (_, column) => shownCell(sheet, row, column)),
    );
    const used = transposed(withoutBlankRows(transposed(withoutBlankRows(rows))));
    if (widthOf(used) > 0) return used;
  }
  throw new InputError('range', 'There is nothing in those cells.');
}
