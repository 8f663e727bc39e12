import { plainContext } from '../../read/context';
import { quoted } from '../../read/grid';
import { parseQuantity, UNIT_DIVISORS, type Unit } from '../../read/values/quantity';
import { term } from '../../read/values/terms';
import type { QuoteKind } from '../../engine/cds/calibrate';
import { termText, wholeMonths, type Term } from '../../engine/dates/term';
import { InputError } from '../../engine/errors';
import type { QuoteSet } from '../../read/layouts/quotes/types';
import { plain } from '../figures';
import { attempt } from '../problem';

/** One quote as it stands in the editable table. */
export interface QuoteRow {
  readonly term: string;
  readonly quote: string;
  readonly isDropped?: boolean;
}

export interface RowProblem {
  readonly row: number;
  readonly cell: 'term' | 'quote';
  readonly text: string;
}

export interface ReadRows {
  readonly terms: readonly Term[];
  readonly quotes: readonly number[];
  /** The row of each quote. */
  readonly places: readonly number[];
  readonly problems: readonly RowProblem[];
}

export const EMPTY_ROWS: readonly QuoteRow[] = [1, 2, 3, 5, 7, 10].map((years) => ({
  term: termText(years),
  quote: '',
}));

/** As `termText`, but with every digit of an odd term. */
const exactText = (given: Term): string =>
  typeof given === 'number' && wholeMonths(given) === undefined ? plain(given, 15) : termText(given);

export const rowsOf = ({ terms, quotes }: QuoteSet, unit: Unit): QuoteRow[] =>
  terms.map((given, i) => ({ term: exactText(given), quote: plain(quotes[i] * UNIT_DIVISORS[unit], 15) }));

function readQuote(text: string, unit: Unit, kind: QuoteKind): number {
  const quantity = parseQuantity(text);
  if (quantity === 'ambiguous')
    throw new InputError('quote', 'That comma could mark decimals or thousands. Use a point, or no comma.');
  if (!quantity) throw new InputError('quote', `${quoted(text)} is not a number.`);
  if (quantity.value < 0 && kind !== 'upfront') throw new InputError('quote', 'A spread cannot be negative.');
  return quantity.unit ? quantity.value : quantity.value / UNIT_DIVISORS[unit];
}

function readTerm(text: string, earlier: readonly Term[]): Term {
  if (text.trim() === '') throw new InputError('term', 'This quote needs a term, such as 5Y.');
  const given = term.read(text, plainContext('term'));
  if (given === 0) throw new InputError('term', 'A term must be above 0.');
  if (earlier.some((other) => JSON.stringify(other) === JSON.stringify(given)))
    throw new InputError('term', `${termText(given)} is repeated. Keep one quote per term.`);
  return given;
}

/** Bare numbers are in `unit`. A row with no quote is skipped, as is a dropped one. */
export function readRows(rows: readonly QuoteRow[], unit: Unit, kind: QuoteKind): ReadRows {
  const read = {
    terms: [] as Term[],
    quotes: [] as number[],
    places: [] as number[],
    problems: [] as RowProblem[],
  };
  rows.forEach((cells, row) => {
    if (cells.isDropped || cells.quote.trim() === '') return;
    const { problem } = attempt(() => {
      const given = readTerm(cells.term, read.terms);
      read.quotes.push(readQuote(cells.quote, unit, kind));
      read.terms.push(given);
      read.places.push(row);
    });
    if (problem)
      read.problems.push({ row, cell: problem.argument === 'term' ? 'term' : 'quote', text: problem.text });
  });
  return read;
}
