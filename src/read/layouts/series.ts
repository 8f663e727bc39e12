// Which columns of a history hold its dates and its values.
import type { Cells } from '../cells';
import { refusal, type ReadContext } from '../context';
import { isBlankOrZero, quoted, type Cell, type Grid } from '../grid';
import { isHeader, meaningOf } from '../table/header';
import { isPackedDate, isPeriod, looksLikeDate } from '../values/dates';
import { isGapText } from '../values/gaps';
import { isSummary } from './body';
import { type Column, saysWhen, chooseValues } from './seriesValues';
import { isNumberedTerm } from '../values/tenor';

export const isMissing = (cell: Cell): boolean => isBlankOrZero(cell) || isGapText(cell);

export interface Series {
  /** The rows of data, by their place in the grid. */
  readonly rows: readonly number[];
  readonly values: number;
  readonly header: string;
  readonly dates?: number;
}

const isWhen = (cell: Cell): boolean => looksLikeDate(cell) || (typeof cell === 'string' && isPeriod(cell));

function firstRecord(grid: Grid): number {
  const isWords = (cell: Cell): boolean => isHeader(cell) && !isWhen(cell);
  const isRecord = (row: readonly Cell[]): boolean =>
    isWhen(row[0]) ||
    (!row.some(isWords) && !row.every(isMissing)) ||
    row.filter((cell) => !isMissing(cell) && !isWords(cell)).length > 1;
  // Beside labels such as Jan and Feb, a record has only its one figure.
  const isLabelled = (row: readonly Cell[]): boolean =>
    row.some((cell) => !isMissing(cell) && !isWords(cell));
  const first = Math.max(0, grid.findIndex(grid.some(isRecord) ? isRecord : isLabelled));
  // A line such as "Exported, 2026-12-21" may stand above the header.
  const header = grid
    .slice(first, first + 10)
    .findIndex(
      (row) =>
        row.filter(isWords).length > 1 &&
        row.every((cell) => isMissing(cell) || isWords(cell)) &&
        row.some((cell) => /date/i.test(meaningOf(cell) ?? '')),
    );
  return header < 0 ? first : first + header + firstRecord(grid.slice(first + header + 1)) + 1;
}

const stepsOf = (cells: readonly Cell[]): number[] =>
  cells.slice(1).map((cell, i) => Number(cell) - Number(cells[i]));

const isSorted = (cells: readonly Cell[]): boolean =>
  [1, -1].some((sign) => stepsOf(cells).every((step) => sign * step >= 0));

/** An amount can pass for a serial number, so those are dates only by their header, or by their place and order. */
function holdsDates(column: Column, isFirstOfSeveral: boolean): boolean {
  const { cells, headers } = column;
  const [first] = cells;
  if (Number.isNaN(Number(first))) return isWhen(first);
  if (cells.every((cell) => isPackedDate(Number(cell)))) return true;
  if (!looksLikeDate(first)) return saysWhen(column) && cells.every(isPeriod);
  return (
    headers.some((header) => /date/i.test(header)) ||
    (isFirstOfSeveral && (headers.length === 0 || isSorted(cells)))
  );
}

/** Serial numbers a day, a week or a month apart. */
const runsLikeDates = ({ cells }: Column): boolean =>
  cells.length > 2 &&
  cells.every((cell) => looksLikeDate(cell) && Number.isInteger(cell)) &&
  isSorted(cells) &&
  stepsOf(cells).every(
    (step) => step !== 0 && (Math.abs(step) <= 7 || (Math.abs(step) >= 28 && Math.abs(step) <= 33)),
  );

const MONTH_OR_DAY = /\d|^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri)/i;

/** Labels that each hold a year, and do not show that the first is the oldest. */
function mayRunBackwards(labels: readonly Cell[]): boolean {
  const years = labels.map((label) =>
    Number(/\b(19|20)\d\d\b/.exec(typeof label === 'string' ? label : '')?.[0]),
  );
  return years.every(Boolean) && years[0] >= years[years.length - 1];
}

/** A firm per row must not pass for one firm's history, and dates that cannot be read must not be ignored. */
function checkLabels(columns: readonly Column[], hasDates: boolean, context: ReadContext): void {
  for (const column of columns) {
    const labels = [...new Set(column.cells)];
    if (labels.length < 2) continue;
    const isNames =
      column.headers.some((header) => meaningOf(header) === 'Name') ||
      (!hasDates &&
        column.index === 0 &&
        labels.length === column.cells.length &&
        !labels.some((label) => MONTH_OR_DAY.test(String(label))));
    if (isNames && labels.every(isHeader))
      throw refusal(
        context,
        `rows named ${labels.slice(0, 2).map(quoted).join(' and ')} are not a history. Give the values of one firm, alone or beside dates.`,
      );
    const isCount =
      labels.every((label) => typeof label === 'number') && stepsOf(column.cells).every((step) => step > 0);
    const header = column.headers.at(-1);
    const isMeantAsDates =
      column.headers.some((text) => /date/i.test(`${text} ${meaningOf(text)}`)) || mayRunBackwards(labels);
    if (!hasDates && isMeantAsDates && !isCount)
      throw refusal(
        context,
        `${quoted(labels[0])}${header ? ` under ${quoted(header)}` : ''} is not a date. Use real dates, or leave that column out and set the order.`,
      );
  }
}

export function findSeries({ grid, addressOf }: Cells, context: ReadContext): Series {
  const start = firstRecord(grid);
  const rows = [...grid.keys()].filter((row) => row >= start);
  const isTotal = (row: number): boolean => grid[row].some(isSummary);
  for (const row of rows.filter(isTotal))
    context.dialogue.notice('Left out, as they sum up the other rows', addressOf?.(row, 0));
  const kept = rows.filter((row) => !isTotal(row));
  const above = grid.slice(0, start);
  // A title stands alone in its row, and heads no column.
  const headerRows = above.filter(
    (row, i) => i === start - 1 || row.filter(isHeader).length > 1 || !isHeader(row[0]) || row.length === 1,
  );
  const columns = (grid[0] ?? []).map((_, index) => ({
    index,
    headers: headerRows.map((row) => row[index]).filter(isHeader),
    cells: kept.map((row) => grid[row][index]).filter((cell) => !isMissing(cell)),
  }));
  const filled = columns.filter(({ cells }) =>
    cells.some((cell) => !(isHeader(cell) || isNumberedTerm(cell)) || isWhen(cell)),
  );
  const dates = filled.find((column, i) => holdsDates(column, i === 0 && filled.length > 1));
  const candidates = filled.filter(
    (column) =>
      column !== dates &&
      !column.cells.every((cell) => typeof cell === 'string' && isWhen(cell) && Number.isNaN(Number(cell))),
  );
  if (candidates.length === 0) throw refusal(context, 'holds no values.');
  const values = chooseValues(candidates, addressOf?.(start, candidates[0].index), context);
  checkLabels(
    columns.filter((column) => column !== values && column !== dates),
    dates !== undefined,
    context,
  );
  if (!dates && runsLikeDates(values))
    throw refusal(
      context,
      `holds dates from ${values.cells[0]} on, but no values beside them. Check the column of values.`,
    );
  return { rows: kept, values: values.index, header: values.headers.at(-1) ?? '', dates: dates?.index };
}
