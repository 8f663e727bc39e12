import { readXlsx, type Sheet } from 'hucre/xlsx';
import { unreadable } from '../../read/files/fileSize';
import { checkWorkbookSize } from '../../read/files/zipGuard';
import { parseArea } from '../../sheets/address';
import { tallRows } from '../../sheets/builder/columnWidths';
import { tokenize } from '../../sheets/formula/tokens';
import type { Area, PlanChart, SheetPlan } from '../../sheets/plan';
import { withNames, type WorkbookContents } from '../contents';
import { readCells, type Reading } from './readCells';
import { typedFormula } from './storedFormula';
import { SETTINGS_PROPERTY } from './writeWorkbook';

export interface OpenedWorkbook extends WorkbookContents {
  /** What the file had that is not here, such as "merged cells". */
  readonly lost: readonly string[];
}

/** More would hold the page still for minutes. */
const MOST_CELLS = 1_000_000;
const USUAL_WIDTH = 11;
/** Columns past the last cell keep their widths this far, for charts to stand on. */
const EMPTY_COLUMNS_KEPT = 64;

type Chart = NonNullable<Sheet['charts']>[number];

const SHEET_FEATURES: Readonly<Record<string, (sheet: Sheet) => unknown>> = {
  'merged cells': ({ merges }) => merges?.length,
  'the hiding of rows and sheets': ({ hidden, veryHidden, rowDefs = [] }) =>
    hidden || veryHidden || [...rowDefs].some(([, row]) => row.hidden),
  'frozen columns': ({ freezePane }) => freezePane?.columns,
  'conditional formats': ({ conditionalRules }) => conditionalRules?.length,
  'data validation': ({ dataValidations }) => dataValidations?.length,
  'tables and filters (their cells are kept)': ({ tables, autoFilter }) => tables?.length || autoFilter,
  'pivot tables (their values are kept)': ({ pivotTables }) => pivotTables?.length,
  'pictures and text boxes': ({ images, textBoxes }) => images?.length || textBoxes?.length,
  sparklines: ({ sparklines }) => sparklines?.length,
  comments: ({ threadedComments }) => threadedComments?.length,
  protection: ({ protection }) => protection?.sheet,
};

/** The area that a reference names, if it lies on that sheet and is no whole row or column. */
function areaOn(sheetName: string, reference = ''): Area | undefined {
  const [first, ...rest] = tokenize(reference);
  return rest.length === 0 && first?.sheet === sheetName && /[a-z]\$?\d/i.test(first.text)
    ? parseArea(first.text)
    : undefined;
}

function chartOf(
  { kinds, title = '', series = [], anchor, axes }: Chart,
  sheetName: string,
): PlanChart | undefined {
  const lines = series.flatMap(({ name = '', categoriesRef, valuesRef }) => {
    const [x, y] = [areaOn(sheetName, categoriesRef), areaOn(sheetName, valuesRef)];
    return x && y ? [{ name, x, y }] : [];
  });
  if (kinds.join() !== 'scatter' || !anchor?.to || lines.length < series.length) return undefined;
  const { from, to } = anchor;
  const xFormat = axes?.x?.numberFormat?.formatCode;
  return {
    title,
    xTitle: axes?.x?.title ?? '',
    xFormat: xFormat === 'General' ? undefined : xFormat,
    yFormat: axes?.y?.numberFormat?.formatCode ?? 'General',
    yMax: axes?.y?.scale?.max,
    series: lines,
    place: {
      row: from.row,
      column: from.col,
      rows: Math.max(1, to.row - from.row),
      columns: Math.max(1, to.col - from.col),
    },
  };
}

function printedColumnsOf({ pageSetup }: Sheet): number | undefined {
  const area = parseArea(pageSetup?.printArea ?? '');
  return area && area.column + area.columns;
}

function planOf(sheet: Sheet, reading: Reading): SheetPlan {
  const { name, rows, columns = [], charts = [], rowDefs = [], freezePane, view } = sheet;
  const plan: SheetPlan = {
    name,
    cells: readCells(sheet, reading),
    columnWidths: Array.from(columns.slice(0, (rows[0]?.length ?? 0) + EMPTY_COLUMNS_KEPT), (column) =>
      column?.hidden ? 0 : (column?.width ?? USUAL_WIDTH),
    ),
    frozenRows: freezePane?.rows ?? 0,
    hidesGridlines: view?.showGridLines === false || undefined,
    printedColumns: printedColumnsOf(sheet),
    names: [],
    charts: charts.flatMap((chart) => chartOf(chart, name) ?? []),
  };
  for (const [what, isIn] of Object.entries(SHEET_FEATURES)) if (isIn(sheet)) reading.lost.add(what);
  if (plan.charts.length < charts.length)
    reading.lost.add('charts other than scatter charts of their own sheet');
  const fitted = tallRows(plan);
  if ([...rowDefs].some(([row, { height = 0 }]) => height > 24 && !fitted.has(row)))
    reading.lost.add('row heights');
  return plan;
}

/** An .xlsx file as plans. It rejects with an `InputError` whose `problem` can be shown alone. */
export async function readWorkbook(bytes: Uint8Array): Promise<OpenedWorkbook> {
  await checkWorkbookSize(bytes);
  const file = await readXlsx(bytes, { readStyles: true }).catch(() => undefined);
  if (!file?.sheets.length) throw unreadable('The file is damaged, or is not an .xlsx workbook.');
  if (file.dateSystem === '1904') {
    throw unreadable(
      'The workbook counts dates from 1904, which would shift them by four years. Switch it to the 1900 system in Excel.',
    );
  }

  const reading: Reading = { themeColors: file.themeColors ?? [], lost: new Set() };
  const plans = file.sheets.map((sheet) => planOf(sheet, reading));
  if (plans.reduce((count, { cells }) => count + cells.length, 0) > MOST_CELLS) {
    throw unreadable(
      'The workbook has over a million cells, more than the playground can hold. Open it in Excel.',
    );
  }
  const names = (file.namedRanges ?? [])
    .filter(({ name }) => !name.startsWith('_xl'))
    .map(({ name, range, scope }) => ({ name, formula: typedFormula(range), sheet: scope }));
  const settings = file.properties?.custom?.[SETTINGS_PROPERTY];
  return {
    ...withNames(plans, names),
    settings: typeof settings === 'string' ? settings : undefined,
    lost: [...reading.lost],
  };
}
