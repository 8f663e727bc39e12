import { positionOf, Sheet } from './sheet';
import type { Source, SourceSheet } from './source';

/** Where an address falls among a sheet's cells, from 0. It is negative before or between them. */
export function indexOfCell(sheet: SourceSheet, address: string): { row: number; column: number } {
  const place = positionOf(address);
  const row = sheet.rowNumbers?.indexOf(place.row) ?? place.row - (sheet.origin?.row ?? 0);
  const column = sheet.columnNumbers?.indexOf(place.column) ?? place.column - (sheet.origin?.column ?? 0);
  return { row, column };
}

function sheetWithCell(sheet: SourceSheet, address: string, text: string): SourceSheet {
  const { row, column } = indexOfCell(sheet, address);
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

/** The address of the only cell that holds this text, for a refusal that names the text alone. */
export function addressOfText({ sheets }: Source, text: string): string | undefined {
  const found = sheets.flatMap((sheet) =>
    sheet.values.flatMap((cells, row) =>
      cells.flatMap((cell, column) =>
        typeof cell === 'string' && cell.trim() === text ? new Sheet(sheet).address(row, column) : [],
      ),
    ),
  );
  return found.length === 1 ? found[0] : undefined;
}

/** A copy with a blank row added for each that it has fewer than `height`. */
export function withHeight(sheet: SourceSheet, height: number): SourceSheet {
  const { values, formats, rowNumbers } = sheet;
  const added = Array.from({ length: height - values.length }, () => values[0].map(() => null));
  const last = rowNumbers?.at(-1) ?? 0;
  return {
    ...sheet,
    values: [...values, ...added],
    formats: formats && [...formats, ...added.map(() => undefined)],
    rowNumbers: rowNumbers && [...rowNumbers, ...added.map((_, i) => last + i + 1)],
  };
}

/** A copy with one cell retyped, by the address that a refusal gave: on the named sheet, or else on each. */
export const withCell = (source: Source, address: string, text: string, sheetName?: string): Source => ({
  ...source,
  sheets: source.sheets.map((sheet) =>
    sheet.name === (sheetName ?? sheet.name) ? sheetWithCell(sheet, address, text) : sheet,
  ),
});
