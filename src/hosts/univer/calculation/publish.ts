import {
  ObjectMatrix,
  type ICellData,
  type Injector,
  type IRange,
  type Nullable,
  type Workbook,
} from '@univerjs/core';
import { FormulaDataModel, IFormulaRuntimeService } from '@univerjs/engine-formula';
import { messageIn } from '../errorMessages';
import { isSameValue } from './cells';
import type { Model } from './model';

const shows = (cell: Nullable<ICellData>, value: ICellData): boolean =>
  !!cell && isSameValue({ ...cell, p: cell.p ?? undefined }, value) && messageIn(cell) === messageIn(value);

/** Hands the results to Univer, which writes each formula's value in its cell and keeps spilled values apart. */
export function publish(injector: Injector, model: Model, book: Workbook): void {
  const results: Record<string, ObjectMatrix<Nullable<ICellData>>> = {};
  const spills: Record<string, Record<number, Record<number, IRange>>> = {};
  const spilled: Record<string, Record<number, Record<number, ICellData>>> = {};

  for (const { cells, row, column, shown, spill } of model.formulas) {
    if (!shown) continue;
    const { sheetId } = cells;
    const [[first]] = shown.values;
    if (spill || !shows(book.getSheetBySheetId(sheetId)?.getCellRaw(row, column), first)) {
      // Univer would leave an earlier link or message in the cell, and alters what it is given.
      const value = { p: null, custom: null, ...structuredClone(first) };
      (results[sheetId] ??= new ObjectMatrix()).setValue(row, column, value);
    }
    if (!spill) continue;
    ((spills[sheetId] ??= {})[row] ??= {})[column] = spill;
    shown.values.forEach((line, i) => {
      const target = ((spilled[sheetId] ??= {})[row + i] ??= {});
      line.forEach((value, j) => (target[column + j] = value));
    });
  }

  const unitId = book.getUnitId();
  const formulas = injector.get(FormulaDataModel);
  formulas.setArrayFormulaRange({ [unitId]: spills });
  formulas.setArrayFormulaCellData({ [unitId]: spilled });
  const runtime = injector.get(IFormulaRuntimeService);
  runtime.getUnitData()[unitId] = results;
  runtime.markedAsSuccessfullyExecuted();
}
