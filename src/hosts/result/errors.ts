import { CellError } from '../../functions/runner/result';
import { cellAddress, type Position } from '../../sheets/address';
import { SheetError } from '../../sheets/formula/operations';
import type { FormulaResult } from '../workbook';
import { BeyondThePane, CallFailure, fullMessage, type ArgumentReader } from './argumentReader';
import { outerCalls, soleCall, tokensOf } from './calls';

/** One of a result's errors, explained, and how many others it has. */
export interface ResultError {
  readonly address: string;
  readonly code: string;
  readonly message: string;
  readonly others: number;
}

/** Errors that the spreadsheet gives by itself, unless they come from an argument. */
const REMEDIES: Readonly<Partial<Record<string, string>>> = {
  '#SPILL!':
    'The result needs the cells below and to the right. Clear them, and keep the formula out of an Excel table.',
  '#NAME?':
    'A name in the formula is unknown, or it was entered before Hazardline had loaded. Check its spelling, and enter it again.',
  '#REF!': 'The formula refers to cells that were deleted, or to a spill that is not there.',
};

const STILL_BUSY = 'It is still being calculated. Wait a moment, then try again.';
const ASK_THE_CELL = 'Add the option errors=text to the call, and its cell shows any refusal.';
const NOT_OURS = `Hazardline finds no fault in these inputs. Look at the rest of the formula, or recalculate. ${ASK_THE_CELL}`;

/** The message of the first of the formula's calls to fail at `place`, by calculating them again. */
async function refusalAt(
  reader: ArgumentReader,
  formula: string,
  place: Position,
): Promise<string | undefined> {
  const tokens = tokensOf(formula);
  for (const call of outerCalls(tokens)) {
    const cells = await reader.resultOf(call);
    // The rest of a longer formula may have moved the call's cells.
    const candidates = [cells[place.row]?.[place.column], ...(soleCall(tokens) ? [] : cells.flat())];
    const failure = candidates.find((cell) => cell instanceof CellError);
    if (failure) return fullMessage(failure);
  }
  return undefined;
}

async function messageAt(
  reader: ArgumentReader,
  result: FormulaResult,
  place: Position,
  code: string,
): Promise<string> {
  const kept = result.messageAt?.(place);
  // One that was cut short is worth calculating again.
  if (kept && !kept.endsWith('…')) return kept;
  if (code === '#BUSY!') return STILL_BUSY;
  const known = kept ?? REMEDIES[code];
  try {
    return (await refusalAt(reader, result.formula, place)) ?? known ?? NOT_OURS;
  } catch (error) {
    if (error instanceof CallFailure) return error.message;
    if (!(error instanceof BeyondThePane)) throw error;
    return (
      known ?? `The pane cannot calculate ${error.message}, and so cannot find the cause. ${ASK_THE_CELL}`
    );
  }
}

/** The error in the active cell, or else the result's first. */
export async function errorIn(
  reader: ArgumentReader,
  result: FormulaResult,
): Promise<ResultError | undefined> {
  const { area, active, values } = result;
  const errors = values.flatMap((cells, row) =>
    cells.flatMap((cell, column) => (cell instanceof SheetError ? [{ row, column, code: cell.code }] : [])),
  );
  const error =
    errors.find(({ row, column }) => row === active.row && column === active.column) ?? errors.at(0);
  return (
    error && {
      address: cellAddress({ row: area.row + error.row, column: area.column + error.column }),
      code: error.code,
      message: await messageAt(reader, result, error, error.code),
      others: errors.length - 1,
    }
  );
}
