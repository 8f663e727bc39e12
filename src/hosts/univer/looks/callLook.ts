import type { FunctionVariantType } from '@univerjs/engine-formula';
import type { Declaration } from '../../../functions/runner/declaration';
import type { ResultCell } from '../../../functions/runner/result';
import type { Grid } from '../../../read/grid';
import { Range } from '../../../sheets/builder/range';
import { resultLook, type ResultLook } from '../../../sheets/builder/resultLook';
import { numberFormat } from '../../../sheets/builder/style';
import type { Look } from '../styles';

/** How each cell of a call's result should look, counting from its first. */
export type CallLook = (row: number, column: number) => Look;

/** Arithmetic makes a new operand, so only a result that reaches its cell unchanged is found here. */
const looks = new WeakMap<FunctionVariantType, CallLook>();

export const lookOfOperand = (operand: FunctionVariantType): CallLook | undefined => looks.get(operand);

/** Formats, weight and alignment only: the colours of a sheet are its author's. */
export function noteLook(
  operand: FunctionVariantType,
  declaration: Declaration,
  options: Grid,
  cells: readonly (readonly ResultCell[])[],
): void {
  const area = new Range({ row: 0, column: 0, rows: cells.length, columns: cells[0].length });
  // Such as the message that the option errors=text gives, perhaps for options that cannot be read.
  if (area.rows * area.columns === 1 && typeof cells[0][0] !== 'number') return;
  let layout: ResultLook | undefined;
  looks.set(operand, (row, column) => {
    layout ??= resultLook(declaration, options, cells, area);
    const { format, style: { bold, align, indent } = {} } = layout.lookOf(row, column);
    return {
      format: typeof cells[row][column] === 'number' ? numberFormat(format) : undefined,
      style: { bold, align, indent },
    };
  });
}
