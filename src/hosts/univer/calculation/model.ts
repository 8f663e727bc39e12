import {
  CellValueType,
  isFormulaString,
  isNullCell,
  isTextFormat,
  type ICellData,
  type Injector,
  type Workbook,
  type Worksheet,
} from '@univerjs/core';
import { AstTreeBuilder, IDefinedNamesService } from '@univerjs/engine-formula';
import { Cells, isSameValue, type Clock, type Slot } from './cells';
import type { Formula } from './formula';
import { withdrawSpill } from './spills';

const patternOf = (data: ICellData | undefined): string | undefined =>
  typeof data?.s === 'object' ? data.s?.n?.pattern : undefined;

/**
 * The workbook as the calculation last saw it. It finds what has changed by comparing, and so needs to know
 * nothing of the edit: typing, sorting, inserting and undoing are all alike.
 */
export class Model {
  readonly clock: Clock = { now: 0 };
  readonly sheets = new Map<string, Cells>();
  /** Sheet by sheet, in reading order. */
  formulas: Formula[] = [];
  private structure = '';

  constructor(private readonly injector: Injector) {}

  /** The next update starts from nothing. */
  forget(): void {
    this.sheets.clear();
  }

  update(book: Workbook): void {
    const structure = this.structureOf(book);
    if (structure !== this.structure) {
      this.structure = structure;
      this.forget();
      // A parsed formula holds the text of the names in it.
      this.injector.get(AstTreeBuilder).cacheService.clearCompiled();
    }
    this.formulas = [];
    for (const sheet of book.getSheets()) this.updateSheet(book, sheet);
  }

  /** All but its cells that a formula's result can depend on. */
  private structureOf(book: Workbook): string {
    return JSON.stringify([
      book.getUnitId(),
      book
        .getSheets()
        .map((each) => [each.getSheetId(), each.getName(), each.getRowCount(), each.getColumnCount()]),
      this.injector.get(IDefinedNamesService).getDefinedNameMap(book.getUnitId()),
      book.getCalculationSettings(),
    ]);
  }

  private updateSheet(book: Workbook, sheet: Worksheet): void {
    const id = sheet.getSheetId();
    const cells = this.sheets.get(id) ?? new Cells(id, sheet.getName(), this.clock);
    this.sheets.set(id, cells);

    cells.forEach((slot, row, column) => {
      if (!slot.isEntered || !isNullCell(sheet.getCellRaw(row, column))) return;
      release(slot);
      slot.isEntered = false;
      cells.write(slot, undefined);
    });
    sheet.getCellMatrix().forValue((row, column, cell) => {
      if (!cell || isNullCell(cell)) return;
      const slot = cells.at(row, column);
      if (cell.f && isFormulaString(cell.f)) this.enterFormula(cells, row, column, cell.f);
      else enterValue(cells, slot, cell, book.getStyles().getStyleByCell(cell)?.n?.pattern);
      slot.isEntered = true;
    });
  }

  private enterFormula(cells: Cells, row: number, column: number, text: string): void {
    const slot = cells.at(row, column);
    if (!slot.isEntered) release(slot);
    const formula = (slot.filledBy ??= { cells, row, column, text });
    if (text !== formula.text || formula.evaluation?.isVolatile) formula.evaluation = undefined;
    formula.text = text;
    this.formulas.push(formula);
  }
}

/** Takes a cell from the formula that filled it. */
function release(slot: Slot): void {
  if (slot.filledBy) withdrawSpill(slot.filledBy);
  slot.filledBy = undefined;
}

/** With its number format, which Univer passes on to results. Not Text, under which SUM would skip a number. */
function enterValue(cells: Cells, slot: Slot, { v, t, p }: ICellData, format: string | undefined): void {
  release(slot);
  const pattern = t === CellValueType.NUMBER && isTextFormat(format) ? undefined : format;
  const data = { v, t, p: p ?? undefined, s: pattern ? { n: { pattern } } : undefined };
  if (!isSameValue(slot.data, data) || patternOf(slot.data) !== pattern) cells.touch(slot);
  slot.data = data;
}
