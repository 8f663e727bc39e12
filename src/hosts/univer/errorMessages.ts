// Univer's errors have no message. Ours carry one as custom data, which lands in the cell and moves with it.
import { ICommandService, ObjectMatrix, type ICellData, type Injector, type Nullable } from '@univerjs/core';
import {
  ErrorType,
  ErrorValueObject,
  SetFormulaCalculationResultMutation,
  type BaseValueObject,
  type ISetFormulaCalculationResultMutation,
} from '@univerjs/engine-formula';

export const errorSaying = (message: string, type: ErrorType = ErrorType.VALUE): BaseValueObject =>
  new ErrorValueObject(type).withCustomData({ message, type });

export const messageIn = (cell: Nullable<ICellData>): string | undefined =>
  cell?.custom && cell.custom.type === cell.v ? cell.custom.message : undefined;

/** A result without custom data would leave the message of an earlier result in its cell. */
export function clearOldMessages(injector: Injector): void {
  injector.get(ICommandService).beforeCommandExecuted(({ id, params }) => {
    if (id !== SetFormulaCalculationResultMutation.id) return;
    const { unitData } = params as ISetFormulaCalculationResultMutation;
    for (const results of Object.values(unitData).flatMap((sheets) => Object.values(sheets ?? {}))) {
      new ObjectMatrix(results).forValue((_row, _column, result) => {
        if (result) result.custom ??= null;
      });
    }
  });
}
