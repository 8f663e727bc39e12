// Where IF picks a range, Univer takes only the cell in the formula's own row or column: SUM(IF(1>0, A1:A3)) is A2.
import type { Injector } from '@univerjs/core';
import { Interpreter, type ArrayValueObject, type BaseReferenceObject } from '@univerjs/engine-formula';

export function keepRangesInIf(injector: Injector): void {
  Object.assign(injector.get(Interpreter), {
    _implicitLazyIfReferenceValue: (range: BaseReferenceObject) => range.toArrayValueObject(),
    _implicitLazyIfArrayValue: (array: ArrayValueObject) =>
      array.getRowCount() * array.getColumnCount() === 1 ? array.getFirstCell() : array,
  });
}
