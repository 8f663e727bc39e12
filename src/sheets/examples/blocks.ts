// Blocks that several examples' own models share.
import type { Grid } from '../../read/grid';
import type { LabelledRange, Range } from '../builder/range';
import type { SheetBuilder } from '../builder/sheetBuilder';
import { STYLES } from '../builder/style';

/** The total under a column of a worked table that has `periods` rows. */
export const totalOf = (table: LabelledRange, header: string, periods: number): Range =>
  table.field(header).cell(periods);

/** Options that depend on inputs, put together in a cell of their own. */
export const optionsCell = (sheet: SheetBuilder, formula: string): Range =>
  sheet.labelled('Options', { formula }, 'text', undefined, STYLES.hint);

/** Inputs under a header row and beside a column of labels. */
export function inputMatrix(sheet: SheetBuilder, grid: Grid, format: string): Range {
  const area = sheet.inputGrid(grid);
  sheet.restyle(area.body.columnAt(0), { style: STYLES.value });
  sheet.restyle(area.body.columnAt(1, area.columns - 1), { format });
  return area;
}

/** `call` shows a lattice under a row of steps, which gets room to grow to `mostSteps`. */
export function triangle(sheet: SheetBuilder, format: string, mostSteps: number, call: () => void): void {
  const room = sheet.reserve(mostSteps + 2, mostSteps + 2);
  sheet.aside(room, call);
  sheet.restyle(room, { format });
  sheet.restyle(room.columnAt(0), { format: undefined, style: STYLES.working });
  sheet.restyle(room.slice(0, 1), { format: undefined, style: STYLES.header });
}
