import type { Declaration } from '../../functions/runner/declaration';
import { evaluate } from '../../functions/runner/evaluate';
import { runResponsively } from '../../functions/runner/responsive';
import { CellError, type Outcome, type Value } from '../../functions/runner/result';

type ExcelResult = (Value | CustomFunctions.Error)[][];

// office.js defines CustomFunctions.Error only after this script has run, so it is looked up on each use.
const excelError = (message: string): CustomFunctions.Error =>
  new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message);

function excelResult(outcome: Outcome | undefined): ExcelResult {
  // A cancelled call must not end in an empty result, which Excel would show as 0.
  if (outcome === undefined) throw excelError('The calculation was cancelled. Enter the formula again.');
  if (outcome instanceof CellError) throw excelError(outcome.message);
  return outcome.map((row) =>
    row.map((cell) => (cell instanceof CellError ? excelError(cell.message) : cell)),
  );
}

/** Arguments are matrices or null, so an object can only be the invocation that Excel appends to them. */
const isInvocation = (arg: unknown): arg is CustomFunctions.CancelableInvocation =>
  typeof arg === 'object' && arg !== null && !Array.isArray(arg);

/** A declaration as Excel calls it. A long call gives a promise, and stops when Excel cancels it. */
export const customFunction =
  (declaration: Declaration) =>
  (...given: unknown[]): ExcelResult | Promise<ExcelResult> => {
    const last = given.at(-1);
    const args = isInvocation(last) ? given.slice(0, -1) : given;
    let isCancelled = false;
    const outcome = runResponsively(evaluate(declaration, args), () => isCancelled);
    if (!(outcome instanceof Promise)) return excelResult(outcome);
    if (isInvocation(last)) last.onCanceled = () => (isCancelled = true);
    return outcome.then(excelResult);
  };
