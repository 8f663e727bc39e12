import type { Area, PlanCell, SheetPlan } from '../../sheets/plan';
import { WorkbookError } from '../workbook';
import { rangeAt, runBatch } from './batch';
import { AREA_PROPERTIES, areaOf, checkCellCount, pagesOf } from './pages';
import { withSpills } from './readSpills';
import { charactersOfWidth, STYLE_PROPERTIES, styleOf } from './style';

/** A cell's style alone takes some 500 bytes of the answer. */
const CELLS_PER_PAGE = 4_000;

async function readCells(sheet: Excel.Worksheet, page: Area): Promise<PlanCell[]> {
  const range = rangeAt(sheet, page).load(['values', 'valueTypes', 'formulas', 'numberFormat']);
  const properties = range.getCellProperties(STYLE_PROPERTIES);
  await sheet.context.sync();
  const { values, valueTypes, formulas, numberFormat } = range;
  return properties.value.flatMap((row, i) =>
    row.flatMap((looks, j) => {
      const [value, type, entry, format] = [
        values[i][j],
        valueTypes[i][j],
        formulas[i][j],
        numberFormat[i][j],
      ];
      // Text that starts with = reads the same either way; a formula differs from its result.
      const isFormula = typeof entry === 'string' && entry.startsWith('=') && entry !== value;
      const style = styleOf(looks);
      const content = {
        ...(type !== Excel.RangeValueType.empty && { value }),
        ...(type === Excel.RangeValueType.error && { isError: true }),
        ...(isFormula && { formula: entry.slice(1) }),
        ...(format !== 'General' && { format }),
        ...(style && { style }),
      };
      return Object.keys(content).length > 0
        ? [{ row: page.row + i, column: page.column + j, ...content }]
        : [];
    }),
  );
}

/** Without its charts, whose sources ExcelApi 1.12 does not reveal, and without names, which no copy could share. */
export const readSheet = (name: string): Promise<SheetPlan> =>
  runBatch(async (context) => {
    const sheet = context.workbook.worksheets.getItemOrNullObject(name);
    await context.sync();
    if (sheet.isNullObject)
      throw new WorkbookError(`No sheet is named "${name}". It may have been renamed or deleted.`);
    sheet.load('showGridlines');
    const used = sheet.getUsedRangeOrNullObject(true).load(AREA_PROPERTIES);
    const frozen = sheet.freezePanes.getLocationOrNullObject().load(['rowCount', 'isEntireColumn']);
    await context.sync();
    const frozenRows = frozen.isNullObject || frozen.isEntireColumn ? 0 : frozen.rowCount;
    const empty = {
      name,
      cells: [],
      columnWidths: [],
      frozenRows,
      hidesGridlines: !sheet.showGridlines,
      names: [],
      charts: [],
    };
    if (used.isNullObject) return empty;

    const area = areaOf(used);
    checkCellCount(area.rows * area.columns, `The sheet "${name}"`, 'Copy it and paste its values by hand.');
    const columns = rangeAt(sheet, { row: 0, column: 0, rows: 1, columns: area.column + area.columns });
    const widths = columns.getColumnProperties({ format: { columnWidth: true } });
    await context.sync();
    const pages: PlanCell[][] = [];
    for (const page of pagesOf(area, CELLS_PER_PAGE)) pages.push(await readCells(sheet, page));
    return {
      ...empty,
      cells: await withSpills(sheet, pages.flat()),
      columnWidths: widths.value.map(({ format }) => charactersOfWidth(format?.columnWidth ?? 0)),
    };
  });
