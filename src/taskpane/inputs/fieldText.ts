// Values that were read, as text that reads back as the same.
import { isoText } from '../../engine/dates/day';
import { termText, wholeMonths, type Term } from '../../engine/dates/term';
import type { Format } from '../../functions/runner/result';
import { plain } from '../figures';

/** As `termText`, but with every digit of an odd term. */
export const exactTerm = (term: Term): string =>
  typeof term === 'number' && wholeMonths(term) === undefined ? plain(term, 15) : termText(term);

export function fieldText(value: Term, format: Format, digits = 15): string {
  if (typeof value !== 'number' || format === 'years') return exactTerm(value);
  if (format === 'date') return isoText(value);
  if (format === 'spread') return `${plain(value * 1e4, digits)}bp`;
  if (format === 'rate' || format === 'probability') return `${plain(value * 100, digits)}%`;
  return format === 'amount' || format === 'count'
    ? value.toLocaleString('en-US', { maximumSignificantDigits: 15 })
    : plain(value, digits);
}

/** Short enough for a narrow table. */
export const briefText = (value: number, format: Format): string =>
  format === 'amount' && Math.abs(value) < 1e6 ? plain(value, 7) : fieldText(value, format, 7);
