import type { Area, PlanCell } from '../../sheets/plan';

/** A rectangle of a sheet that one request writes, with undefined where the plan has no cell. */
export interface Block {
  readonly area: Area;
  readonly cells: readonly (readonly (PlanCell | undefined)[])[];
}

/** Excel on the web refuses a request over 5 MB. This leaves room for escaping and for characters of several bytes. */
const MOST_CHARACTERS = 1_000_000;

/** What a request spends on a position besides its text: a number, a style, or the nulls of a gap. */
const COST = { position: 40, style: 250 };

const costOf = ({ formula, value, format = '', style }: PlanCell): number =>
  (formula ?? String(value)).length + format.length + (style ? COST.style : 0);

function blockOf(cells: readonly PlanCell[], area: Area): Block {
  const grid = Array.from({ length: area.rows }, () =>
    Array.from<PlanCell | undefined>({ length: area.columns }),
  );
  for (const cell of cells) grid[cell.row - area.row][cell.column - area.column] = cell;
  return { area, cells: grid };
}

/** The area grown to hold a cell that is not above it. */
function including(area: Area | undefined, { row, column }: PlanCell): Area {
  if (!area) return { row, column, rows: 1, columns: 1 };
  const left = Math.min(area.column, column);
  const right = Math.max(area.column + area.columns - 1, column);
  return { row: area.row, column: left, rows: row - area.row + 1, columns: right - left + 1 };
}

/** A plan's cells from the top down, in as few rectangles as the limit on a request allows. */
export function* blocksOf(cells: readonly PlanCell[]): Generator<Block> {
  let held: PlanCell[] = [];
  let area: Area | undefined;
  let cost = 0;
  for (const cell of [...cells].sort((a, b) => a.row - b.row || a.column - b.column)) {
    const { rows, columns } = including(area, cell);
    if (area && cost + costOf(cell) + rows * columns * COST.position > MOST_CHARACTERS) {
      yield blockOf(held, area);
      [held, area, cost] = [[], undefined, 0];
    }
    held.push(cell);
    area = including(area, cell);
    cost += costOf(cell);
  }
  if (area) yield blockOf(held, area);
}
