import {
  serializeRangeWithSheet,
  type ArrayValueObject,
  type BaseValueObject,
} from '@univerjs/engine-formula';
import type { Parameter } from '../../functions/runner/parameter';
import { areaAddress, cellAddress } from '../../sheets/address';
import type { Model } from './calculation/model';
import { areaOf, rangeOf } from './geometry';

/** For a refused argument that is one cell of a spill, such as D1 where D1# was meant: what to write instead. */
export function spillHint(
  model: Model,
  argument: BaseValueObject | undefined,
  parameter: Parameter,
  callingSheetId: string,
): string | undefined {
  const cell = argument as ArrayValueObject;
  if (!argument?.isArray() || cell.getRowCount() * cell.getColumnCount() !== 1) return undefined;
  const cells = model.sheets.get(cell.getSheetId());
  const position = { row: cell.getCurrentRow(), column: cell.getCurrentColumn() };
  const slot = cells?.find(position.row, position.column);
  const spill = slot?.filledBy?.spill;
  if (!cells || !spill) return undefined;
  // One figure out of a result is a usual thing to give. A header is not, nor the first figure of a list.
  const isLabel = typeof slot.data?.v === 'string';
  if (slot.isEntered ? !isLabel && !parameter.whole : !isLabel || !parameter.whole) return undefined;

  const area = areaOf(spill);
  const first =
    cells.sheetId === callingSheetId
      ? cellAddress(area)
      : serializeRangeWithSheet(cells.sheetName, rangeOf({ ...area, rows: 1, columns: 1 }));
  return `Write ${first}# for all of the result in ${areaAddress(area)}.`;
}
