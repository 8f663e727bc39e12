import type { SheetPlan } from '../../sheets/plan';
import { WorkbookError, type WorkbookState } from '../workbook';
import { rangeAt, runBatch } from './batch';
import { readState } from './readState';
import { writeSheet } from './writeSheet';

/** Once writing has begun, a user who starts to type in a cell only holds it up. */
const PATIENTLY: Excel.RunOptions = { delayForCellEdit: true };

const namesIn = (plans: readonly SheetPlan[]): string[] =>
  plans.flatMap(({ names }) => names.map(({ name }) => name));

/** Checked first, so that whatever bears one of these names after a failure is ours to remove. */
function checkFree(plans: readonly SheetPlan[], state: WorkbookState): void {
  const clash = (wanted: readonly string[], taken: readonly string[]): string | undefined => {
    const keys = new Set(taken.map((name) => name.toLowerCase()));
    return wanted.find((name) => keys.has(name.toLowerCase()));
  };
  if (state.isProtected) {
    throw new WorkbookError(
      'The workbook is protected, so no sheet can be added. Turn off Review > Protect Workbook, then try again.',
    );
  }
  const sheetName = clash(
    plans.map(({ name }) => name),
    state.sheetNames,
  );
  if (sheetName) throw new WorkbookError(`A sheet named "${sheetName}" exists already. Choose another name.`);
  const definedName = clash(namesIn(plans), state.definedNames);
  if (definedName)
    throw new WorkbookError(`The name ${definedName} is already defined in this workbook. Try again.`);
}

/** One to a request: Excel does not undo a failed request, nor say how much of it was done. */
async function addSheet(context: Excel.RequestContext, name: string): Promise<Excel.Worksheet> {
  const sheet = context.workbook.worksheets.add(name);
  try {
    await context.sync();
  } catch (error) {
    if ((error as OfficeExtension.Error).code !== Excel.ErrorCodes.invalidArgument) throw error;
    throw new WorkbookError(`Excel does not allow "${name}" as the name of a sheet. Choose another.`);
  }
  return sheet;
}

async function remove(context: Excel.RequestContext, plans: readonly SheetPlan[]): Promise<void> {
  const { names, worksheets } = context.workbook;
  const added = [
    ...namesIn(plans).map((name) => names.getItemOrNullObject(name)),
    ...plans.map(({ name }) => worksheets.getItemOrNullObject(name)),
  ];
  await context.sync();
  for (const item of added) if (!item.isNullObject) item.delete();
  await context.sync();
}

/** Takes away what a failed write added, and says how the workbook was left. */
async function rollBack(plans: readonly SheetPlan[]): Promise<string> {
  try {
    if (plans.length > 0) await runBatch((context) => remove(context, plans), PATIENTLY);
    return 'The workbook is as it was.';
  } catch {
    const sheets = plans.map(({ name }) => `"${name}"`).join(', ');
    return `Your own sheets are untouched, but what was written is incomplete and could not be removed. Delete ${sheets}.`;
  }
}

/** Excel refuses while another workbook is in front. The sheet is whole all the same, and the pane names it. */
const show = (name: string): Promise<void> =>
  runBatch(async (context) => {
    context.workbook.worksheets.getItem(name).activate();
    await context.sync();
  }).catch(() => undefined);

export async function addSheets(plans: readonly SheetPlan[]): Promise<void> {
  const state = await readState();
  checkFree(plans, state);
  const sheets: Excel.Worksheet[] = [];
  try {
    await runBatch(async (context) => {
      for (const { name } of plans) sheets.push(await addSheet(context, name));
      plans.forEach(({ names }, i) => {
        for (const { name, area } of names) context.workbook.names.add(name, rangeAt(sheets[i], area));
      });
      for (const [i, plan] of plans.entries()) await writeSheet(sheets[i], plan);
      // In manual mode a formula is calculated only as it is entered, perhaps before the cells that it reads.
      // The first sheet may read the others, so it comes last.
      if (state.calculatesManually) for (const sheet of [...sheets].reverse()) sheet.calculate(true);
      await context.sync();
    }, PATIENTLY);
  } catch (error) {
    const outcome = await rollBack(plans.slice(0, sheets.length));
    throw new WorkbookError(`${(error as WorkbookError).message} ${outcome}`, { cause: error });
  }
  if (plans.length > 0) await show(plans[0].name);
}
