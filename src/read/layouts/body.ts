// The rows of a table, and what the lines around it say.
import { InputError } from '../../engine/errors';
import type { ReadContext } from '../context';
import { isBlank, isBlankOrZero, quoted, type Cell } from '../grid';
import { isWords } from '../table/header';
import type { ColumnSchema } from '../table/schema';
import { unitOfHeader } from '../values/quantity';
import { shortened } from '../wording';
import { isValue, namesAll, type TableFrame } from './frame';
import { withoutStated } from '../values/stated';

export interface Body {
  readonly rows: readonly number[];
  /** The titles above it and the notes in and under it. */
  readonly notes: readonly string[];
}

const SUMMARY = /^\s*(grand |sub-?)?(totals?|sums?|average|avg\.?|mean|median|min|max|count)\s*:?\s*$/i;

/** The label of a row that sums up the others. */
export const isSummary = (cell: Cell): boolean => typeof cell === 'string' && SUMMARY.test(cell);

const UNIT_PHRASE = /(?:\bin |\(|\[|units? ?:? )(?:bps?\b|basis points|%|per ?cent)|\bbps$|^per ?cent\b/i;

/** The one unit that titles and notes give, as in "Rates in %". Clauses about `other` figures do not count. */
export function unitInNotes(notes: readonly string[], other: RegExp): 'bp' | 'percent' | undefined {
  const units = notes
    .flatMap((text) => withoutStated(text.normalize('NFKC')).split(/[;,.]/))
    .filter((clause) => !other.test(clause))
    .map((clause) => unitOfHeader(UNIT_PHRASE.exec(clause.trim())?.[0] ?? ''))
    .filter(Boolean);
  return new Set(units).size === 1 ? units[0] : undefined;
}

const textOf = (row: readonly Cell[]): string => row.filter(isWords).join(' ');

/** Where the same header comes again, the sheet holds several tables, and the caller picks one. */
function extentOf(
  frame: TableFrame,
  required: readonly ColumnSchema[],
  context: ReadContext,
): [number, number, number] {
  const { cells, top, start, isNamed } = frame;
  const { grid, addressOf } = cells;
  const tops = [top];
  for (let row = start; isNamed && addressOf && row < grid.length; row++)
    if (!grid[row].some(isValue) && namesAll(grid[row], required)) tops.push(row);
  if (tops.length === 1) return [0, start, grid.length];

  const titleOf = (row: number): string =>
    row > 0 && !grid[row - 1].some(isValue) ? textOf(grid[row - 1]) : '';
  const answers = tops.map((row, i) => ({
    value: String(i + 1),
    label: shortened(`${i + 1}: ${titleOf(row) || `from ${addressOf?.(row, 0)}`}`),
  }));
  const cell = addressOf?.(tops[1], 0);
  const text = `There are ${tops.length} tables; the second starts in ${cell}.`;
  const i =
    Number(
      context.dialogue.ask(
        { key: 'table', label: 'Table', text, cell, answers },
        undefined,
        context.argument,
      ),
    ) - 1;
  const isSame = grid[tops[i]].every((header, column) => header === grid[top][column]);
  if (!isSame)
    throw new InputError(
      context.argument,
      `Table ${i + 1} has other headers than the first. Give it by itself.`,
    );
  context.dialogue.understand(`Of ${tops.length} tables, number ${i + 1} is read.`);
  const end = tops[i + 1] === undefined ? grid.length : tops[i + 1] - (titleOf(tops[i + 1]) ? 1 : 0);
  return [Math.max(tops[i] - 1, 0), tops[i] + start - top, end];
}

/** The rows that hold data in these `columns`. Totals and lines of text are left out, with a notice. */
export function bodyOf(
  frame: TableFrame,
  required: readonly ColumnSchema[],
  columns: readonly number[],
  context: ReadContext,
  neverInTotals = -1,
): Body {
  const { grid, addressOf } = frame.cells;
  const [titles, start, end] = extentOf(frame, required, context);
  const notes: string[] = [];
  const leaveOut = (row: number, sentence: string): void => {
    const column = grid[row].findIndex((cell) => !isBlank(cell));
    if (addressOf)
      context.dialogue.notice(sentence, `${addressOf(row, column)} (${quoted(grid[row][column])})`);
  };
  for (let row = titles; row < start - (frame.start - frame.top); row++) {
    if (grid[row].some(isWords)) notes.push(textOf(grid[row]));
    if (addressOf && grid[row].some(isValue)) leaveOut(row, 'Figures above the table are not read');
  }
  const rows = [];
  for (let row = start; row < end; row++) {
    const cells = grid[row];
    const first = cells.find((cell) => !isBlankOrZero(cell));
    if (first === undefined) {
      // Whether a row of zeros is a gap is for the lists to say.
      if (columns.some((column) => cells[column] === 0)) rows.push(row);
    } else if (isSummary(first) && isBlankOrZero(cells[neverInTotals]))
      leaveOut(row, 'Left out, as they sum up the other rows');
    else if (typeof first === 'string' && isNote(cells, columns)) {
      notes.push(textOf(cells));
      leaveOut(row, 'Left out, as they hold no figures');
    } else rows.push(row);
  }
  return { rows, notes };
}

/** A line of text, with nothing beside it in the table's columns. */
function isNote(cells: readonly Cell[], columns: readonly number[]): boolean {
  let words = 0;
  for (const column of columns) {
    const cell = cells[column];
    if (!isBlankOrZero(cell) && (!isWords(cell) || ++words > 1)) return false;
  }
  return cells.some(isWords);
}
