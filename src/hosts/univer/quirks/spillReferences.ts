// Univer parses D1# but always gives #VALUE! for it.
import {
  ErrorType,
  ErrorValueObject,
  RangeReferenceObject,
  SuffixNodeFactory,
  type BaseReferenceObject,
  type FunctionVariantType,
} from '@univerjs/engine-formula';

interface SuffixNode {
  _handlerPound?: (operand: FunctionVariantType) => FunctionVariantType;
}

function spillOf(operand: FunctionVariantType): FunctionVariantType {
  const anchor = operand as BaseReferenceObject;
  if (!operand.isReferenceObject() || !anchor.isCell()) return ErrorValueObject.create(ErrorType.REF);
  const { startRow: row, startColumn: column } = anchor.getRangePosition();
  // A blocked spill keeps the range that it would have filled, with other people's cells in it.
  if (anchor.getCellData(row, column)?.v === ErrorType.SPILL) return anchor;

  const isRecalculated = anchor.getCurrentRuntimeSheetData()?.getValue(row, column);
  const spills = isRecalculated
    ? anchor.getCurrentRuntimeActiveArrayFormulaRange()
    : anchor.getCurrentActiveArrayFormulaRange();
  const range = spills?.[row]?.[column];
  if (!range) return anchor;

  const spill: RangeReferenceObject = Object.assign(Object.create(RangeReferenceObject.prototype), anchor);
  spill.setRangeData({ ...range });
  spill.setRefOffset(0, 0);
  return spill;
}

const createNode = SuffixNodeFactory.prototype.checkAndCreateNodeType;

export function supportSpillReferences(): void {
  SuffixNodeFactory.prototype.checkAndCreateNodeType = function (token) {
    const node = createNode.call(this, token);
    if (node) (node as unknown as SuffixNode)._handlerPound = spillOf;
    return node;
  };
}
