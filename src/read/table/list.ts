import { termText, type Term } from '../../engine/dates/term';
import { sortedBy } from '../../engine/math/sorted';
import { flattened, isBlank, isBlankOrZero, trimmed, widthOf, type Cell, type Grid } from '../grid';
import { contextOfRange, overLimit, refusal, type ValueType, type ReadContext } from '../context';
import { headsList } from './header';
import { InputError } from '../../engine/errors';
import { Doubt } from '../doubt';
import { readSides } from '../values/twoWay';

/** A row or column of cells, not yet read, because what counts as blank depends on the list beside it. */
export interface CellList {
  /** Without the header, and without trailing blanks. */
  readonly cells: readonly Cell[];
  /** How many cells were selected below the header. */
  readonly selected: number;
  readonly context: ReadContext;
}

/** Cells that were found in a table, with none selected beyond them. */
export const listOfCells = (cells: readonly Cell[], context: ReadContext): CellList => ({
  cells,
  selected: cells.length,
  context,
});

const WHOLE_COLUMN = 1_048_576;
const WHOLE_ROW = 16_384;

/** The grid without trailing blanks. In a whole column or row, trailing zeros are blanks too. */
export function usedPart(grid: Grid): Grid {
  const isWhole = grid.length >= WHOLE_COLUMN - 100 || widthOf(grid) === WHOLE_ROW;
  return trimmed(grid, isWhole ? isBlankOrZero : isBlank);
}

export function cellList(grid: Grid, context: ReadContext): CellList {
  const used = usedPart(grid);
  if (used.length > 1 && widthOf(used) > 1) {
    throw refusal(
      context,
      `must be one row or one column, not ${used.length} rows by ${widthOf(used)} columns.`,
    );
  }
  const all = used.length === 1 ? used[0] : flattened(used);
  const header = headsList(all[0], all[1]) ? all[0] : undefined;
  const cells = header === undefined ? all : all.slice(1);
  const selected = Math.max(grid.length, widthOf(grid)) - (all.length - cells.length);
  return { cells, selected, context: contextOfRange(context, cells, header) };
}

/** Reads item `index` of a list. A refusal gives its address, where that is known. */
export function readItem<T>({ context }: CellList, index: number, cell: Cell, type: ValueType<T>): T {
  const provenance = context.range?.provenance;
  try {
    const sides = context.range?.sides?.[index];
    return sides ? readSides(sides, cell, type, context) : type.read(cell, context);
  } catch (error) {
    if (!provenance || !(error instanceof InputError) || error instanceof Doubt) throw error;
    const address = provenance.addressAt(index);
    const problem = `${provenance.label} in ${address}: ${error.fault}`;
    throw new InputError(error.argument, problem, { ...error.details, cell: address });
  }
}

/** Says which item of a list is blank, by its address if that is known. */
function blankItem({ context }: CellList, index: number, remedy: string): InputError {
  const provenance = context.range?.provenance;
  const cell = provenance?.addressAt(index);
  const item = provenance ? `${provenance.label} in ${cell}` : `item ${index + 1}`;
  return new InputError(context.argument, `${item} is blank${remedy}`, { cell });
}

/** Reads every cell of a list that stands alone, in its order. A gap is refused. */
export function readList<T>(list: CellList, kind: ValueType<T>, most: number): T[] {
  const { cells, context } = list;
  if (cells.length === 0) throw refusal(context, 'holds no values.');
  if (cells.length > most) throw tooMany(context, cells.length, most);
  return cells.map((cell, i) => {
    if (isBlank(cell)) throw blankItem(list, i, '. Fill it in or leave it out of the range.');
    return readItem(list, i, cell, kind);
  });
}

/** `readList` where the number of items counts, so that a blank delivered as a last 0 would change the result. */
export function readCountedList<T>(list: CellList, kind: ValueType<T>, most: number): T[] {
  if (list.cells.at(-1) === 0 && !list.cells.every(isBlankOrZero)) {
    throw refusal(
      list.context,
      'ends in exactly 0, which is how Excel may deliver a blank, and every item counts here. Select the filled cells only, or write a true zero as the text "0%".',
    );
  }
  return readList(list, kind, most);
}

export const tooMany = (context: ReadContext, count: number, most: number): Error =>
  overLimit(
    context,
    most,
    'items',
    `holds ${count.toLocaleString('en-US')} items; the limit is ${most.toLocaleString('en-US')}.`,
  );

/** Lists of one length, with a blank beside another list's header dropped too. */
function aligned(lists: readonly CellList[]): (readonly Cell[])[] {
  const headed = lists.find((list) => list.context.range?.header !== undefined);
  const level = lists.map((list) => {
    const hasBlankHeader = list.selected - 1 === headed?.selected && isBlankOrZero(list.cells[0]);
    return hasBlankHeader ? { ...list, cells: list.cells.slice(1), selected: list.selected - 1 } : list;
  });
  const [first] = level;
  for (const list of level) {
    if (list.selected !== first.selected && list.cells.length !== first.cells.length) {
      const sizes = `has ${list.cells.length} values, but ${first.context.argument} has ${first.cells.length}`;
      throw refusal(list.context, `${sizes}. Select ranges of the same size.`);
    }
  }
  return level.map((list) => list.cells);
}

export interface PairedRow {
  readonly index: number;
  readonly cells: readonly Cell[];
}

/**
 * The rows of lists that stand side by side, the first holding terms. A row is skipped if all its values
 * are blank, or if it is nothing but blanks and zeros.
 */
export function pairedRows(terms: CellList, values: readonly CellList[], most: number): PairedRow[] {
  const lists = [terms, ...values];
  const columns = aligned(lists);
  const rows: PairedRow[] = [];
  const length = Math.max(...columns.map((cells) => cells.length));
  for (let i = 0; i < length; i++) {
    const row = columns.map((cells) => cells[i] ?? null);
    const gap = row.findIndex(isBlank);
    if (isBlankOrZero(row[0]) && row.every(isBlankOrZero)) continue;
    if (gap >= 0 && row.slice(1).every(isBlank)) continue;
    if (gap >= 0) throw blankItem(lists[gap], i, ', but has a value beside it.');
    if (rows.push({ index: i, cells: row }) > most) throw overLimit(terms.context, most, 'items');
  }
  if (rows.length === 0) {
    const { context } = values[values.length - 1];
    const label = context.range?.provenance?.label;
    throw refusal(label ? context : values[0].context, `${label ? `${label} ` : ''}holds no values.`);
  }
  return rows;
}

/** Sorts points by time, refusing a repeated one. */
export function inTimeOrder<Point extends { readonly time: number; readonly term: Term }>(
  points: Point[],
  context: ReadContext,
): Point[] {
  sortedBy(points, ({ time }) => time);
  for (let i = 1; i < points.length; i++) {
    if (points[i].time - points[i - 1].time < 1e-9) {
      throw refusal(context, `the term ${termText(points[i].term)} is repeated. Keep one value per term.`);
    }
  }
  return points;
}

/** Refuses the corner of one of our own tables, given where the whole table was meant. */
export function refuseFirstCell(cell: Cell, context: ReadContext): void {
  if (cell === 'Term' || cell === 'Name' || cell === 'From/to' || cell === 'Detachment')
    throw refusal(
      context,
      `"${cell}" is only the first cell of a table. Select all of it, or put # after a result's address.`,
      cell,
    );
}
