// Univer stores a filled or pasted formula in one cell, to which the others point. Deleting that cell's row or
// column can leave them with no formula and their last value. Here each cell is given its own.
import {
  ICommandService,
  isFormulaString,
  ObjectMatrix,
  type ICellData,
  type Injector,
  type Nullable,
  type Workbook,
} from '@univerjs/core';
import { LexerTreeBuilder } from '@univerjs/engine-formula';
import { SetRangeValuesMutation, type ISetRangeValuesMutationParams } from '@univerjs/sheets';

/** The cells that hold the text, by the id that others point to. */
type Originals = Map<string, { readonly text: string; readonly row: number; readonly column: number }>;

function unshare(injector: Injector, cells: ObjectMatrix<Nullable<ICellData>>, originals: Originals): void {
  cells.forValue((row, column, cell) => {
    if (cell?.si && isFormulaString(cell.f)) originals.set(cell.si, { text: String(cell.f), row, column });
  });
  const lexer = injector.get(LexerTreeBuilder);
  cells.forValue((row, column, cell) => {
    const original = cell?.si && originals.get(cell.si);
    if (!original) return;
    const f =
      cell.f || lexer.moveFormulaRefOffset(original.text, column - original.column, row - original.row);
    cells.setValue(row, column, { ...cell, f, si: null });
  });
}

export function unshareStoredFormulas(injector: Injector, book: Workbook): void {
  for (const sheet of book.getSheets()) unshare(injector, sheet.getCellMatrix(), new Map());
}

export function unshareNewFormulas(injector: Injector): void {
  // A large paste comes in several mutations.
  const originals: Originals = new Map();
  injector.get(ICommandService).beforeCommandExecuted(({ id, params }) => {
    if (id !== SetRangeValuesMutation.id) return;
    unshare(injector, new ObjectMatrix((params as ISetRangeValuesMutationParams).cellValue), originals);
  });
}
