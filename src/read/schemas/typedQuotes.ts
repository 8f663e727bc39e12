// One name's quotes as they are typed or corrected, a term and a quote at a time.
import type { QuoteKind } from '../../engine/cds/calibrate';
import type { Term } from '../../engine/dates/term';
import { termText } from '../../engine/dates/term';
import { InputError } from '../../engine/errors';
import { plainContext } from '../context';
import { quoted } from '../grid';
import { isHeader, parseHeader } from '../table/header';
import { asDecimal, bareNumber, parseQuantity, UNIT_SIGNS, type Unit } from '../values/quantity';
import { capitalised } from '../wording';
import { cdsTerm } from './quotes';
import { readTwoWay } from '../values/twoWay';

export interface QuoteRow {
  readonly term: string;
  readonly quote: string;
  /** That of a bare quote, where it was typed in another than its table's. */
  readonly unit?: Unit;
  readonly isDropped?: boolean;
}

export interface RowProblem {
  readonly row: number;
  readonly cell: 'term' | 'quote';
  readonly text: string;
}

export interface TypedQuotes {
  readonly terms: Term[];
  readonly quotes: number[];
  /** The row of each quote. */
  readonly places: number[];
  readonly problems: RowProblem[];
}

export function readTypedQuote({ quote: text, unit: own }: QuoteRow, unit: Unit, kind: QuoteKind): number {
  return readTwoWay(text, (figure) => {
    const quantity = parseQuantity(String(figure));
    if (quantity === 'ambiguous')
      throw new InputError('quote', 'That comma could mark decimals or thousands. Use a point, or no comma.');
    if (!quantity) throw new InputError('quote', `${quoted(text)} is not a number.`);
    if (quantity.value < 0 && kind !== 'upfront')
      throw new InputError('quote', 'A spread cannot be negative.');
    return quantity.unit ? quantity.value : asDecimal(quantity.value, own ?? unit);
  });
}

function readTerm(text: string, earlier: readonly Term[]): Term {
  if (text.trim() === '') throw new InputError('term', 'This quote needs a term, such as 5Y.');
  const given = cdsTerm(text, plainContext('term'));
  if (given === 0) throw new InputError('term', 'A term must be above 0.');
  if (earlier.some((other) => JSON.stringify(other) === JSON.stringify(given)))
    throw new InputError('term', `${termText(given)} is repeated. Keep one quote per term.`);
  return given;
}

/** A pasted column without its header. A unit that the header names goes with each bare number. */
export function withoutHeader(cells: readonly string[]): readonly string[] {
  const [first, ...rest] = cells;
  if (!isHeader(first) || !parseHeader(first).meaning) return cells;
  const { unit } = parseHeader(first);
  return rest.map((cell) => (unit && bareNumber(cell) !== undefined ? `${cell}${UNIT_SIGNS[unit]}` : cell));
}

/** Bare numbers are in `unit`. A row with no quote is skipped, as is a dropped one. */
export function readTypedQuotes(rows: readonly QuoteRow[], unit: Unit, kind: QuoteKind): TypedQuotes {
  const read: TypedQuotes = { terms: [], quotes: [], places: [], problems: [] };
  rows.forEach((cells, row) => {
    if (cells.isDropped || cells.quote.trim() === '') return;
    try {
      const given = readTerm(cells.term, read.terms);
      read.quotes.push(readTypedQuote(cells, unit, kind));
      read.terms.push(given);
      read.places.push(row);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      read.problems.push({
        row,
        cell: error.argument === 'term' ? 'term' : 'quote',
        text: capitalised(error.problem),
      });
    }
  });
  return read;
}
