import { transposed, widthOf, type Cell, type Grid } from '../../read/grid';
import { InputError } from '../../engine/errors';
import { LIMITS } from '../../engine/limits';
import { Sheet } from '../../read/sheet';
import type { Source } from '../../read/source';
import { counted, plain } from '../figures';
import type { RangeDraft, SheetCells } from './input';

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

const isTooLarge = ({ height, width }: Sheet): boolean =>
  height > LIMITS.curvePoints || height * width > LIMITS.resultCells;

function sheetCells(sheet: Sheet): SheetCells {
  const rows = Array.from({ length: sheet.height }, (_, row) =>
    Array.from({ length: sheet.width }, (_, column) => shownCell(sheet, row, column)),
  );
  return { name: sheet.source.name, cells: transposed(withoutBlankRows(transposed(withoutBlankRows(rows)))) };
}

/** Starts on the first sheet that has cells, and not too many, without its blank rows and columns. */
export function draftFrom(source: Source, origin: string): RangeDraft {
  const all = source.sheets.map((each) => new Sheet(each));
  const sheets = all
    .filter((sheet) => !isTooLarge(sheet))
    .map(sheetCells)
    .filter(({ cells }) => widthOf(cells) > 0);
  if (sheets.length > 0)
    return {
      cells: sheets[0].cells,
      origin,
      notices: source.notices,
      ...(all.length > 1 && { book: { sheets, index: 0 } }),
    };
  const large = all.find(isTooLarge);
  if (!large) throw new InputError('range', 'There is nothing in those cells.');
  const size = `${counted(large.height, 'row')} by ${counted(large.width, 'column')}`;
  throw new InputError('range', `${size} is too large for this. Select only the table.`);
}
