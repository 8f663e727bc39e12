import { ICommandService } from '@univerjs/core';
import { AddDecimalCommand, INumfmtService, SubtractDecimalCommand } from '@univerjs/preset-sheets-core';
import type { Spreadsheet } from '../spreadsheet';

/**
 * Has the buttons for more and fewer decimals start from the format that a result shows in. No other command may
 * see that format as the cell's own, or undoing the command would write it there.
 */
export function changeDecimalsOfResults(spreadsheet: Spreadsheet): void {
  const commands = spreadsheet.injector.get(ICommandService);
  const formats = spreadsheet.injector.get(INumfmtService);
  const ownFormat = formats.getValue.bind(formats);
  let isChangingDecimals = false;
  commands.beforeCommandExecuted(({ id }) => {
    isChangingDecimals = id === AddDecimalCommand.id || id === SubtractDecimalCommand.id;
  });
  formats.getValue = (unitId, sheetId, row, column) => {
    const sheet = isChangingDecimals && spreadsheet.book.getWorkbook().getSheetBySheetId(sheetId);
    return sheet ? spreadsheet.view(sheet).styleAt(row, column).n : ownFormat(unitId, sheetId, row, column);
  };
}
