import { contextOfRange, refusal, type ReadContext } from '../context';
import { isBlankOrZero, transposed, trimmed, type Cell, type Grid } from '../grid';
import { commonLabel, type CommonLabel } from './header';
import type { CellList } from './list';

/** A table of values by term, with its columns found. */
export interface TermTable<Label extends string> {
  readonly header: readonly Cell[];
  readonly rows: Grid;
  /** The leftmost known value column. */
  readonly label: Label;
  readonly valueColumn: number;
  /** The Date column given a trade date, else the Term column. */
  readonly termColumn: number;
  readonly columnOf: (label: CommonLabel) => number;
}

/** Finds the columns of a table with a header row (or column). `expected` lists the value headers for refusals. */
export function termTable<Label extends string>(
  grid: Grid,
  valueLabel: (cell: Cell) => Label | undefined,
  expected: string,
  context: ReadContext,
): TermTable<Label> {
  const used = trimmed(grid, isBlankOrZero);
  const isHeaderLine = (line: readonly Cell[]): boolean =>
    line.some((cell) => valueLabel(cell)) && line.some((cell) => commonLabel(cell));
  const isSideways = !isHeaderLine(used[0] ?? []) && isHeaderLine(used.map((row) => row[0]));
  const cells = isSideways ? transposed(used) : used;
  const header = cells[0] ?? [];
  const common = header.map(commonLabel);
  const columnOf = (label: CommonLabel): number => common.indexOf(label);
  const valueColumn = header.findIndex((cell) => valueLabel(cell));
  const label = valueLabel(header[valueColumn] ?? null);
  const [terms, dates] = [columnOf('Term'), columnOf('Date')];
  if (label === undefined || (terms < 0 && dates < 0)) {
    throw refusal(context, `a table needs a header row with Term or Date, and ${expected}`);
  }
  if (dates >= 0 && context.tradeDate === undefined) {
    if (context.takesTradeDate) throw refusal(context, 'has a Date column, so the call needs its tradeDate.');
    if (terms < 0)
      throw refusal(
        context,
        'has dates only, but this function takes no tradeDate. Add a Term column in years.',
      );
  }
  const termColumn = dates >= 0 && context.tradeDate !== undefined ? dates : terms;
  return { header, rows: cells.slice(1), label, valueColumn, termColumn, columnOf };
}

export function columnList(
  header: readonly Cell[],
  rows: Grid,
  column: number,
  context: ReadContext,
): CellList {
  const cells = rows.map((row) => row[column]);
  return { cells, selected: cells.length, context: contextOfRange(context, cells, String(header[column])) };
}
