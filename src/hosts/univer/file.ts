import type { WorkbookFile } from '../workbook';
import { writeWorkbook } from '../xlsx/writeWorkbook';
import type { Spreadsheet } from './spreadsheet';
import { unplannedIn } from './unplanned';

export const listing = (opening: string, items: readonly string[]): string[] =>
  items.length > 0 ? [`${opening}: ${items.join('; ')}.`] : [];

/** The workbook as a file, and how the two differ. */
export async function fileOf(spreadsheet: Spreadsheet): Promise<WorkbookFile> {
  const { plans, ...extras } = await spreadsheet.contents();
  const shown = spreadsheet.book.getActiveSheet().getSheetName();
  const activeSheet = plans.findIndex(({ name }) => name === shown);
  const changes: string[] = [];
  const bytes = await writeWorkbook(plans, {
    ...extras,
    activeSheet,
    announce: (change) => changes.push(change),
  });
  const unplanned = new Set(spreadsheet.book.getWorkbook().getSheets().flatMap(unplannedIn));
  const notices = [
    ...changes,
    ...listing('The downloaded file does not keep', [...unplanned]),
    // Days may have passed since that was said, and the download may be about to replace the original.
    ...listing('Unlike the file that was opened, the download is without', spreadsheet.lostOnOpening),
  ];
  return { name: 'hazardline.xlsx', bytes, notices };
}
