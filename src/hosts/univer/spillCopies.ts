// Spilled values are not in the sheet's cells, which is where Univer copies and fills from.
import { getIntersectRange, ObjectMatrix, type ICellData, type IRange } from '@univerjs/core';
import { AutoFillController } from '@univerjs/sheets';
import type { SheetView } from './sheetView';
import type { Spreadsheet } from './spreadsheet';

interface Filler {
  _getCopyData(
    location: { subUnitId: string; source: { rows: number[]; cols: number[] } },
    direction: unknown,
  ): unknown;
}

/**
 * The spilled cells in `range`, as plain values in their formats. Those whose formula is in the range too are
 * left out, as a copy of the formula spills for itself.
 */
export function spilledValuesIn(view: SheetView, range: IRange): ObjectMatrix<ICellData> {
  const values = new ObjectMatrix<ICellData>();
  for (const spill of view.spillRanges()) {
    const part = getIntersectRange(spill, range);
    if (!part || (part.startRow === spill.startRow && part.startColumn === spill.startColumn)) continue;
    for (let row = part.startRow; row <= part.endRow; row++) {
      for (let column = part.startColumn; column <= part.endColumn; column++) {
        const { v, t } = view.dataAt(row, column) ?? {};
        values.setValue(row, column, { v, t, s: view.styleAt(row, column) });
      }
    }
  }
  return values;
}

/** For the fill handle, Ctrl+D and Ctrl+R. */
export function fillFromSpills(spreadsheet: Spreadsheet): void {
  const controller = spreadsheet.injector.get(AutoFillController) as unknown as Filler;
  const readSource = controller._getCopyData.bind(controller);
  controller._getCopyData = (location, direction) => {
    const sheet = spreadsheet.book.getWorkbook().getSheetBySheetId(location.subUnitId);
    if (!sheet) return readSource(location, direction);
    const { rows, cols } = location.source;
    const range = {
      startRow: rows[0],
      endRow: rows[rows.length - 1],
      startColumn: cols[0],
      endColumn: cols[cols.length - 1],
    };
    const cells = spilledValuesIn(spreadsheet.view(sheet), range);
    sheet.getCellMatrix().forValue((row, column, cell) => {
      if (cell && !cells.getValue(row, column)) cells.setValue(row, column, cell);
    });
    // Univer reads the source from the sheet's matrix, for which this one stands in.
    sheet.getCellMatrix = () => cells;
    try {
      return readSource(location, direction);
    } finally {
      Reflect.deleteProperty(sheet, 'getCellMatrix');
    }
  };
}
