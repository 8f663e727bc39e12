import type { Cell } from '../../read/grid';
import type { Area } from '../../sheets/plan';
import type { Selection } from '../workbook';
import { rangeAt, runBatch } from './batch';
import { AREA_PROPERTIES, areaOf, checkCellCount, pagesOf } from './pages';

const CELLS_PER_PAGE = 25_000;

/** Where each of the sheet's rows (or columns) lands once those between the areas are closed up. */
function placesOf(spans: readonly (readonly [first: number, count: number])[]): Map<number, number> {
  const places = new Map<number, number>();
  for (const [first, count] of [...spans].sort(([a], [b]) => a - b)) {
    for (let index = first; index < first + count; index++)
      if (!places.has(index)) places.set(index, places.size);
  }
  return places;
}

async function readPage(
  sheet: Excel.Worksheet,
  page: Area,
): Promise<{ values: Cell[][]; formats: string[][] }> {
  const range = rangeAt(sheet, page).load(['values', 'numberFormat']);
  await sheet.context.sync();
  return { values: range.values, formats: range.numberFormat };
}

/** Areas picked with Ctrl, such as a column of terms and a distant one of quotes, come as one grid. */
export const readSelection = (): Promise<Selection> =>
  runBatch(async (context) => {
    const { areas: selected, worksheet } = context.workbook.getSelectedRanges();
    selected.load('items/address');
    await context.sync();
    const { items } = selected;
    // A whole column has a million cells, so each area is trimmed before any is read.
    const trimmed = items.map((range) =>
      range.getUsedRangeOrNullObject(true).load(['address', ...AREA_PROPERTIES]),
    );
    await context.sync();
    const used = trimmed.filter((range) => !range.isNullObject);
    const areas = used.map(areaOf);
    const rowPlaces = placesOf(areas.map(({ row, rows }) => [row, rows]));
    const columnPlaces = placesOf(areas.map(({ column, columns }) => [column, columns]));
    checkCellCount(rowPlaces.size * columnPlaces.size, 'The selection', 'Select only the table.');

    const filled = <T>(value: T): T[][] =>
      Array.from({ length: rowPlaces.size }, () => new Array<T>(columnPlaces.size).fill(value));
    const values = filled<Cell>(null);
    const formats = filled('General');
    for (const page of areas.flatMap((area) => pagesOf(area, CELLS_PER_PAGE))) {
      const read = await readPage(worksheet, page);
      const top = rowPlaces.get(page.row) as number;
      const left = columnPlaces.get(page.column) as number;
      read.values.forEach((row, i) =>
        row.forEach((value, j) => {
          values[top + i][left + j] = value === '' ? null : value;
          formats[top + i][left + j] = read.formats[i][j];
        }),
      );
    }
    return {
      address: (used.length > 0 ? used : items).map(({ address }) => address).join(', '),
      values,
      formats,
    };
  });
