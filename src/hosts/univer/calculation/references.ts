// Every cell that Univer's functions read, they read through a reference. These lead it to our cells.
import type { ICellData, IRange } from '@univerjs/core';
import {
  BaseReferenceObject,
  ErrorType,
  ErrorValueObject,
  RangeReferenceObject,
  SuffixNodeFactory,
  type ArrayValueObject,
  type BaseFunction,
  type BaseValueObject,
  type FunctionVariantType,
  type IFunctionService,
} from '@univerjs/engine-formula';

export interface CellReader {
  cell(reference: BaseReferenceObject, row: number, column: number): ICellData | undefined;
  /** `build` makes the array from single cells. */
  array(reference: BaseReferenceObject, build: () => ArrayValueObject): ArrayValueObject;
  spillFrom(anchor: BaseReferenceObject): IRange | undefined;
}

/** By the runtime data of a calculation, which each of its references carries. */
export const readers = new WeakMap<object, CellReader>();

/** D1#, for which Univer always gives #VALUE!. */
function spillOf(operand: FunctionVariantType): FunctionVariantType {
  const anchor = operand as BaseReferenceObject;
  if (!operand.isReferenceObject() || !anchor.isCell()) return ErrorValueObject.create(ErrorType.REF);
  const range = readers.get(anchor.getRuntimeData())?.spillFrom(anchor);
  if (!range) return anchor;

  const spill: RangeReferenceObject = Object.assign(Object.create(RangeReferenceObject.prototype), anchor);
  spill.setRangeData({ ...range });
  spill.setRefOffset(0, 0);
  return spill;
}

const { getCellData, toArrayValueObject } = BaseReferenceObject.prototype;
const { checkAndCreateNodeType } = SuffixNodeFactory.prototype;

/** They ask where or what a range is, not what it holds, so ROWS(B$1:B3) in B3 is not circular. */
const BLIND_FUNCTIONS = ['ROW', 'ROWS', 'COLUMN', 'COLUMNS', 'ISREF', 'ISFORMULA', 'FORMULATEXT'];

function blindfold(executor: BaseFunction): void {
  const { calculate, needsReferenceObject } = executor;
  const unread = (argument: FunctionVariantType): BaseValueObject => {
    if (!argument.isReferenceObject()) return argument as BaseValueObject;
    const copy = Object.assign(Object.create(Object.getPrototypeOf(argument)), argument);
    copy.setRuntimeData({});
    return needsReferenceObject ? copy : copy.toArrayValueObject();
  };
  executor.needsReferenceObject = true;
  executor.calculate = (...args) => calculate.apply(executor, (args as FunctionVariantType[]).map(unread));
}

export function redirectReferences(functions: IFunctionService): void {
  for (const name of BLIND_FUNCTIONS) blindfold(functions.getExecutor(name) as BaseFunction);
  BaseReferenceObject.prototype.getCellData = function (row, column) {
    const reader = readers.get(this.getRuntimeData());
    return reader ? reader.cell(this, row, column) : getCellData.call(this, row, column);
  };
  BaseReferenceObject.prototype.toArrayValueObject = function (useCache = true) {
    const build = (): ArrayValueObject => toArrayValueObject.call(this, useCache);
    const reader = useCache ? readers.get(this.getRuntimeData()) : undefined;
    return reader ? reader.array(this, build) : build();
  };
  SuffixNodeFactory.prototype.checkAndCreateNodeType = function (token) {
    const node = checkAndCreateNodeType.call(this, token);
    return node && Object.assign(node, { _handlerPound: spillOf });
  };
}
