import type { QuoteKind } from '../../engine/cds/calibrate';
import { termText, type Term } from '../../engine/dates/term';
import { LIMITS } from '../../engine/limits';
import { refusal, type ValueType } from '../context';
import { pairedRows, type CellList } from '../table/list';
import { rate, spread } from '../values/numbers';
import { term } from '../values/terms';

export const kindOfQuote = (quote: QuoteKind): ValueType<number> => (quote === 'upfront' ? rate : spread);

/** CDS quotes with their terms, in the order given. */
export function readQuotes(
  terms: CellList,
  quotes: CellList,
  kind: QuoteKind,
): { terms: Term[]; quotes: number[] } {
  const read = { terms: [] as Term[], quotes: [] as number[] };
  for (const [termCell, quoteCell] of pairedRows(terms, [quotes], LIMITS.quotes)) {
    const given = term.read(termCell, terms.context);
    if (quoteCell === 0) {
      throw refusal(
        quotes.context,
        `the ${termText(given)} quote is exactly 0, which is how Excel may deliver a blank. ` +
          'Leave that row out, or write a true zero as the text "0%".',
      );
    }
    read.terms.push(given);
    read.quotes.push(kindOfQuote(kind).read(quoteCell, quotes.context));
  }
  return read;
}
