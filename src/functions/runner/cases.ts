import { refuseFirstCell, usedPart } from '../../read/table/list';
import { settleMultiples } from '../../read/values/money';
import { contextOfRange, refusal, type ReadContext } from '../../read/context';
import {
  flattened,
  isBlank,
  isBlankOrZero,
  isSingleCell,
  widthOf,
  type Cell,
  type Grid,
} from '../../read/grid';
import { isHeaderOfCases } from '../../read/table/header';
import { attempt, orThrow } from '../../engine/book/figures';
import type { Day } from '../../engine/dates/day';
import { InputError } from '../../engine/errors';
import { finish, type Work } from '../../engine/work';
import type { CallContext } from './callContext';
import type { Declaration } from './declaration';
import { readWhole } from './readWhole';

type NamedParameter = Declaration['parameters'][number];

/** Where in its argument a case's value lies, and how it is read. */
export interface CaseSource {
  /** Absent where the argument is read as a whole. */
  readonly place?: { readonly row: number; readonly column: number };
  readonly context: ReadContext;
}

/** One argument of one call. */
class Argument {
  /** Set if it spreads: its cells, and how many rows and columns were selected. */
  readonly range?: { readonly cells: Grid; readonly rows: number; readonly columns: number };
  private readonly cell: Cell = null;
  private readonly table?: Grid;
  /** The rows and columns that its header takes. */
  private readonly skipped = [0, 0];
  private readonly context: ReadContext;
  /** What its one cell last read as, or why it could not be read, and under which trade date. */
  private last?: { readonly tradeDate: Day | undefined; readonly value: unknown };
  /** What its table reads as under each trade date, or why it cannot, so that it is read once per call. */
  private readings?: Map<Day | undefined, { value: unknown } | { error: unknown }>;

  constructor(
    readonly parameter: NamedParameter,
    grid: Grid,
    context: ReadContext,
    /** The function and its options. */
    private readonly call: string,
  ) {
    this.context = context;
    const used = usedPart(grid);
    if (used.length === 0) return;
    if (parameter.whole && isSingleCell(grid)) refuseFirstCell(grid[0][0], context);
    const isLine = used.length === 1 || widthOf(used) === 1;
    if (!parameter.single || (parameter.whole && !isLine)) {
      if (!(parameter.omitted && isSingleCell(grid) && grid[0][0] === 0 && parameter.zeroIsBlank))
        this.table = grid;
      return;
    }
    if (isSingleCell(grid)) {
      this.cell = grid[0][0];
      return;
    }
    const [[first]] = used;
    const header =
      isLine && !isSingleCell(used) && isHeaderOfCases(first, used[1]?.[0] ?? used[0][1], parameter.name)
        ? first
        : undefined;
    const cells = header === undefined ? used : used.length > 1 ? used.slice(1) : [used[0].slice(1)];
    this.skipped = [used.length - cells.length, widthOf(used) - widthOf(cells)];
    const [rows, columns] = [grid.length - this.skipped[0], widthOf(grid) - this.skipped[1]];
    this.context = contextOfRange(context, flattened(cells), header);
    if (rows * columns === 1) this.cell = cells[0][0];
    else this.range = { cells, rows, columns };
  }

  cellAt(row: number, column: number): Cell {
    if (!this.range) return this.cell;
    const { cells, rows, columns } = this.range;
    return cells[rows === 1 ? 0 : row]?.[columns === 1 ? 0 : column] ?? null;
  }

  sourceOf(row: number, column: number, tradeDate: Day | undefined): CaseSource {
    const { range = { rows: 1, columns: 1 }, skipped } = this;
    const place = {
      row: skipped[0] + (range.rows > 1 ? row : 0),
      column: skipped[1] + (range.columns > 1 ? column : 0),
    };
    return { place: this.table ? undefined : place, context: this.contextOn(tradeDate) };
  }

  sample(): { cell: Cell; context: ReadContext } {
    return { cell: this.cellAt(0, 0), context: this.context };
  }

  read(row: number, column: number, tradeDate: Day | undefined): unknown {
    if (this.range) return this.readCell(this.cellAt(row, column), tradeDate);
    if (!this.table) {
      if (!this.last || this.last.tradeDate !== tradeDate)
        this.last = { tradeDate, value: attempt(() => this.readCell(this.cell, tradeDate)) };
      return orThrow(this.last.value);
    }
    if (!this.readings?.has(tradeDate)) finish(this.readTable(tradeDate));
    const reading = this.readings?.get(tradeDate);
    if (reading && 'error' in reading) throw reading.error;
    return reading?.value;
  }

  /** Reads it, if it is a table, with the pauses that its reader makes. A refusal waits for `read`. */
  *readTable(tradeDate: Day | undefined): Work<void> {
    const { table, parameter } = this;
    if (!table) return;
    this.readings ??= new Map();
    try {
      const context = this.contextOn(tradeDate);
      this.readings.set(tradeDate, { value: yield* readWhole(parameter, table, context, this.call) });
    } catch (error) {
      this.readings.set(tradeDate, { error });
    }
  }

  private contextOn(tradeDate: Day | undefined): ReadContext {
    return tradeDate === undefined ? this.context : { ...this.context, tradeDate };
  }

  private readCell(cell: Cell, tradeDate: Day | undefined): unknown {
    const { single, omitted, standIn, name } = this.parameter;
    if (single && !(single.zeroIsBlank ? isBlankOrZero(cell) : isBlank(cell)))
      return single.read(cell, this.contextOn(tradeDate));
    // A gap in a column of trade dates must not turn that one trade into a textbook contract.
    if (omitted && !(this.range && name === 'tradeDate')) return omitted.value;
    if (standIn) return undefined;
    throw this.missing();
  }

  missing(): InputError {
    return refusal(this.context, `is blank or missing. Give ${this.parameter.accepts}.`);
  }
}

/** The cases of one call: one, or a grid of them where ranges were given for single values. */
export class Cases {
  readonly rows: number;
  readonly columns: number;
  /** The names of the arguments that spread. */
  readonly spreading: readonly string[];
  private readonly args: readonly Argument[];
  private readonly ranges: readonly Argument[];
  private readonly tradeDate?: Argument;

  constructor({ id, parameters }: Declaration, grids: readonly Grid[], shared: CallContext) {
    const takesTradeDate = parameters.some(({ name }) => name === 'tradeDate');
    this.args = parameters.map(
      (parameter, i) =>
        new Argument(
          parameter,
          grids[i],
          {
            argument: parameter.name,
            tradeDate: undefined,
            takesTradeDate,
            takesSpreads: shared.takesSpreads,
            option: shared.option,
            dialogue: shared.dialogue,
          },
          id + shared.settings,
        ),
    );
    const amounts = this.args.filter(({ parameter }) => parameter.single?.isRelative);
    if (amounts.length > 1) settleMultiples(amounts.map((argument) => argument.sample()));
    this.tradeDate = this.args.find(({ parameter }) => parameter.name === 'tradeDate');
    this.ranges = this.args.filter(({ range }) => range);
    this.spreading = this.ranges.map(({ parameter }) => parameter.name);
    this.rows = this.extent('rows', (cells) => cells.length);
    this.columns = this.extent('columns', widthOf);
  }

  /** Whether the case is a gap in every range, such as an empty row between two blocks of trades. */
  isGap(row: number, column: number): boolean {
    return this.ranges.length > 0 && this.ranges.every((argument) => isBlank(argument.cellAt(row, column)));
  }

  /** Reads the tables ahead of the first case, since `read` cannot pause. Any refusal is left for that to make. */
  *readTables(): Work<void> {
    let tradeDate: Day | undefined;
    try {
      tradeDate = this.tradeDate?.read(0, 0, undefined) as Day | undefined;
    } catch {
      return;
    }
    for (const argument of this.args) yield* argument.readTable(tradeDate);
  }

  read(row: number, column: number): Record<string, unknown> {
    const tradeDate = this.tradeDate?.read(row, column, undefined) as Day | undefined;
    const values: Record<string, unknown> = {};
    for (const argument of this.args) {
      const { name, standIn } = argument.parameter;
      values[name] = argument === this.tradeDate ? tradeDate : argument.read(row, column, tradeDate);
      if (standIn && (values[name] ??= standIn(values)) === undefined) throw argument.missing();
    }
    return values;
  }

  /** By parameter, in order. */
  sourcesOf(row: number, column: number, tradeDate: Day | undefined): CaseSource[] {
    return this.args.map((argument) => argument.sourceOf(row, column, tradeDate));
  }

  private extent(direction: 'rows' | 'columns', usedSize: (cells: Grid) => number): number {
    const sizes = this.ranges.flatMap(({ range, parameter }) =>
      range && range[direction] > 1
        ? [{ name: parameter.name, selected: range[direction], used: usedSize(range.cells) }]
        : [],
    );
    const longest = sizes.reduce((a, b) => (b.used > a.used ? b : a), { name: '', selected: 1, used: 1 });
    const short = sizes.find(({ selected }) => selected < longest.used);
    if (!short) return longest.used;
    throw new InputError(
      short.name,
      `has ${short.selected} ${direction}, but ${longest.name} has ${longest.used}. Use ranges of one size, or a column against a row.`,
    );
  }
}
