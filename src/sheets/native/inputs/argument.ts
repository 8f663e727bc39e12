// One argument of a call that is written live: where its values lie, and which of its cells the formulas follow.
import { LIMITS } from '../../../engine/limits';
import type { ReadContext, ValueType } from '../../../read/context';
import { widthOf, type Grid } from '../../../read/grid';
import type { FoundColumn } from '../../../read/table/findTable';
import { usedPart, type CellList } from '../../../read/table/list';
import { readPoints } from '../../../read/table/points';
import type { Term } from '../../../engine/dates/term';
import { cellKey, joinedAreas, type Position } from '../../address';
import { Range } from '../../builder/range';
import type { Area } from '../../plan';
import type { Expression } from '../formulas';
import { needsAddInFor, type Workings } from '../workings';
import { liveNumber } from './numbers';
import type { Source } from './source';
import { liveTerm } from './terms';

/** A list's items in their cells. */
export interface PlacedList extends CellList {
  readonly sourceAt: (index: number) => Source;
}

export class LiveArgument {
  private readonly followed = new Set<number>();

  constructor(
    readonly name: string,
    readonly grid: Grid,
    /** Absent for a constant of the formula. */
    readonly cells?: Range,
  ) {}

  /** A cell that the formulas will follow, counting from the argument's first. */
  sourceAt({ row, column }: Position, context: ReadContext, list?: Range): Source {
    this.followed.add(cellKey(row, column));
    const held = this.grid[row]?.[column] ?? null;
    return { label: this.name, cell: this.cells?.cell(row, column), held, context, list };
  }

  /** The argument as a row or column, under its header if it has one. */
  asList(list: CellList): PlacedList {
    const used = usedPart(this.grid);
    const skipped = Math.max(used.length, widthOf(used)) - list.cells.length;
    return used.length > 1 || this.grid.length > 1
      ? this.placed(list, { row: skipped, column: 0 }, true)
      : this.placed(list, { row: 0, column: skipped }, false);
  }

  /** A column of the table that the argument is, which may run across. */
  columnOf(column: FoundColumn): PlacedList {
    const { grid } = this;
    const { header, cells } = column;
    for (let row = 0; row < grid.length; row++)
      for (let across = 0; across < grid[row].length; across++) {
        if (String(grid[row][across]).trim() !== header.text.trim()) continue;
        if (cells.every((cell, i) => grid[row + 1 + i]?.[across] === cell))
          return this.placed(column, { row: row + 1, column: across }, true);
        if (cells.every((cell, i) => grid[row][across + 1 + i] === cell))
          return this.placed(column, { row, column: across + 1 }, false);
      }
    throw needsAddInFor(`the layout of ${this.name}`);
  }

  /** Lets the table's other figures change, as its unread columns do when it is a live result itself. */
  ignoreFigures(): void {
    this.grid.forEach((line, row) =>
      line.forEach((cell, column) => typeof cell === 'number' && this.followed.add(cellKey(row, column))),
    );
  }

  /** Headers, options and blanks: all that settled how the formulas were written. */
  fixedAreas(): Area[] {
    if (!this.cells) return [];
    const fixed = this.grid.flatMap((line, row) =>
      [...line.keys()]
        .filter((column) => !this.followed.has(cellKey(row, column)))
        .map((column) => ({ row, column, rows: 1, columns: 1 })),
    );
    return joinedAreas(fixed);
  }

  private placed(list: CellList, first: Position, runsDown: boolean): PlacedList {
    const { length } = list.cells;
    const size = runsDown ? { rows: length, columns: 1 } : { rows: 1, columns: length };
    const cells = this.cells && new Range({ ...this.cells.cell(first.row, first.column), ...size });
    const placeOf = (index: number): Position =>
      runsDown ? { ...first, row: first.row + index } : { ...first, column: first.column + index };
    return {
      ...list,
      sourceAt: (index) => ({
        ...this.sourceAt(placeOf(index), list.context, cells),
        label: `${this.name}: ${list.context.range?.header?.text ?? 'item'} ${index + 1}`,
      }),
    };
  }
}

export interface LivePoint {
  /** Years, or above the limit of years a date. */
  readonly term: Expression;
  readonly value: Expression;
  /** Its place in the lists, and what the add-in reads there now. */
  readonly index: number;
  readonly now: { readonly term: Term; readonly time: number; readonly value: number };
}

/** Values beside their terms, in the order of time that they have now. `kind` is as for `liveNumber`. */
export function livePoints(
  workings: Workings,
  terms: PlacedList,
  values: PlacedList,
  type: ValueType<number>,
  kind: string,
): LivePoint[] {
  if (terms.selected !== values.selected && terms.cells.length !== values.cells.length)
    throw needsAddInFor('ranges of different sizes');
  const points = readPoints(terms, [[values, type]], { most: LIMITS.curvePoints, allowsPast: true });
  return points.map(({ index, term, time, values: [value] }) => ({
    term: liveTerm(workings, terms.sourceAt(index)),
    value: liveNumber(workings, values.sourceAt(index), type.read, kind),
    index,
    now: { term, time, value },
  }));
}
