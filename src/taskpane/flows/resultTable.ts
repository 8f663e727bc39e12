import type { Cell, Grid } from '../../read/grid';
import { functionNamed } from '../../functions/catalogue';
import type { Format } from '../../functions/runner/result';
import { figure } from '../figures';

/** A call's result, as the pane shows it. */
export interface ResultTable {
  readonly title: string;
  readonly header?: readonly string[];
  readonly rows: Grid;
  readonly cellText: (cell: Cell, row: number, column: number) => string;
}

const AXES: Readonly<Record<string, Format>> = { Term: 'years', Date: 'date' };

export function resultTable(title: string, name: string, cells: Grid, usual: Format = 'number'): ResultTable {
  const { fields } = functionNamed(name).result;
  const formats = new Map<Cell, Format>([
    ...Object.entries(AXES),
    ...Object.entries(fields).map(([label, { format }]) => [label, format] as const),
  ]);
  const hasHeader = cells.length > 1 && cells[0].every((cell) => typeof cell === 'string');
  const header = hasHeader ? cells[0].map(String) : undefined;
  const rows = hasHeader ? cells.slice(1) : cells;
  return {
    title,
    header,
    rows,
    cellText: (cell, row, column) =>
      figure(cell, formats.get(header?.[column] ?? null) ?? formats.get(rows[row][0]) ?? usual),
  };
}
