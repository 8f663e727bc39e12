import { meaningOf, parseHeader } from '../table/header';
import type { QuoteKind } from '../../engine/cds/calibrate';
import { termText, type Term } from '../../engine/dates/term';
import { LIMITS } from '../../engine/limits';
import { contextOfRange, refusal, type ReadContext } from '../context';
import { parseDateText } from '../values/dateText';
import { isBlankOrZero, quoted, trimmed, type Cell, type Grid } from '../grid';
import { isMissingMarker } from '../values/gaps';
import { tooMany } from '../table/list';
import { recovery } from '../values/recovery';
import { parseQuantity, unitOfHeader } from '../values/quantity';
import { typeOfQuote } from './quotes';
import { parseTenor } from '../values/tenor';
import { term } from '../values/terms';

interface Column {
  readonly index: number;
  readonly context: ReadContext;
}

/** A name per row and a tenor per column. Rows are read one at a time, so that one bad cell fails one name. */
export interface QuoteTable {
  readonly rows: Grid;
  readonly nameColumn: number;
  readonly quoteColumns: readonly (Column & { readonly term: Term })[];
  readonly recoveryColumn?: Column;
  readonly quoteCount: number;
}

export interface QuoteRow {
  readonly terms: Term[];
  readonly quotes: number[];
  readonly skipped: Term[];
  readonly recovery?: number;
}

const WORDS_AROUND_TENOR = /\([^)]*\)|\[[^\]]*\]|par|spreads?|quotes?|upfronts?|cds|mid|bps?|[%_]/gi;

const USUAL_YEARS = [0.25, 0.5, 0.75, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 15, 20, 30];

const isGap = (cell: Cell): boolean => isBlankOrZero(cell) || isMissingMarker(cell);
const isFigure = (cell: Cell): boolean =>
  !isGap(cell) && (typeof cell === 'number' || parseQuantity(String(cell)) !== undefined);

/** The term in a header such as 5, 5Y, "5Y (bp)" or Spread5y. */
function termInHeader(cell: Cell, context: ReadContext): Term | undefined {
  if (isBlankOrZero(cell) || typeof cell === 'boolean') return undefined;
  if (typeof cell === 'number' || parseDateText(cell ?? '') !== undefined) return term.read(cell, context);
  const bare = String(cell).replace(WORDS_AROUND_TENOR, '').trim();
  const isTerm = parseTenor(bare) !== undefined || /^\d+([.,]\d+)?$/.test(String(cell).trim());
  return isTerm ? term.read(bare, context) : undefined;
}

export function readQuoteTable(grid: Grid, context: ReadContext): QuoteTable {
  const [header = [], ...below] = trimmed(grid, isBlankOrZero);
  const rows = below.filter((row) => !row.every(isBlankOrZero));
  if (rows.length > LIMITS.names) throw tooMany(context, rows.length, LIMITS.names);
  const labels = header.map((cell) =>
    typeof cell === 'string' && parseHeader(cell).distance === 0 ? meaningOf(cell) : undefined,
  );
  const terms = header.map((cell) => termInHeader(cell, context));
  const nameColumn = Math.max(labels.indexOf('Name'), 0);
  // Without a header, the first name's quotes would pass for terms in years.
  const isHeader =
    isBlankOrZero(header[0]) ||
    labels.some(Boolean) ||
    header.every((cell) => typeof cell !== 'number' || USUAL_YEARS.includes(cell));
  if (
    !isHeader ||
    rows.length === 0 ||
    terms[nameColumn] !== undefined ||
    terms.every((each) => each === undefined)
  ) {
    throw refusal(context, 'needs a header row such as Name, 1Y, 3Y, 5Y, Recovery, and then a row per name.');
  }

  const cellsOf = (index: number): Cell[] => rows.map((row) => row[index]);
  const recoveryIndex = labels.indexOf('Recovery');
  const stray = header.findIndex(
    (_, i) => i !== nameColumn && i !== recoveryIndex && terms[i] === undefined && cellsOf(i).some(isFigure),
  );
  if (stray >= 0) {
    throw refusal(
      context,
      `column ${stray + 1} holds numbers under ${quoted(header[stray])}, which is no tenor. Head it as 5Y is, or leave it out.`,
    );
  }

  // A unit in any header but the recovery's holds for the quote columns that name none.
  const hasUnit = (cell: Cell): cell is string =>
    typeof cell === 'string' && unitOfHeader(cell) !== undefined;
  const sharedHeader = header.filter((_, i) => i !== recoveryIndex).find(hasUnit);
  const indexes = terms.flatMap((each, i) => (each === undefined ? [] : [i]));
  if (indexes.length > LIMITS.quotes) throw tooMany(context, indexes.length, LIMITS.quotes);
  const unitOf = (index: number): string | undefined =>
    hasUnit(header[index]) ? header[index] : sharedHeader;
  const allQuotes = indexes.flatMap(cellsOf).filter((cell) => !isBlankOrZero(cell));
  const isOneUnit = new Set(indexes.map((index) => unitOfHeader(unitOf(index) ?? ''))).size === 1;
  const quoteColumns = indexes.map((index) => {
    const given = terms[index] as Term;
    const own = contextOfRange({ ...context, argument: termText(given) }, cellsOf(index), unitOf(index));
    return { index, term: given, context: isOneUnit ? contextOfRange(own, allQuotes, unitOf(index)) : own };
  });
  const tenors = quoteColumns.map((column) => termText(column.term));
  const repeated = tenors.find((tenor, i) => tenors.indexOf(tenor) < i);
  if (repeated) throw refusal(context, `the tenor ${repeated} is repeated. Keep one column per tenor.`);

  const table = { rows, nameColumn, quoteColumns, quoteCount: allQuotes.length };
  if (recoveryIndex < 0) return table;
  const recoveryContext = contextOfRange(
    { ...context, argument: 'Recovery' },
    [],
    String(header[recoveryIndex]),
  );
  return { ...table, recoveryColumn: { index: recoveryIndex, context: recoveryContext } };
}

export function readQuoteRow(table: QuoteTable, row: readonly Cell[], kind: QuoteKind): QuoteRow {
  const read = { terms: [] as Term[], quotes: [] as number[], skipped: [] as Term[] };
  for (const { index, term: given, context } of table.quoteColumns) {
    if (isGap(row[index])) read.skipped.push(given);
    else {
      read.terms.push(given);
      read.quotes.push(typeOfQuote(kind).read(row[index], context));
    }
  }
  const column = table.recoveryColumn;
  if (!column || isGap(row[column.index])) return read;
  return { ...read, recovery: recovery.read(row[column.index], column.context) };
}
