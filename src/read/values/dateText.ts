import { dayOf, daysInMonth, type Day } from '../../engine/dates/day';

/** In English, then as German, French, Spanish, Italian, Portuguese and Dutch differ, without accents. */
const MONTHS = [
  'january janvier enero gennaio janeiro januari',
  'february fevrier febrero febbraio fevereiro februari',
  'march marzo mrz mars marco maart mrt',
  'aprile avril abril',
  'mayo maio maggio mei',
  'june junio juin giugno junho',
  'july julio juillet luglio julho',
  'augustus aout agosto',
  'september septembre septiembre settembre setembro',
  'october oktober octobre octubre ottobre outubro',
  'november novembre noviembre novembro',
  'december dezember decembre diciembre dicembre dezembro',
].map((names) => ` ${names}`);
const TIME_OF_DAY =
  /(,?\s|t|:(?=\d\d:\d\d:))\d{1,2}:\d{2}(:\d{2}(\.\d+)?)?\s*([ap]m)?\s*(z|utc|[a-z]{1,3}t)?\s*([+-]\d{2}:?\d{2})?$/;
const WEEKDAY = /^(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?[,.]? /;
/** Two-digit years below this are 20xx, so that long maturities read as meant. */
const CENTURY_PIVOT = 80;

export type DateOrder = 'day-first' | 'month-first' | 'year-first';

function validDay(year: number, month: number, day: number): Day | undefined {
  const isValid = year > 1900 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return isValid ? dayOf(year, month, day) : undefined;
}

/** 0 for no month, and for "jui", which starts two. */
const monthNamed = (name: string): number =>
  name === 'jui' ? 0 : MONTHS.findIndex((names) => names.includes(` ${name}`)) + 1;

/** In lower case and without accents. 2026年12月21日 becomes 2026-12-21, and "21 de marzo" loses its "de". */
function plain(text: string): string {
  const lower = text.trim().toLowerCase();
  if (!/[^ -~]| de /.test(lower)) return lower;
  return lower
    .replace(/[年月년월] ?(?=\d)/g, '-')
    .replace(/[月日월일]| de(?= )/g, '')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '');
}

const fullYear = (year: string): number =>
  +year + (year.length > 2 ? 0 : +year < CENTURY_PIVOT ? 2000 : 1900);

/**
 * Reads 2026-12-21, 20261221, 21-Dec-26, "Dec 21, 2026" or 21/12/2026, ignoring any time of day. Text that
 * is a different date day-first and month-first is 'ambiguous' unless `order` settles it.
 */
export function parseDateText(text: string, order?: DateOrder): Day | 'ambiguous' | undefined {
  if (text.length > 48) return undefined;
  const date = plain(text).replace(TIME_OF_DAY, '').replace(WEEKDAY, '').trim();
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

/** "Dec 26" and Dec'26 as Dec-26, for places where a day without its year would make no sense. */
export const asMonthText = (text: string): string => text.replace(/^(\p{L}+)[ '’]{0,2}(\d\d)$/u, '$1-$2');

/** A year, quarter or month, such as 2025, 2025Q2, 2025-06, 202506 or "Jun 2025", as the text of its last day. */
export function periodEndText(text: string): string | undefined {
  const period = text.length > 20 ? '' : plain(text);
  const match =
    /^(?<year>(?:19|20)\d\d)(?:[-/. ]?(?:m?(?<month>\d\d)|q(?<quarter>[1-4])|(?<name>[a-z]{3,9})))?$/.exec(
      period,
    ) ??
    /^(?:(?<month>\d\d?)[-/.]|(?:q(?<quarter>[1-4])|(?<name>[a-z]{3,9}))[-/., ]*)(?<year>(?:19|20)\d\d)$/.exec(
      period,
    ) ??
    /^(?<name>[a-z]{3,9})\.?-(?<year>\d\d)$/.exec(period);
  if (!match?.groups) return undefined;
  const { year, month, quarter, name } = match.groups;
  const last = name ? monthNamed(name) : quarter ? 3 * Number(quarter) : Number(month ?? 12);
  return last >= 1 && last <= 12
    ? `${fullYear(year)}-${last}-${daysInMonth(fullYear(year), last)}`
    : undefined;
}
