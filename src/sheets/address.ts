import type { Area } from './plan';

/** A cell's place. Indexes count from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

export const columnLetters = (column: number): string =>
  (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

const columnIndex = (letters: string): number =>
  [...letters.toUpperCase()].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;

/** B7, or with the anchor "$" $B$7. */
export const cellAddress = ({ row, column }: Position, anchor: '' | '$' = ''): string =>
  `${anchor}${columnLetters(column)}${anchor}${row + 1}`;

export function areaAddress(area: Area, anchor: '' | '$' = ''): string {
  const first = cellAddress(area, anchor);
  const last = { row: area.row + area.rows - 1, column: area.column + area.columns - 1 };
  return area.rows * area.columns === 1 ? first : `${first}:${cellAddress(last, anchor)}`;
}

/** 'Sheet name'!$A$1:$B$7. */
export const addressOnSheet = (sheetName: string, area: Area): string =>
  `'${sheetName.replaceAll("'", "''")}'!${areaAddress(area, '$')}`;

/** Reads B7, $A$1:B7, A:C or 2:5. Undefined for anything else. */
export function parseArea(address: string): Area | undefined {
  const corners = address
    .split(':')
    .map((corner) => /^(?:\$?([a-z]{1,3}))?(?:\$?([1-9]\d*))?$/i.exec(corner));
  const [from, to] = [corners[0], corners.at(-1)];
  if (!from?.[0] || !to || corners.length > 2 || !from[1] !== !to[1] || !from[2] !== !to[2]) return undefined;
  if (corners.length === 1 && !(from[1] && from[2])) return undefined;
  const columns = from[1] ? [columnIndex(from[1]), columnIndex(to[1])] : [0, SHEET_COLUMNS - 1];
  const rows = from[2] ? [Number(from[2]) - 1, Number(to[2]) - 1] : [0, SHEET_ROWS - 1];
  if (Math.max(...columns) >= SHEET_COLUMNS || Math.max(...rows) >= SHEET_ROWS) return undefined;
  return {
    row: Math.min(...rows),
    column: Math.min(...columns),
    rows: Math.abs(rows[1] - rows[0]) + 1,
    columns: Math.abs(columns[1] - columns[0]) + 1,
  };
}

export const contains = (area: Area, { row, column }: Position): boolean =>
  row >= area.row &&
  row < area.row + area.rows &&
  column >= area.column &&
  column < area.column + area.columns;

/** One number per cell, ascending row by row. */
export const cellKey = (row: number, column: number): number => row * SHEET_COLUMNS + column;

export function keysIn({ row, column, rows, columns }: Area): number[] {
  const keys: number[] = [];
  for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) keys.push(cellKey(row + i, column + j));
  return keys;
}
