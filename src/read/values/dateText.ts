import { dayOf, daysInMonth, type Day } from '../../engine/dates/day';

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const TIME_OF_DAY = /[t\s]\d{1,2}:\d{2}(:\d{2}(\.\d+)?)?\s*([ap]m)?\s*(z|[+-]\d{2}:?\d{2})?$/;
const WEEKDAY = /^(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?[,.]? /;
/** Two-digit years below this are 20xx, so that long maturities read as meant. */
const CENTURY_PIVOT = 80;

export type DateOrder = 'day-first' | 'month-first' | 'year-first';

function validDay(year: number, month: number, day: number): Day | undefined {
  const isValid = year > 1900 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return isValid ? dayOf(year, month, day) : undefined;
}

const monthNamed = (name: string): number => MONTHS.findIndex((month) => month.startsWith(name)) + 1;

const fullYear = (year: string): number =>
  +year + (year.length > 2 ? 0 : +year < CENTURY_PIVOT ? 2000 : 1900);

/**
 * Reads 2026-12-21, 20261221, 21-Dec-26, "Dec 21, 2026" or 21/12/2026, ignoring any time of day. Text that
 * is a different date day-first and month-first is 'ambiguous' unless `order` settles it.
 */
export function parseDateText(text: string, order?: DateOrder): Day | 'ambiguous' | undefined {
  if (text.length > 48) return undefined;
  const date = text.trim().toLowerCase().replace(TIME_OF_DAY, '').replace(WEEKDAY, '').trim();
  let match = /^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})$/.exec(date) ?? /^(\d{4})(\d{2})(\d{2})$/.exec(date);
  if (match) return validDay(+match[1], +match[2], +match[3]);

  match = /^(\d{4})[-/. ]([a-z]{3,9})[-/. ](\d{1,2})$/.exec(date);
  if (match) return validDay(+match[1], monthNamed(match[2]), +match[3]);
  match = /^(\d{1,2})(?:st|nd|rd|th)?[-/. ]*([a-z]{3,9})[-/., ]*(\d{4}|\d{2})$/.exec(date);
  if (match) return validDay(fullYear(match[3]), monthNamed(match[2]), +match[1]);
  match = /^([a-z]{3,9})[-/. ]*(\d{1,2})(?:st|nd|rd|th)?[-/., ]+(\d{4}|\d{2})$/.exec(date);
  if (match) return validDay(fullYear(match[3]), monthNamed(match[1]), +match[2]);

  match = /^(\d{1,2})[-/.](\d{1,2})[-/.](\d{4}|\d{2})$/.exec(date);
  if (!match) return undefined;
  if (order === 'year-first')
    return match[3].length > 2
      ? undefined
      : validDay(fullYear(match[1].padStart(2, '0')), +match[2], +match[3]);
  const dayFirst = validDay(fullYear(match[3]), +match[2], +match[1]);
  const monthFirst = validDay(fullYear(match[3]), +match[1], +match[2]);
  if (order) return order === 'day-first' ? dayFirst : monthFirst;
  if (dayFirst !== undefined && monthFirst !== undefined && dayFirst !== monthFirst) return 'ambiguous';
  return dayFirst ?? monthFirst;
}

/** A year, quarter or month, such as 2025, 2025Q2, 2025-06, 202506 or "Jun 2025", as the text of its last day. */
export function periodEndText(text: string): string | undefined {
  const period = text.length > 20 ? '' : text.trim().toLowerCase();
  const match =
    /^(?<year>(?:19|20)\d\d)(?:[-/. ]?(?:m?(?<month>\d\d)|q(?<quarter>[1-4])|(?<name>[a-z]{3,9})))?$/.exec(
      period,
    ) ??
    /^(?:(?<month>\d\d?)[-/.]|(?:q(?<quarter>[1-4])|(?<name>[a-z]{3,9}))[-/., ]*)(?<year>(?:19|20)\d\d)$/.exec(
      period,
    ) ??
    /^(?<name>[a-z]{3,9})-(?<year>\d\d)$/.exec(period);
  if (!match?.groups) return undefined;
  const { year, month, quarter, name } = match.groups;
  const last = name ? monthNamed(name) : quarter ? 3 * Number(quarter) : Number(month ?? 12);
  return last >= 1 && last <= 12
    ? `${fullYear(year)}-${last}-${daysInMonth(fullYear(year), last)}`
    : undefined;
}
