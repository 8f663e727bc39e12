// Univer's errors have no message. Ours carry one as custom data, which lands in the cell and moves with it.
import { CellValueType, type ICellData, type Nullable } from '@univerjs/core';
import { ErrorType, ErrorValueObject, type BaseValueObject } from '@univerjs/engine-formula';

export const errorSaying = (message: string, type: ErrorType = ErrorType.VALUE): BaseValueObject =>
  new ErrorValueObject(type).withCustomData({ message, type });

export const errorCell = (message: string, type: ErrorType = ErrorType.VALUE): ICellData => ({
  v: type,
  t: CellValueType.STRING,
  custom: { message, type },
});

export const messageIn = (cell: Nullable<ICellData>): string | undefined =>
  cell?.custom && cell.custom.type === cell.v ? cell.custom.message : undefined;
