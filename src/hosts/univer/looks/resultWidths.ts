import {
  ICommandService,
  type ICellData,
  type Injector,
  type Workbook,
  type Worksheet,
} from '@univerjs/core';
import { SetWorksheetColWidthMutation } from '@univerjs/sheets';
import { fittedWidths } from '../../../sheets/builder/columnWidths';
import type { PlanCell } from '../../../sheets/plan';
import type { Formula, Result } from '../calculation/formula';
import { pixelsOf, rangeOf } from '../geometry';
import type { SheetView } from '../sheetView';
import { lookOf } from '../styles';

/** The narrowest that `fittedWidths` gives. What fits that also fits a column of a new sheet. */
const [USUAL_WIDTH] = fittedWidths([{ row: 0, column: 0 }]);

/** Widens a column when results come to need more room in it. A column that the user then narrows stays narrow. */
export class ResultWidths {
  /** In pixels, by sheet and column, after the last calculation. */
  private readonly needs = new WeakMap<Worksheet, number[]>();
  private readonly fitted = new WeakMap<Result, number[]>();

  constructor(
    private readonly injector: Injector,
    private readonly viewOf: (sheet: Worksheet) => SheetView,
  ) {}

  update(book: Workbook, formulas: readonly Formula[]): void {
    for (const sheet of book.getSheets()) {
      const view = this.viewOf(sheet);
      const needs: number[] = [];
      for (const { cells, row, column, shown } of formulas) {
        if (cells.sheetId !== sheet.getSheetId() || !shown?.look) continue;
        this.widthsOf(shown, view, row, column).forEach((width, i) => {
          const need = width > USUAL_WIDTH ? pixelsOf(width) : sheet.getConfig().defaultColumnWidth;
          needs[column + i] = Math.max(needs[column + i] ?? 0, need);
        });
      }
      const before = this.needs.get(sheet);
      this.needs.set(sheet, needs);
      needs.forEach((need, column) => {
        // On a sheet that has just been opened or written, the widths that were set stay.
        const isDue = before ? need > (before[column] ?? 0) : !sheet.getColumnManager().getColumn(column)?.w;
        if (isDue && need > sheet.getColumnWidth(column)) this.widen(sheet, column, need, !before);
      });
    }
  }

  private widthsOf(result: Result, view: SheetView, row: number, column: number): number[] {
    const cellsIn = (line: readonly ICellData[], i: number): PlanCell[] =>
      line.map(({ v }, j) => ({
        row: i,
        column: j,
        value: v ?? '',
        ...lookOf(view.styleAt(row + i, column + j)),
      }));
    const widths = this.fitted.get(result) ?? fittedWidths(result.values.flatMap(cellsIn));
    this.fitted.set(result, widths);
    return widths;
  }

  /** By mutation, which adds no step to undo. Opening a workbook does not count as editing it. */
  private widen(sheet: Worksheet, column: number, colWidth: number, isOpening: boolean): void {
    const ranges = [rangeOf({ row: 0, column, rows: sheet.getRowCount(), columns: 1 })];
    const params = { unitId: sheet.getUnitId(), subUnitId: sheet.getSheetId(), ranges, colWidth };
    this.injector
      .get(ICommandService)
      .syncExecuteCommand(SetWorksheetColWidthMutation.id, params, { onlyLocal: isOpening });
  }
}
