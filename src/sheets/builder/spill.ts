import type { Grid } from '../../read/grid';
import { InputError } from '../../engine/errors';
import type { Work } from '../../engine/work';
import { literal } from '../../functions/help/example';
import type { LabelOf } from '../../functions/runner/call';
import type { Declaration } from '../../functions/runner/declaration';
import { evaluate } from '../../functions/runner/evaluate';
import { CellError } from '../../functions/runner/result';
import { cellAddress, type Position } from '../address';
import type { PlanCell } from '../plan';
import type { Argument } from './arguments';
import { LabelledRange, Range } from './range';
import { resultLook } from './resultLook';
import { numberFormat, type SheetFormat } from './style';

interface Call<F extends Declaration = Declaration> {
  readonly fn: F;
  /** In order, with the options last. */
  readonly args: readonly Argument[];
  /** What the arguments hold. */
  readonly grids: readonly Grid[];
  /** For figures to which the declaration gives no format. */
  readonly format?: SheetFormat;
}

/** A function's refusal of a call on the sheet. */
export class CallRefusal extends InputError {
  constructor(
    readonly functionName: string,
    /** As the function threw it. */
    override readonly cause: InputError,
    /** What was given as the argument at fault, unless that was a constant or several are at fault. */
    readonly cells?: Range,
  ) {
    super(cause.argument, cause.problem, cause.details);
  }
}

/** A call's result. Where it spreads over cases, `refusal` is that of the first to fail. */
export type Spill<F extends Declaration> = LabelledRange<LabelOf<F>> & { readonly refusal?: Error };

function refusalOf({ fn, args }: Call, { cause, message }: CellError): Error {
  if (!cause) return new Error(message);
  const given = args[[...fn.parameters.map(({ name }) => name), 'options'].indexOf(cause.argument)];
  return new CallRefusal(fn.name, cause, given instanceof Range ? given : undefined);
}

function formulaOf({ fn, args }: Call): string {
  const written = args.map((arg) =>
    arg instanceof Range || arg === null ? String(arg ?? '') : literal(arg),
  );
  return `${fn.name}(${written.join(',').replace(/,+$/, '')})`;
}

/** Runs a call, and gives the cells that it fills from `at` on. Throws the function's refusal as a `CallRefusal`. */
export function* spill<F extends Declaration>(
  call: Call<F>,
  at: Position,
): Work<{ cells: PlanCell[]; range: Spill<F> }> {
  const declaration = call.fn;
  const outcome = yield* evaluate(declaration, call.grids);
  if (outcome instanceof CellError) throw refusalOf(call, outcome);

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
  const range = new LabelledRange<LabelOf<F>>(
    area,
    fields,
    cells.length > 1 ? `${cellAddress(at)}#` : undefined,
  );
  const failure = outcome.flat().find((cell) => cell instanceof CellError);
  return { cells, range: Object.assign(range, { refusal: failure && refusalOf(call, failure) }) };
}
