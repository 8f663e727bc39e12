import { readXlsx, type Sheet } from 'hucre/xlsx';
import { unreadable } from '../../read/files/fileSize';
import { unzipWorkbook } from '../../read/files/zipGuard';
import type { ZipPackage } from '../../read/files/zipPackage';
import type { SheetPlan } from '../../sheets/plan';
import { USUAL_COLUMN_WIDTH, withNames, type Iteration, type WorkbookContents } from '../contents';
import { leftOfSheet, leftOfWorkbook } from './leftBehind';
import { elementsIn, isOn, workbookPath, worksheetPaths } from './parts';
import { readPrinting } from './printing';
import { readCells, type Reading } from './readCells';
import { readCharts } from './readCharts';
import { FormulaReader } from './readFormulas';
import { SETTINGS_PROPERTY } from './writeWorkbook';

export interface OpenedWorkbook extends WorkbookContents {
  readonly lost: readonly string[];
  /** Sentences on what is kept in another form. */
  readonly notes?: readonly string[];
}

/** More would hold the page still for minutes. */
const MOST_CELLS = 1_000_000;
/** Columns past the last cell keep their widths this far, for charts to stand on. */
const EMPTY_COLUMNS_KEPT = 64;

function planOf(sheet: Sheet, xml: string, reading: Reading): SheetPlan {
  const { name, rows, columns = [], freezePane, view } = sheet;
  const width = Number(elementsIn(xml, 'sheetFormatPr')[0]?.defaultColWidth) || USUAL_COLUMN_WIDTH;
  return {
    name,
    cells: readCells(sheet, xml, reading),
    columnWidths: Array.from(columns.slice(0, (rows[0]?.length ?? 0) + EMPTY_COLUMNS_KEPT), (column) =>
      column?.hidden ? 0 : (column?.width ?? width),
    ),
    otherColumnsWidth: width === USUAL_COLUMN_WIDTH ? undefined : width,
    frozenRows: freezePane?.rows ?? 0,
    hidesGridlines: view?.showGridLines === false || undefined,
    names: [],
    charts: readCharts(sheet, reading.lost),
  };
}

function iterationOf(file: ZipPackage): Iteration | undefined {
  const xml = file.text(workbookPath(file)) ?? '';
  const { iterate, iterateCount = '100', iterateDelta = '0.001' } = elementsIn(xml, 'calcPr')[0] ?? {};
  return isOn(iterate) ? { maxIterations: Number(iterateCount), maxChange: Number(iterateDelta) } : undefined;
}

/** An .xlsx file as plans. It rejects with an `InputError` whose `problem` can be shown alone. */
export async function readWorkbook(bytes: Uint8Array): Promise<OpenedWorkbook> {
  const file = unzipWorkbook(bytes);
  const book = await readXlsx(bytes, { readStyles: true }).catch(() => undefined);
  if (!book?.sheets.length) throw unreadable('The file is damaged, or is not an .xlsx workbook.');
  if (book.dateSystem === '1904') {
    throw unreadable(
      'The workbook counts dates from 1904, which would shift them by four years. Switch it to the 1900 system in Excel.',
    );
  }

  const formulas = new FormulaReader(file, book);
  const reading: Reading = { themeColors: book.themeColors ?? [], lost: new Set(), formulas };
  const paths = worksheetPaths(file);
  const sheets = book.sheets.map((sheet) => {
    const xml = file.text(paths.get(sheet.name) ?? '') ?? '';
    const plan = planOf(sheet, xml, reading);
    for (const what of leftOfSheet(sheet, xml, plan)) reading.lost.add(what);
    return readPrinting(sheet, xml, plan);
  });
  const plans = sheets.map(({ plan }) => plan);
  if (plans.reduce((count, { cells }) => count + cells.length, 0) > MOST_CELLS) {
    throw unreadable(
      'The workbook has over a million cells, more than the playground can hold. Open it in Excel.',
    );
  }
  const settings = book.properties?.custom?.[SETTINGS_PROPERTY];
  return {
    ...withNames(plans, [...formulas.names, ...sheets.flatMap(({ names }) => names)]),
    settings: typeof settings === 'string' ? settings : undefined,
    iteration: iterationOf(file),
    lost: [...new Set([...formulas.lost, ...reading.lost, ...leftOfWorkbook(book, file)])],
    notes: formulas.notes,
  };
}
