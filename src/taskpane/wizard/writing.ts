import { InputError } from '../../engine/errors';
import { WorkbookError, type Workbook, type WorkbookState } from '../../hosts/workbook';
import { sheetNameProblem } from '../../sheets/names';
import type { SheetPlan } from '../../sheets/plan';

export interface Written {
  readonly sheetNames: readonly string[];
  readonly warnings: readonly string[];
}

export const SHEET_NAME = 'sheetName';

interface WriteSettings {
  /** A name that the user typed, which is refused rather than changed if it will not do. */
  readonly sheetName?: string;
}

const PROTECTED =
  "This workbook's structure is protected, so no sheet can be added. Turn off Review > Protect Workbook, then try again.";
const USES_1904 =
  'This workbook counts dates from 1904, which would shift every date by four years. Use another workbook, or turn off "Use 1904 date system" in Excel\'s options.';
const MANUAL =
  'Calculation is set to manual, so the sheet will not follow your changes. Press F9, or choose Formulas > Calculation Options > Automatic.';

/** Adds new sheets, having first checked all that can be known to go wrong. */
export async function writeSheets(
  workbook: Workbook,
  plansFor: (state: WorkbookState) => readonly SheetPlan[] | Promise<readonly SheetPlan[]>,
  { sheetName }: WriteSettings = {},
): Promise<Written> {
  const state = await workbook.readState();
  if (state.isProtected) throw new WorkbookError(PROTECTED);
  if (state.uses1904Dates) throw new WorkbookError(USES_1904);
  const nameProblem = sheetName ? sheetNameProblem(sheetName, state) : undefined;
  if (nameProblem) throw new InputError(SHEET_NAME, nameProblem);

  const plans = await plansFor(state);
  await workbook.addSheets(plans);
  const hasFormulas = plans.some(({ cells }) => cells.some(({ formula }) => formula));
  return {
    sheetNames: plans.map(({ name }) => name),
    warnings: state.calculatesManually && hasFormulas ? [MANUAL] : [],
  };
}
