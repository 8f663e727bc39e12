import { brief, InputError } from '../errors';
import { LIMITS } from '../limits';
import { addMonths, dayAfterYears, isoText, yearsBetween, type Day } from './day';

/** When something falls due: a length of time in years, or a date. */
export type Term = number | { readonly date: Day };

/** Its years or its date, as a cell holds it. In this order, years come before dates. */
export const numberOfTerm = (term: Term): number => (typeof term === 'number' ? term : term.date);

/** The term as whole months, if it is that: 0.25 and 1/12 are, 0.3 is not. */
export function wholeMonths(years: number): number | undefined {
  const months = Math.round(years * 12);
  return Math.abs(years * 12 - months) < 1e-9 ? months : undefined;
}

/** The date a term ends on: whole months go by the calendar, other lengths by years of 365 days. */
export function dateOfTerm(term: Term, tradeDate: Day): Day {
  if (typeof term !== 'number') return term.date;
  const months = wholeMonths(term);
  return months === undefined ? dayAfterYears(tradeDate, term) : addMonths(tradeDate, months);
}

/** A term on the curves' time axis. Refuses a date with no trade date, before it, or too far after it. */
export function yearsOfTerm(term: Term, tradeDate: Day | undefined, argument: string): number {
  if (typeof term === 'number') {
    const isByCalendar = tradeDate !== undefined && wholeMonths(term) !== undefined;
    return isByCalendar ? yearsBetween(tradeDate, dateOfTerm(term, tradeDate)) : term;
  }
  const refuse = (problem: string): InputError =>
    new InputError(argument, `${isoText(term.date)} ${problem}`, { value: term.date });
  if (tradeDate === undefined) throw refuse('is a date, which needs a tradeDate. Give one, or use years.');
  if (term.date < tradeDate) throw refuse(`is before the trade date, ${isoText(tradeDate)}.`);
  const years = yearsBetween(tradeDate, term.date);
  // The year of grace lets the standard maturity of a 100Y contract through.
  if (years > LIMITS.years + 1) throw refuse(`is over ${LIMITS.years} years after the trade date.`);
  return years;
}

/** The same for lists of the same terms in the same order. */
export const keyOfTerms = (terms: readonly Term[]): string =>
  terms.map((term) => (typeof term === 'number' ? term : `d${term.date}`)).join();

/** A term as people write it: 6M, 5Y, 2.3Y or 2031-12-20. */
export function termText(term: Term): string {
  if (typeof term !== 'number') return isoText(term.date);
  const months = wholeMonths(term);
  return months !== undefined && months % 12 !== 0 ? `${months}M` : `${brief(term)}Y`;
}
