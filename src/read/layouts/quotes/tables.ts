import type { Cell } from '../../grid';
import { isMostly, readColumns, type Column, type Role } from './columns';
import { counted, unreadable } from '../../files/fileSize';
import {
  hasTenor,
  isTermLike,
  tenorInTitle,
  tenorsInHeader,
  termsThat,
  isBareYears,
  isTicker,
  bareYears,
  termsUnderLabel,
  topOf,
  type Frame,
  type Top,
} from './frames';
import { isQuoteHeader } from './heading';
import { labelOf } from './labels';
import { isAbsent, isDateText, isNumber, isTenor, isWords, Sheet } from '../../sheet';
import type { SourceSheet } from '../../source';

export interface Table {
  readonly sheet: Sheet;
  readonly frame: Frame;
  /** Its rows, with the titles above and the notes below, are `start` up to but not including `end`. */
  readonly start: number;
  readonly end: number;
  /** The rows under the header that are not blank. */
  readonly rows: readonly number[];
  readonly columns: readonly Column[];
  /** The columns that may hold quotes. */
  readonly candidates: readonly Column[];
}

const MOST_HEADER_ROWS = 4;
const MOST_TITLE_ROWS = 5;
const MOST_TABLES = 1_000;
/** Those of a worksheet. */
const MOST_COLUMNS = 16_384;
/** Each try reads the whole table, and a real one is among the first few. */
const MOST_TRIES = 5;

export const columnsWith = ({ columns }: Table, ...roles: Role[]): Column[] =>
  columns.filter(({ role }) => roles.includes(role));

/** The header row and those under it that add only a side, a unit or a label. */
function headerRowsOf(sheet: Sheet, { header, hasHeader, anchor }: Frame): number[] {
  const rows = hasHeader ? [header] : [];
  while (hasHeader && rows.length < MOST_HEADER_ROWS) {
    const cells = sheet.row(header + rows.length);
    const beside = cells.filter((cell, column) => column > anchor && cell !== null);
    const isHeader = (cell: Cell): boolean => isQuoteHeader(cell) || labelOf(cell) !== undefined;
    const words = beside.length > 0 ? beside : [cells[anchor]];
    if (cells.some(isTermLike) || !words.every(isHeader)) break;
    rows.push(header + rows.length);
  }
  return rows;
}

/** The rows up to the next table's header, less that table's titles if a blank row sets them apart. */
function extentOf(sheet: Sheet, frame: Frame, first: number): { rows: number[]; end: number } {
  const { shape, header, hasHeader, anchor } = frame;
  const own = hasHeader ? sheet.at(header, anchor) : null;
  const isHeader = (row: number): boolean => {
    const cell = sheet.at(row, anchor);
    if (typeof cell !== 'string' || isNumber(cell) || isAbsent(cell)) return false;
    if (shape === 'down' && isTenor(cell)) return false;
    if (cell === own || (shape === 'down' && labelOf(cell) === 'term')) return true;
    if (shape === 'down') return isWords(cell) && sheet.row(row).filter(isTenor).length > 1;
    return hasTenor(cell)
      ? !sheet.row(row).some(isNumber)
      : sheet.row(row).some((other) => labelOf(other) === 'term');
  };
  const rows = [];
  let end = first;
  for (; end < sheet.height && !isHeader(end); end++) if (!sheet.isBlankRow(end)) rows.push(end);
  if (end === sheet.height) return { rows, end };
  const isData = (cells: Cell[]): boolean => cells.some(isNumber) && !cells.some(labelOf);
  for (let row = end - 1; row >= Math.max(first, end - MOST_TITLE_ROWS) && !isData(sheet.row(row)); row--) {
    if (sheet.isBlankRow(row)) return { rows: rows.filter((kept) => kept < row), end: row };
  }
  return { rows, end };
}

function candidatesOf(columns: readonly Column[], { shape }: Frame): Column[] {
  const figures = columns.filter(({ role }) => role === 'figures');
  const isHeaded = figures.some(({ heading }) => heading.text !== '');
  return figures.filter(
    ({ heading }) =>
      !heading.isOther &&
      (shape === 'across' ? heading.years !== undefined : !isHeaded || heading.text !== ''),
  );
}

const repeats = (candidates: readonly Column[]): number =>
  candidates.length -
  new Set(candidates.map(({ heading: h }) => [h.name, h.suffix, h.series, h.years, h.side, h.date].join()))
    .size;

/** Whether the table is one of quotes, rather than some other table with a tenor or a small number in it. */
function holdsQuotes(table: Table): boolean {
  const { frame, columns, candidates } = table;
  if (!candidates.some(({ sample }) => sample.length > 0)) return false;
  const keys = columnsWith(table, 'name', 'text', 'date', 'side');
  if (frame.shape === 'across') {
    // Rows labelled Spread or Bid are columns on their side, and are read as such.
    const isOnItsSide =
      keys.length === 1 && ['text', 'side'].includes(keys[0].role) && isMostly(keys[0].sample, isQuoteHeader);
    return !isOnItsSide && (!frame.isUnlabelled || keys.length > 0);
  }
  const terms = columns[frame.anchor];
  if (!['term', 'maturity', 'ticker'].includes(terms.role)) return false;
  if (!frame.isUnlabelled || !isMostly(terms.sample, isNumber)) return true;
  // Bare numbers are terms only if they start short, and tell apart rows that nothing before them does.
  const startsShort = terms.sample.some((cell) => (bareYears(cell) ?? Infinity) <= 5);
  const isDistinct = ({ sample }: Column): boolean => new Set(sample).size === sample.length;
  return (
    startsShort &&
    terms.sample.length > 1 &&
    !keys.some((key) => isDistinct(key) && key.sample.length > 1 && key.index < terms.index)
  );
}

function tableIn(sheet: Sheet, frame: Frame, start: number): Table | undefined {
  let headerRows = headerRowsOf(sheet, frame);
  const { rows, end } = extentOf(sheet, frame, frame.header + Math.max(headerRows.length, 1));
  let columns = readColumns(sheet, frame, headerRows, rows);
  // A row above the header is part of it only if it tells repeated columns apart; otherwise it is a title.
  while (frame.hasHeader && headerRows[0] > start && repeats(candidatesOf(columns, frame)) > 0) {
    const taller = [headerRows[0] - 1, ...headerRows];
    const reread = readColumns(sheet, frame, taller, rows);
    const [before, after] = [candidatesOf(columns, frame), candidatesOf(reread, frame)];
    if (after.length < before.length || repeats(after) >= repeats(before)) break;
    [headerRows, columns] = [taller, reread];
  }
  const table = { sheet, frame, start, end, rows, columns, candidates: candidatesOf(columns, frame) };
  return holdsQuotes(table) ? table : undefined;
}

type Finder = (top: Top, sheet: Sheet) => Iterable<Frame>;

function firstTable(searches: readonly (readonly [Finder, Sheet])[], start: number): Table | undefined {
  for (const [finder, sheet] of searches) {
    let tries = 0;
    for (const frame of finder(topOf(sheet, start), sheet)) {
      if (tries++ === MOST_TRIES) break;
      const table = tableIn(sheet, frame, start);
      if (table) return table;
    }
  }
  return undefined;
}

/** Two rows of numbers, the first of them terms, rather than two short rows of a column of terms. */
function isTwoRows(sheet: Sheet): boolean {
  const rows = topOf(sheet, 0)
    .map(({ cells }) => cells.filter(isNumber))
    .filter((row) => row.length > 1);
  return (
    rows.length === 2 && rows[0].length > 2 && rows[0].every((cell) => (bareYears(cell) ?? Infinity) <= 30)
  );
}

/** The first table of quotes in a sheet, and those stacked under it. The surest signs are tried first. */
export function findTables(source: SourceSheet): Table[] {
  const [upright, sideways] = [new Sheet(source), new Sheet(source, true)];
  const ways = isTwoRows(upright) ? [sideways, upright] : [upright, sideways];
  const eitherWay = (finder: Finder): [Finder, Sheet][] => ways.map((sheet) => [finder, sheet]);
  const searches: [Finder, Sheet][] = [
    [termsUnderLabel, upright],
    [tenorsInHeader, upright],
    [termsUnderLabel, sideways],
    ...eitherWay(termsThat(isTenor)),
    [termsThat(isTicker), upright],
    ...eitherWay(termsThat(isDateText)),
    ...eitherWay(termsThat(isBareYears)),
    [tenorInTitle, upright],
  ];
  const tables: Table[] = [];
  let table = firstTable(
    searches.filter(([, sheet]) => sheet.width <= MOST_COLUMNS),
    0,
  );
  while (table) {
    if (tables.push(table) > MOST_TABLES)
      throw unreadable(
        `The sheet holds over ${counted(MOST_TABLES, 'table')}. Put the names under one header.`,
      );
    const { sheet, end }: Table = table;
    table = firstTable(
      [
        [termsUnderLabel, sheet],
        [tenorsInHeader, sheet],
      ],
      end,
    );
  }
  return tables;
}
