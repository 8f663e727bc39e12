import { positionOf } from './sheet';
import type { Source, SourceSheet } from './source';

function sheetWithCell(sheet: SourceSheet, address: string, text: string): SourceSheet {
  const place = positionOf(address);
  const row = sheet.rowNumbers?.indexOf(place.row) ?? place.row - (sheet.origin?.row ?? 0);
  const column = sheet.columnNumbers?.indexOf(place.column) ?? place.column - (sheet.origin?.column ?? 0);
  if (row < 0 || column < 0) return sheet;
  const replaced = <T>(cells: readonly T[] = [], cell: T, blank: T): T[] =>
    Array.from({ length: Math.max(cells.length, column + 1) }, (_, i) =>
      i === column ? cell : (cells[i] ?? blank),
    );
  return {
    ...sheet,
    values: sheet.values.map((cells, i) => (i === row ? replaced(cells, text, null) : cells)),
    formats: sheet.formats?.map((cells, i) => (i === row ? replaced(cells, undefined, undefined) : cells)),
  };
}

/** A copy with one cell retyped, by the address that a refusal gave: on the named sheet, or else on each. */
export const withCell = (source: Source, address: string, text: string, sheetName?: string): Source => ({
  ...source,
  sheets: source.sheets.map((sheet) =>
    sheet.name === (sheetName ?? sheet.name) ? sheetWithCell(sheet, address, text) : sheet,
  ),
});
