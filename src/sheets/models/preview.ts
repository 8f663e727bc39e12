// What a model shows before its sheet is written, as plain figures.
import type { Declaration } from '../../functions/runner/declaration';
import type { Format } from '../../functions/runner/result';
import type { Cell, Grid } from '../../read/grid';
import { BASIS_POINTS } from './inputs';

export interface Headline {
  readonly label: string;
  readonly value: Cell;
  readonly format: Format;
  /** In the unit that the format shows, where its usual digits are too few. */
  readonly decimals?: number;
}

export interface Series {
  readonly label: string;
  /** One per x, with null for a gap. */
  readonly values: readonly (number | null)[];
  /** A line by default. A step's value applies up to its x. */
  readonly shape?: 'steps' | 'points' | 'bars';
}

export interface ChartData {
  readonly title: string;
  /** What x is, such as "Years". */
  readonly across: string;
  /** Ascending. */
  readonly x: readonly number[];
  readonly xFormat?: Format;
  /** What stands under each x, where x only counts from 0. */
  readonly labels?: readonly string[];
  readonly format: Format;
  readonly series: readonly Series[];
  /** Lets the vertical axis leave out 0, for values such as survival that stay far from it. */
  readonly floats?: boolean;
}

export interface ResultTable {
  readonly title: string;
  readonly header?: readonly string[];
  readonly rows: Grid;
  /** The first table is always on show, and the others folded unless this is set. */
  readonly isOpen?: boolean;
  readonly formatAt: (row: number, column: number) => Format;
}

export interface Preview {
  readonly headlines: Headline[];
  readonly warnings: string[];
  readonly charts: ChartData[];
  readonly tables: ResultTable[];
}

const AXES: Readonly<Record<string, Format>> = { Term: 'years', Date: 'date' };

/** `cells` hold spreads in basis points. */
export function resultTable(
  title: string,
  fn: Declaration,
  cells: Grid,
  usual: Format = 'number',
): ResultTable {
  const formats = new Map<Cell, Format>([
    ...Object.entries(AXES),
    ...Object.entries(fn.result.fields).map(([label, { format }]) => [label, format] as const),
  ]);
  const hasHeader = cells.length > 1 && cells[0].every((cell) => typeof cell === 'string');
  const header = hasHeader ? cells[0].map(String) : undefined;
  const rows = hasHeader ? cells.slice(1) : cells;
  const formatAt = (row: number, column: number): Format =>
    formats.get(header?.[column] ?? null) ?? formats.get(rows[row][0]) ?? usual;
  const inDecimals = rows.map((line, row) =>
    line.map((cell, column) =>
      typeof cell === 'number' && formatAt(row, column) === 'spread' ? cell / BASIS_POINTS : cell,
    ),
  );
  return { title, header, rows: inDecimals, formatAt };
}

/** Rates that each apply up to their term, the first from time 0. */
export const steppedChart = (
  title: string,
  terms: readonly number[],
  rates: readonly number[],
): ChartData => ({
  title,
  across: 'Term in years',
  x: [0, ...terms],
  format: 'rate',
  series: [{ label: title, values: [rates[0], ...rates], shape: 'steps' }],
});
