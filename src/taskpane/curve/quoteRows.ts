import { termText } from '../../engine/dates/term';
import type { QuoteSet } from '../../read/schemas/quoteSets';
import type { QuoteRow } from '../../read/schemas/typedQuotes';
import { UNIT_DIVISORS, type Unit } from '../../read/values/quantity';
import { plain } from '../figures';
import { exactTerm } from '../inputs/fieldText';

export const EMPTY_ROWS: readonly QuoteRow[] = [1, 2, 3, 5, 7, 10].map((years) => ({
  term: termText(years),
  quote: '',
}));

/** A name's quotes as they stand in the editable table. */
export const rowsOf = ({ terms, quotes }: QuoteSet, unit: Unit): QuoteRow[] =>
  terms.map((term, i) => ({ term: exactTerm(term), quote: plain(quotes[i] * UNIT_DIVISORS[unit], 15) }));
