// In a workbook that is calculated manually, a saved value may be older than its inputs. None such may be kept.
import type { Work } from '../../../engine/work';
import type { Declaration } from '../../../functions/runner/declaration';
import { CellError } from '../../../functions/runner/result';
import type { Argument } from '../../../sheets/builder/arguments';
import { Range } from '../../../sheets/builder/range';
import { SheetError } from '../../../sheets/formula/operations';
import { NoLiveForm } from '../../../sheets/native/workings';
import { faultAt, RECALCULATE, type CallingCell } from './callingCells';
import { parsed, withoutBrackets } from './expressions';
import { withNamesInlined } from './inlinedNames';
import { isSame, LiveCalls, type LiveCall } from './liveCalls';
import type { Fault } from './refusal';
import type { StoredBook } from './storedBook';
import { WorkingSheet } from './workingSheet';

const FAILED = '#VALUE!';

/** Puts the add-in's own values in place of each call. */
class AddInCalls extends LiveCalls {
  protected override *write(fn: Declaration, args: readonly Argument[]): Work<LiveCall> {
    const { values: outcome, rounding } = yield* this.outcomeOf(fn, args);
    const values = (outcome instanceof CellError ? [[outcome]] : outcome).map((line) =>
      line.map((value) => (value instanceof CellError ? FAILED : value)),
    );
    return { cells: this.working.grid(fn.name, values), values, rounding };
  }
}

/** Undefined where the formula is one that only a spreadsheet can calculate. */
function* isCurrent(book: StoredBook, scratch: WorkingSheet, cell: CallingCell): Work<boolean | undefined> {
  try {
    const formula = withNamesInlined(book, cell.formula, cell);
    const result = yield* new AddInCalls(book, scratch, formula, cell).argumentOf(
      withoutBrackets(parsed(formula)),
    );
    const values = result instanceof Range ? scratch.sheet.valuesOf(result) : [[result]];
    return cell.saved.every((line, row) =>
      line.every(
        (saved, column) => saved instanceof SheetError || isSame(saved, values[row]?.[column] ?? ''),
      ),
    );
  } catch (error) {
    if (error instanceof NoLiveForm) return undefined;
    throw error;
  }
}

export function* faultsInSavedValues(book: StoredBook, cells: Iterable<CallingCell>): Work<Fault[]> {
  const scratch = new WorkingSheet(book);
  const faults: Fault[] = [];
  for (const cell of cells) {
    const isSound = cell.reach.hasVariables ? undefined : yield* isCurrent(book, scratch, cell);
    if (isSound === false) faults.push(faultAt(cell, 'is out of date', RECALCULATE));
    if (isSound === undefined) {
      const remedy = 'Choose Formulas, Calculation Options, Automatic, and save the workbook.';
      faults.push(faultAt(cell, 'may be out of date, as the workbook is calculated manually', remedy));
    }
    yield;
  }
  return faults;
}
