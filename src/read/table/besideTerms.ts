import { typeOfQuote, readQuotes } from '../schemas/quotes';
import { checkHeader } from '../values/numbers';
import { demand } from '../../engine/errors';
import { isBlank, isBlankOrZero } from '../grid';
import type { CellList } from './list';
import { readPoints, type Point } from './points';

/** `values` as given, or its one value repeated beside each of `terms`. */
export function besideEach(terms: CellList, values: CellList): CellList {
  if (values.selected !== 1 || values.cells.length !== 1) return values;
  const cells = terms.cells.map((term) => (isBlankOrZero(term) ? null : values.cells[0]));
  return { ...values, cells, selected: terms.selected };
}

/** `values`, blank wherever `quotes` is, so that a row without a quote is skipped whole. */
export function onQuotedRows(values: CellList, quotes: CellList): CellList {
  if (values.selected !== quotes.selected) return values;
  return { ...values, cells: values.cells.map((cell, i) => (isBlank(quotes.cells[i]) ? null : cell)) };
}

/** Refuses points, in time order, that begin at the term 0, or so near it that no rate could be implied. */
export function checkFirstTerm([{ time }]: readonly Point<readonly unknown[]>[], terms: CellList): void {
  demand(time >= 1e-9, terms.context.argument, time, 'above 0 (at least 1e-9 years)');
}

/** The par quotes of a function that takes no trade date, in time order. */
export function readUndatedQuotes(terms: CellList, quotes: CellList): { time: number; quote: number }[] {
  // This refuses a quote of exactly 0, which may be a blank.
  readQuotes(terms, quotes, 'par');
  checkHeader(quotes.context, 'par spreads', ['Spread', 'Coupon', 'Price']);
  const points = readPoints(terms, [[quotes, typeOfQuote('par')]]);
  checkFirstTerm(points, terms);
  return points.map(({ time, values: [quote] }) => ({ time, quote }));
}
