// A formula's usual table: the first row holds terms, and every other row is one name's curve.
// Such formulas must keep their results, so this is tried before the finders that guess at titles and histories.
import { termText, type Term } from '../../../engine/dates/term';
import { InputError } from '../../../engine/errors';
import { LIMITS } from '../../../engine/limits';
import { refusal, type ReadContext } from '../../context';
import { nameKey, type Cell } from '../../grid';
import { isAbsent, isDateText, isNumber, isTenor, type Sheet } from '../../sheet';
import { parseHeader } from '../../table/header';
import { tooMany } from '../../table/list';
import { unitOfHeader } from '../../values/quantity';
import { term } from '../../values/terms';
import { readColumns, type Column, type Role } from './columns';
import type { Frame } from './frames';
import { isQuoteHeader } from './heading';
import { labelOf } from './labels';
import { changesAmong } from './siblings';
import type { Table } from './tables';

const WORDS_AROUND_TENOR = /\([^)]*\)|\[[^\]]*\]|par|spreads?|quotes?|upfronts?|cds|mid|bps?|[%_]/gi;
const USUAL_YEARS = [0.25, 0.5, 0.75, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 15, 20, 30];
const DESCRIBING: readonly Role[] = ['kind', 'unit', 'currency'];

const isBare = (cell: Cell): boolean => typeof cell === 'number' || /^\d+([.,]\d+)?$/.test(String(cell));

/** The term in a header such as 5, 5Y, "5Y (bp)", Spread5y or a maturity date. */
function termInHeader(cell: Cell, context: ReadContext): Term | undefined {
  const bare = isBare(cell) || isDateText(cell) ? cell : String(cell).replace(WORDS_AROUND_TENOR, '').trim();
  if (!isBare(cell) && !isDateText(cell) && !isTenor(bare)) return undefined;
  if (/\b(chg|changes?)\b/i.test(String(cell))) return undefined;
  try {
    return term.read(bare, context);
  } catch (error) {
    if (error instanceof InputError && isBare(cell)) return undefined;
    throw error;
  }
}

/** Whether rows are the days or the sides of a name, rather than curves of their own. */
function areRowsRelated(
  sheet: Sheet,
  rows: readonly number[],
  columns: readonly Column[],
  names: Column,
  { tradeDate }: ReadContext,
): boolean {
  const distinct = (...keys: Column[]): number =>
    new Set(rows.map((row) => keys.map(({ index }) => nameKey(sheet.at(row, index))).join('\n'))).size;
  if (names.role === 'date' && labelOf(names.heading.text) !== 'name') {
    // Without a trade date to pick one, each day's curve is wanted, under its date.
    const isDated =
      labelOf(names.heading.text) === 'date' ||
      names.sample.some(isDateText) ||
      rows.some((row) => sheet.at(row, names.index) === tradeDate);
    const hasNames =
      columns.some(({ role }) => role === 'name' || role === 'text') && distinct(names) < rows.length;
    return isDated && rows.length > 1 && (tradeDate !== undefined || hasNames);
  }
  return columns.some(
    (column) =>
      (column.role === 'date' || column.role === 'side') &&
      distinct(column) > 1 &&
      (distinct(names, column) > distinct(names) ||
        (column.role === 'side' && rows.some((row) => sheet.at(row, names.index) === null))),
  );
}

/** That table, if the sheet is nothing else. No row of it is taken for a title or a note. */
export function rowByRowTable(sheet: Sheet, context: ReadContext): Table | undefined {
  const { tradeDate, dialogue } = context;
  const header = sheet.row(0);
  const terms = header.map((cell) => termInHeader(cell, context));
  const isName = (cell: Cell): boolean =>
    labelOf(cell) === 'name' && parseHeader(String(cell)).distance === 0;
  const nameIndex = Math.max(header.findIndex(isName), 0);
  const anchor = terms.findIndex(
    (each) => typeof each === 'number' || (each && each.date > (tradeDate ?? Infinity)),
  );
  // Without a header, the first name's quotes would pass for terms in years.
  const isHeader =
    header[0] === null ||
    header.some((cell) => labelOf(cell) !== undefined) ||
    header.every((cell) => typeof cell !== 'number' || USUAL_YEARS.includes(cell));
  if (!isHeader || anchor < 0 || terms[nameIndex] !== undefined || dialogue.choices.column !== undefined)
    return undefined;

  const rows = [...sheet.source.values.keys()].filter((row) => row > 0 && !sheet.isBlankRow(row));
  if (rows.length === 0 || isQuoteHeader(sheet.at(rows[0], anchor))) return undefined;
  const frame: Frame = { shape: 'across', header: 0, hasHeader: true, anchor, isRowByRow: true };
  const found = readColumns(sheet, frame, [0], rows);
  // With tenors down the side, the 3M above them is the company.
  if (labelOf(header[nameIndex]) === 'term' && found[nameIndex].sample.every(isTenor)) return undefined;
  const recoveries = found.find(({ role }) => role === 'recovery');
  const columns = found.map((column, i): Column => {
    const given = terms[i];
    const heading = { ...column.heading, unit: unitOfHeader(String(header[i] ?? '')) };
    if (i === nameIndex) return { ...column, heading, role: 'name' };
    if (given === undefined)
      return {
        ...column,
        heading,
        role: column === recoveries || DESCRIBING.includes(column.role) ? column.role : 'aside',
      };
    const [years, maturity] = typeof given === 'number' ? [given] : [undefined, given.date];
    const own = {
      name: '',
      suffix: '',
      date: undefined,
      side: undefined,
      isBare: isBare(header[i]) && !maturity,
    };
    return { ...column, role: 'figures', heading: { ...heading, ...own, years, maturity } };
  });
  const hasFigures = ({ role, index }: Column): boolean =>
    role === 'aside' && rows.some((row) => isNumber(sheet.at(row, index)) && !isAbsent(sheet.at(row, index)));
  if (columns.some(hasFigures) || changesAmong(found).length > 0) return undefined;
  if (typeof terms[anchor] === 'number' && areRowsRelated(sheet, rows, found, found[nameIndex], context))
    return undefined;

  const candidates = columns.filter(({ role }) => role === 'figures');
  if (rows.length > LIMITS.names) throw tooMany(context, rows.length, LIMITS.names);
  if (candidates.length > LIMITS.quotes) throw tooMany(context, candidates.length, LIMITS.quotes);
  const tenors = candidates.map(({ index }) => termText(terms[index] ?? 0));
  const repeated = tenors.find((tenor, i) => tenors.indexOf(tenor) < i);
  if (repeated === undefined) return { sheet, frame, start: 0, end: sheet.height, rows, columns, candidates };
  const rivals = candidates.filter((_, i) => tenors[i] === repeated).map(({ index }) => found[index].heading);
  if (new Set(rivals.map(({ kind, side, name, suffix }) => [kind, side, name, suffix].join())).size > 1)
    return undefined;
  throw refusal(context, `the tenor ${repeated} is repeated. Keep one column per tenor.`);
}
