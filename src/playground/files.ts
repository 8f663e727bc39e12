import { cellName } from '../hosts/contents';
import { fileOf, listing } from '../hosts/univer/file';
import type { Spreadsheet } from '../hosts/univer/spreadsheet';
import { differencesBetween, type Difference } from '../hosts/xlsx/differences';
import { readWorkbook, type OpenedWorkbook } from '../hosts/xlsx/readWorkbook';
import { writeWorkbook } from '../hosts/xlsx/writeWorkbook';
import { checkFileSize } from '../read/files/fileSize';
import { offerFile } from '../taskpane/download';

/** What opening or downloading has to tell the user. */
export interface Report {
  readonly sentences: readonly string[];
  readonly differences?: readonly Difference[];
}

export async function downloadWorkbook(spreadsheet: Spreadsheet): Promise<Report> {
  const { name, bytes, notices } = await fileOf(spreadsheet);
  offerFile(name, new Uint8Array(bytes));
  return { sentences: notices };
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
