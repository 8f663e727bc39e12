import type { Spreadsheet } from '../hosts/univer/spreadsheet';
import { unplannedIn } from '../hosts/univer/unplanned';
import { readWorkbook, type OpenedWorkbook } from '../hosts/xlsx/readWorkbook';
import { writeWorkbook } from '../hosts/xlsx/writeWorkbook';
import { checkFileSize } from '../read/files/fileSize';

/** Some browsers are still reading the address after the click. */
const DOWNLOAD_MS = 60_000;

export function offerFile(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}

/** Gives what the file could not keep. */
export async function downloadWorkbook(spreadsheet: Spreadsheet): Promise<string[]> {
  const { plans, ...extras } = await spreadsheet.contents();
  const shown = spreadsheet.book.getActiveSheet().getSheetName();
  const activeSheet = plans.findIndex(({ name }) => name === shown);
  offerFile('hazardline.xlsx', new Uint8Array(await writeWorkbook(plans, { ...extras, activeSheet })));
  return [...new Set(spreadsheet.book.getWorkbook().getSheets().flatMap(unplannedIn))];
}

export async function readFile(file: File): Promise<OpenedWorkbook> {
  checkFileSize(file.size);
  return readWorkbook(new Uint8Array(await file.arrayBuffer()));
}
