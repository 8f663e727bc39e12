import { CellAlertManagerService } from '@univerjs/preset-sheets-core';
import type { Spreadsheet } from '../spreadsheet';

const ALERT_PIXELS = 340;

/** Puts our message in place of "Wrong value" in the note that Univer shows beside a selected error. */
export function explainErrors(spreadsheet: Spreadsheet): void {
  const alerts = spreadsheet.injector.get(CellAlertManagerService);
  const show = alerts.showAlert.bind(alerts);
  alerts.showAlert = (alert) => {
    const { subUnitId, row, col } = alert.location;
    const sheet = spreadsheet.book.getWorkbook().getSheetBySheetId(subUnitId);
    const message = sheet && spreadsheet.view(sheet).messageAt(row, col);
    show(message ? { ...alert, message, width: ALERT_PIXELS } : alert);
  };
}
