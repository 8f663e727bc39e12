import { cellName } from '../hosts/contents';
import type { Spreadsheet } from '../hosts/univer/spreadsheet';
import { unplannedIn } from '../hosts/univer/unplanned';
import { differencesBetween, type Difference } from '../hosts/xlsx/differences';
import { readWorkbook, type OpenedWorkbook } from '../hosts/xlsx/readWorkbook';
import { writeWorkbook } from '../hosts/xlsx/writeWorkbook';
import { checkFileSize } from '../read/files/fileSize';

/** What opening or downloading has to tell the user. */
export interface Report {
  readonly sentences: readonly string[];
  readonly differences?: readonly Difference[];
}

/** Some browsers are still reading the address after the click. */
const DOWNLOAD_MS = 60_000;

export function offerFile(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}

const listing = (opening: string, items: readonly string[]): string[] =>
  items.length > 0 ? [`${opening}: ${items.join('; ')}.`] : [];

/** The workbook as a file, and how the two differ. */
export async function fileOf(spreadsheet: Spreadsheet): Promise<Report & { bytes: Uint8Array }> {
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
  const sentences = [
    ...changes,
    ...listing('The downloaded file does not keep', [...unplanned]),
    // Days may have passed since that was said, and the download may be about to replace the original.
    ...listing('Unlike the file that was opened, the download is without', spreadsheet.lostOnOpening),
  ];
  return { bytes, sentences };
}

export async function downloadWorkbook(spreadsheet: Spreadsheet): Promise<Report> {
  const { bytes, sentences } = await fileOf(spreadsheet);
  offerFile('hazardline.xlsx', new Uint8Array(bytes));
  return { sentences };
}

export async function downloadDifferences(differences: readonly Difference[]): Promise<void> {
  const rows = [
    ['Cell', 'Stored in the file', 'Recalculated', 'Formula'],
    ...differences.map((cell) => [
      cellName(cell.sheet, cell),
      cell.stored,
      cell.recalculated,
      cell.formula && `=${cell.formula}`,
    ]),
  ];
  const cells = rows.flatMap((values, row) =>
    values.map((value, column) => ({ row, column, value, style: row === 0 ? { bold: true } : undefined })),
  );
  const plan = {
    name: 'Differences',
    cells,
    columnWidths: [24, 20, 20, 60],
    frozenRows: 1,
    names: [],
    charts: [],
  };
  offerFile('hazardline-differences.xlsx', new Uint8Array(await writeWorkbook([plan])));
}

export async function readFile(file: File): Promise<OpenedWorkbook> {
  checkFileSize(file.size);
  return readWorkbook(new Uint8Array(await file.arrayBuffer()));
}

/** How the spreadsheet, which has just been given the file's contents, differs from the file. */
export async function reportOnOpening(
  spreadsheet: Spreadsheet,
  file: OpenedWorkbook,
  name: string,
): Promise<Report> {
  const { plans } = await spreadsheet.contents();
  return {
    sentences: [...listing(`${name} is open without`, file.lost), ...(file.notes ?? [])],
    differences: differencesBetween(file.plans, plans),
  };
}
