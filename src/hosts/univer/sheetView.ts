import {
  CellValueType,
  ObjectMatrix,
  type ICellData,
  type Injector,
  type IRange,
  type IStyleData,
  type Nullable,
  type Worksheet,
} from '@univerjs/core';
import { ERROR_TYPE_SET, FormulaDataModel, type ErrorType } from '@univerjs/engine-formula';
import type { Grid } from '../../read/grid';
import type { Area, PlanCell } from '../../sheets/plan';
import { messageIn } from './errorMessages';
import { areaOf, mapArea } from './geometry';
import type { ResultStyles } from './looks/resultStyles';
import { lookOf } from './styles';

function valueIn(cell: Nullable<ICellData>): Pick<PlanCell, 'value' | 'isError'> {
  const richText = cell?.p?.body?.dataStream;
  if (richText) return { value: richText.replace(/\r\n$/, '').replaceAll('\r', '\n') };
  if (cell?.v === undefined || cell.v === null) return {};
  if (cell.t === CellValueType.BOOLEAN) return { value: Boolean(Number(cell.v)) };
  if (cell.t === CellValueType.NUMBER) return { value: Number(cell.v) };
  const isError = cell.t !== CellValueType.FORCE_STRING && ERROR_TYPE_SET.has(cell.v as ErrorType);
  return isError ? { value: cell.v, isError } : { value: cell.v };
}

/**
 * A sheet's cells as they are now. Univer keeps spilled values apart from the sheet, and its own getters
 * round them to 12 digits, omit them, or turn booleans into numbers.
 */
export class SheetView {
  private readonly formulas: FormulaDataModel;
  private readonly spilled: ObjectMatrix<Nullable<ICellData>>;
  private readonly spills: ObjectMatrix<IRange>;

  constructor(
    injector: Injector,
    readonly sheet: Worksheet,
    private readonly resultStyles: ResultStyles,
  ) {
    const [unitId, sheetId] = [sheet.getUnitId(), sheet.getSheetId()];
    this.formulas = injector.get(FormulaDataModel);
    this.spilled = new ObjectMatrix(this.formulas.getArrayFormulaCellData()[unitId]?.[sheetId]);
    this.spills = new ObjectMatrix(this.formulas.getArrayFormulaRange()[unitId]?.[sheetId]);
  }

  dataAt(row: number, column: number): Nullable<ICellData> {
    return this.spilled.getValue(row, column) ?? this.sheet.getCellRaw(row, column);
  }

  spillRanges(): IRange[] {
    return this.spills.toNativeArray();
  }

  /** Whether another cell's formula fills this one. */
  isSpilled(row: number, column: number): boolean {
    return !!this.spilled.getValue(row, column) && !this.spills.getValue(row, column);
  }

  valuesIn(area: Area): Grid {
    return mapArea(area, (row, column) => this.valueAt(row, column) ?? null);
  }

  private valueAt(row: number, column: number): PlanCell['value'] {
    return valueIn(this.dataAt(row, column)).value;
  }

  /** Why one of our functions gave this cell's error. */
  messageAt(row: number, column: number): string | undefined {
    return messageIn(this.dataAt(row, column));
  }

  cellAt(row: number, column: number): PlanCell {
    const { sheet } = this;
    const data = this.dataAt(row, column);
    const formula = this.formulas.getFormulaStringByCell(row, column, sheet.getSheetId(), sheet.getUnitId());
    const range = this.spills.getValue(row, column);
    const area = range ? areaOf(range) : undefined;
    return {
      row,
      column,
      ...valueIn(data),
      ...(formula && { formula: formula.slice(1) }),
      ...(formula && area && { spill: { rows: area.rows, columns: area.columns } }),
      ...(!formula && this.spilled.getValue(row, column) && { isSpilled: true }),
      ...lookOf(this.styleAt(row, column)),
    };
  }

  /** The cell's own style, with what its result adds. */
  styleAt(row: number, column: number): IStyleData {
    const { sheet } = this;
    const own = sheet.getComposedCellStyleByCellData(row, column, sheet.getCellRaw(row, column));
    return { ...own, ...this.resultStyles.at(sheet, row, column) };
  }

  /** Every cell that holds or shows anything, row by row. */
  cells(): PlanCell[] {
    const found = new ObjectMatrix<PlanCell>();
    const add = (row: number, column: number): void => {
      const cell = this.cellAt(row, column);
      if (Object.keys(cell).length > 2) found.setValue(row, column, cell);
    };
    this.sheet.getCellMatrix().forValue(add);
    this.spilled.forValue(add);
    return found.toNativeArray();
  }

  /** The part of `range` that spans its values, if it has any. */
  usedPartOf(range: IRange): Area | undefined {
    const used = { startRow: Infinity, startColumn: Infinity, endRow: -1, endColumn: -1 };
    const include = (row: number, column: number): void => {
      if (row < range.startRow || row > range.endRow) return;
      if (column < range.startColumn || column > range.endColumn) return;
      if ((this.valueAt(row, column) ?? '') === '') return;
      used.startRow = Math.min(used.startRow, row);
      used.startColumn = Math.min(used.startColumn, column);
      used.endRow = Math.max(used.endRow, row);
      used.endColumn = Math.max(used.endColumn, column);
    };
    this.sheet.getCellMatrix().forValue(include);
    this.spilled.forValue(include);
    return used.endRow < 0 ? undefined : areaOf(used);
  }
}
