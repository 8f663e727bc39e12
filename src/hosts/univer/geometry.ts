import type { IRange } from '@univerjs/core';
import { SHEET_COLUMNS, SHEET_ROWS } from '../../sheets/address';
import type { Area } from '../../sheets/plan';

export const rangeOf = ({ row, column, rows, columns }: Area): IRange => ({
  startRow: row,
  startColumn: column,
  endRow: row + rows - 1,
  endColumn: column + columns - 1,
});

export const areaOf = ({ startRow, startColumn, endRow, endColumn }: IRange): Area => ({
  row: startRow,
  column: startColumn,
  rows: endRow - startRow + 1,
  columns: endColumn - startColumn + 1,
});

export function mapArea<T>(
  { row, column, rows, columns }: Area,
  read: (row: number, column: number) => T,
): T[][] {
  return Array.from({ length: rows }, (_, i) =>
    Array.from({ length: columns }, (_, j) => read(row + i, column + j)),
  );
}

/** A sheet in Univer has an edge. This is the size of one that holds so many rows and columns, with some to spare. */
export const roomFor = (rows: number, columns: number): { rowCount: number; columnCount: number } => ({
  rowCount: Math.min(rows + 1_000, SHEET_ROWS),
  columnCount: Math.min(columns + 26, SHEET_COLUMNS),
});

/** A character of Excel's column widths, in pixels of Univer's font, which is wider than Excel's. */
const CHARACTER_PIXELS = 8;

export const pixelsOf = (characters: number): number => characters * CHARACTER_PIXELS;

export const charactersOf = (pixels: number): number => pixels / CHARACTER_PIXELS;

/** Of a row with so many lines of text, in pixels. */
export const heightOf = (lines: number): number => 7 + 17 * lines;
