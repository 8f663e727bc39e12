// Tables of values by term: curves of every kind.
import { InputError } from '../../engine/errors';
import { DAYS_PER_YEAR, isoText } from '../../engine/dates/day';
import { wholeMonths } from '../../engine/dates/term';
import { refusal, type ReadContext } from '../context';
import { parseDateText } from '../values/dateText';
import { requiredColumn, type FoundColumn, type FoundTable } from './findTable';
import { DATES, TERMS, type ColumnSchema } from './schema';

export const termColumns = (values: ColumnSchema): Record<'terms' | 'dates' | 'values', ColumnSchema> => ({
  terms: TERMS,
  dates: DATES,
  values,
});

export type TermTable = FoundTable<'terms' | 'dates' | 'values'>;

/** The Date column given a trade date, else the Term column. */
export function termsOf(table: TermTable, context: ReadContext): FoundColumn {
  const terms = requiredColumn(table, 'terms');
  const dates = terms.header.meaning === 'Date' ? terms : table.columns.dates;
  if (!dates || context.tradeDate !== undefined) return dates ?? terms;
  if (context.takesTradeDate)
    throw new InputError(context.argument, 'has a Date column, so the call needs its tradeDate.', {
      needsDate: true,
    });
  if (dates === terms)
    throw refusal(
      context,
      'has dates only, but this function takes no tradeDate. Add a Term column in years.',
    );
  return terms;
}

/**
 * The time at which a table's factors are 1. Our own dated curves have Term = (Date − their trade date)/365, so
 * one built on an earlier day is moved to this trade date. It says nothing of the days before its own.
 */
export function originOf({ columns: { terms, dates } }: TermTable, context: ReadContext): number {
  const { tradeDate } = context;
  if (tradeDate === undefined || !terms || !dates) return 0;
  const dated = [...dates.cells.keys()].filter((i) => dates.cells[i]);
  if (dated.every((i) => wholeMonths(Number(terms.cells[i])) !== undefined)) return 0;
  const origins = dated.map((i) => {
    const cell = dates.cells[i];
    return (
      Number(typeof cell === 'string' ? (parseDateText(cell) ?? cell) : cell) -
      Number(terms.cells[i]) * DAYS_PER_YEAR
    );
  });
  const origin = Math.round(origins[0]);
  if (!origins.every((day) => Math.abs(day - origin) < 1e-6)) return 0;
  if (origin > tradeDate)
    throw refusal(
      context,
      `is a curve of ${isoText(origin)}, which is after the tradeDate, ${isoText(tradeDate)}. Build it for that tradeDate, or value on or after its own date.`,
      origin,
    );
  return (origin - tradeDate) / DAYS_PER_YEAR;
}
