import * as sheets from '@univerjs/preset-sheets-core';
import english from '@univerjs/preset-sheets-core/locales/en-US';
import { createUniver, LocaleType } from '@univerjs/presets';
import { Spreadsheet } from '../spreadsheet';
import { keepArgumentTip } from './argumentTip';
import { showCharts } from './chartLayer';
import { copyFromSpills, pasteValuesInFull } from './clipboard';
import { drawDatesInEnglish, readEnteredDates } from './dates';
import { changeDecimalsOfResults } from './decimalButtons';
import { explainErrors } from './errorAlerts';
import { roundGeneralNumbers } from './generalNumbers';

/** What a downloaded file could not keep, and protection, which needs Univer's server. */
const HIDDEN_COMMANDS = [
  sheets.SetRangeFontFamilyCommand,
  sheets.SetRangeUnderlineCommand,
  sheets.SetRangeStrickThroughCommand,
  sheets.SetBorderBasicCommand,
  sheets.SetVerticalTextAlignCommand,
  sheets.SetShrinkToFitCommand,
  sheets.SetTextRotationCommand,
  sheets.AddWorksheetMergeCommand,
  sheets.SetTabColorCommand,
  { id: 'sheet.command.add-range-protection-from-toolbar' },
  { id: 'sheet.command.add-range-protection-from-sheet-bar' },
  { id: 'sheet.command.delete-worksheet-protection-from-sheet-bar' },
  { id: 'sheet.command.change-sheet-protection-from-sheet-bar' },
  { id: 'sheet.command.view-sheet-permission-from-sheet-bar' },
  { id: 'sheet.contextMenu.permission' },
];

/** Draws an empty spreadsheet in `container`, ready to be given a workbook. */
export function showSpreadsheet(
  container: HTMLElement,
  onDrawn: (spreadsheet: Spreadsheet) => void,
): Spreadsheet {
  const preset = sheets.UniverSheetsCorePreset({
    container,
    ribbonType: 'simple',
    menu: Object.fromEntries(HIDDEN_COMMANDS.map(({ id }) => [id, { hidden: true }])),
    formula: { initialFormulaComputing: sheets.CalculationMode.NO_CALCULATION },
  });
  const locale = LocaleType.EN_US;
  const { univer, univerAPI } = createUniver({ locale, locales: { [locale]: english }, presets: [preset] });
  const spreadsheet = new Spreadsheet(univer, univerAPI);
  showCharts(spreadsheet);
  roundGeneralNumbers();
  drawDatesInEnglish();
  const watcher = univerAPI.addEvent(univerAPI.Event.LifeCycleChanged, ({ stage }) => {
    if (stage !== univerAPI.Enum.LifecycleStages.Rendered) return;
    watcher.dispose();
    explainErrors(spreadsheet);
    copyFromSpills(spreadsheet);
    pasteValuesInFull(spreadsheet);
    changeDecimalsOfResults(spreadsheet);
    readEnteredDates(spreadsheet);
    keepArgumentTip(spreadsheet.injector);
    onDrawn(spreadsheet);
  });
  return spreadsheet;
}
