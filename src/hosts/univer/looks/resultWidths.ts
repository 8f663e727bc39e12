import {
  ICommandService,
  isDefaultFormat,
  numfmt,
  WrapStrategy,
  type ICellData,
  type Injector,
  type IStyleData,
  type Workbook,
  type Worksheet,
} from '@univerjs/core';
import { SetWorksheetColWidthMutation } from '@univerjs/sheets';
import type { Formula, Result } from '../calculation/formula';
import { rangeOf } from '../geometry';
import type { SheetView } from '../sheetView';

const MARGIN_PIXELS = 8;
/** Longer text, such as a message, is read in the formula bar or runs on into the next cell. */
const WIDEST_PIXELS = 320;

/** About how wide text is in the grid's font, Arial at 11 points. There is no canvas to measure on without a page. */
function pixelsIn(text: string, { bl, fs }: IStyleData): number {
  const count = (letters: RegExp): number => text.match(letters)?.length ?? 0;
  const pixels =
    8.2 * text.length - 3.5 * count(/[ ,.:()ijlftr-]/g) + 2.5 * count(/[A-Z]/g) + 5 * count(/[%mwMW]/g);
  return pixels * (bl ? 1.08 : 1) * ((fs ?? 11) / 11);
}

function widthFor({ v }: ICellData, style: IStyleData): number {
  const pattern = style.n?.pattern;
  if (style.tb === WrapStrategy.WRAP && typeof v === 'string') return 0;
  // An unformatted number drops decimals to fit.
  const text =
    typeof v === 'number'
      ? numfmt.format(isDefaultFormat(pattern) ? '0' : String(pattern), v, { throws: false })
      : String(v ?? '');
  return Math.min(Math.ceil(pixelsIn(text, style)) + MARGIN_PIXELS + (style.pd?.l ?? 0), WIDEST_PIXELS);
}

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
        this.widthsOf(shown, view, row, column).forEach((need, i) => {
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
    const widest = (_: ICellData, j: number): number =>
      result.values.reduce(
        (most, line, i) => Math.max(most, widthFor(line[j], view.styleAt(row + i, column + j))),
        0,
      );
    const widths = this.fitted.get(result) ?? result.values[0].map(widest);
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
