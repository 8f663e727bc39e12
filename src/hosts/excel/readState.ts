import { dayOf } from '../../engine/dates/day';
import type { WorkbookState } from '../workbook';
import { runBatch } from './batch';

export const readState = (): Promise<WorkbookState> =>
  runBatch(async (context) => {
    const { worksheets, names, tables, protection, application, functions } = context.workbook;
    for (const collection of [worksheets, names, tables]) collection.load('items/name');
    protection.load('protected');
    application.load('calculationMode');
    // No property tells the date system, but the worksheet's DATE follows it.
    const millennium = functions.date(2000, 1, 1).load('value');
    await context.sync();
    return {
      sheetNames: worksheets.items.map(({ name }) => name),
      // A defined name cannot be that of a table either.
      definedNames: [...names.items, ...tables.items].map(({ name }) => name),
      isProtected: protection.protected,
      uses1904Dates: millennium.value !== dayOf(2000, 1, 1),
      calculatesManually: application.calculationMode === Excel.CalculationMode.manual,
    };
  });
