import type { Workbook } from '../workbook';
import { addSheets } from './addSheets';
import { runBatch } from './batch';
import { blankCheck } from './blanks/blankCheck';
import { openFile, readFile } from './file';
import { format } from './format';
import { readActiveResult, readName, readValues } from './readResult';
import { readAgain, readSelection } from './readSelection';
import { readState } from './readState';

/** Workbooks store it, so it never changes. */
const SETTINGS_KEY = 'hazardline.settings';

/** The workbook that the add-in is open in, through Office.js up to ExcelApi 1.12. */
export const excelWorkbook: Workbook = {
  blankCheck,
  readState,
  readSelection,
  readAgain,
  readFile,
  openFile,
  readActiveResult,
  readValues,
  readName,
  addSheets,
  format,

  readSettings: () =>
    runBatch(async (context) => {
      const setting = context.workbook.settings.getItemOrNullObject(SETTINGS_KEY).load('value');
      await context.sync();
      return !setting.isNullObject && typeof setting.value === 'string' ? setting.value : undefined;
    }),

  saveSettings: (settings) =>
    runBatch(async (context) => {
      context.workbook.settings.add(SETTINGS_KEY, settings);
      await context.sync();
    }),
};
