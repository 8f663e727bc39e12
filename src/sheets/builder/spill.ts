import type { Cell, Grid } from '../../read/grid';
import { InputError } from '../../engine/errors';
import type { Work } from '../../engine/work';
import { functionNamed } from '../../functions/catalogue';
import { literal } from '../../functions/help/example';
import { evaluate } from '../../functions/runner/evaluate';
import { CellError } from '../../functions/runner/result';
import { cellAddress, type Position } from '../address';
import type { PlanCell } from '../plan';
import { LabelledRange, Range } from './range';
import { resultLook } from './resultLook';
import { numberFormat, type SheetFormat } from './style';

/** Cells of the sheet, a constant written into the formula, or null for an argument left out. */
export type Argument = Range | Cell;

interface Call {
  readonly name: string;
  readonly args: readonly Argument[];
  /** What the arguments hold. */
  readonly grids: readonly Grid[];
  /** For figures to which the declaration gives no format. */
  readonly format?: SheetFormat;
}

function formulaOf({ name, args }: Call): string {
  const written = args.map((arg) =>
    arg instanceof Range || arg === null ? String(arg ?? '') : literal(arg),
  );
  return `${name}(${written.join(',').replace(/,+$/, '')})`;
}

/** Runs a call, and gives the cells that it fills from `at` on. Throws the function's refusal as an `InputError`. */
export function* spill(call: Call, at: Position): Work<{ cells: PlanCell[]; range: LabelledRange }> {
  const declaration = functionNamed(call.name);
  const outcome = yield* evaluate(declaration, call.grids);
  if (outcome instanceof CellError) throw new InputError(call.name, outcome.message);

  const size = { rows: outcome.length, columns: outcome[0].length };
  const area = new Range({ ...at, ...size });
  const options = call.grids[declaration.parameters.length] ?? [];
  const { fields, lookOf } = resultLook(declaration, options, outcome, area, call.format);
  const cells = outcome.flatMap((results, i) =>
    results.map((result, j): PlanCell => {
      const { format, style } = lookOf(i, j);
      return {
        row: at.row + i,
        column: at.column + j,
        ...(result instanceof CellError ? { value: '#VALUE!', isError: true } : { value: result }),
        ...(i + j === 0 ? { formula: formulaOf(call), spill: size } : { isSpilled: true }),
        format: numberFormat(format),
        style,
      };
    }),
  );
  return {
    cells,
    range: new LabelledRange(area, fields, cells.length > 1 ? `${cellAddress(at)}#` : undefined),
  };
}
