import { cellKey } from '../../sheets/address';
import type { Area, PlanCell } from '../../sheets/plan';
import { AREA_PROPERTIES, areaOf } from './pages';

const QUESTIONS_PER_REQUEST = 1_000;

async function spillsFrom(sheet: Excel.Worksheet, cells: readonly PlanCell[]): Promise<Area[]> {
  const ranges = cells.map(({ row, column }) =>
    sheet.getCell(row, column).getSpillingToRangeOrNullObject().load(AREA_PROPERTIES),
  );
  await sheet.context.sync();
  return ranges.filter((range) => !range.isNullObject).map(areaOf);
}

/** The cells of a sheet, with each formula that spills given its size, and the cells that it fills marked. */
export async function withSpills(sheet: Excel.Worksheet, cells: readonly PlanCell[]): Promise<PlanCell[]> {
  const byKey = new Map(cells.map((cell) => [cellKey(cell.row, cell.column), cell]));
  const isValue = (row: number, column: number): boolean => {
    const cell = byKey.get(cellKey(row, column));
    return cell?.value !== undefined && cell.formula === undefined;
  };
  // Excel must be asked cell by cell, so only about formulas that have a bare value to their right or below.
  const suspects = cells.filter(
    ({ formula, row, column }) =>
      formula !== undefined && (isValue(row, column + 1) || isValue(row + 1, column)),
  );
  for (let first = 0; first < suspects.length; first += QUESTIONS_PER_REQUEST) {
    for (const { row, column, rows, columns } of await spillsFrom(
      sheet,
      suspects.slice(first, first + QUESTIONS_PER_REQUEST),
    )) {
      for (let i = 0; i < rows; i++) {
        for (let j = 0; j < columns; j++) {
          const key = cellKey(row + i, column + j);
          const cell = byKey.get(key) ?? { row: row + i, column: column + j };
          byKey.set(key, i + j === 0 ? { ...cell, spill: { rows, columns } } : { ...cell, isSpilled: true });
        }
      }
    }
  }
  return [...byKey.values()];
}
