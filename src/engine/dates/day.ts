/** A date as a whole number of days since 30 December 1899: Excel's serial number, from March 1900 on. */
export type Day = number;

export interface CivilDate {
  readonly year: number;
  /** 1 to 12. */
  readonly month: number;
  readonly day: number;
}

// Years are counted from 1 March, which puts the leap day last and makes month lengths a linear pattern.
const SERIAL_OF_MARCH_YEAR_ZERO = -693899;

const daysBeforeMarch = (year: number): number =>
  365 * year + (year >> 2) - ((year / 100) | 0) + ((year / 400) | 0);

export const isLeapYear = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export const daysInMonth = (year: number, month: number): number =>
  month === 2 && isLeapYear(year) ? 29 : MONTH_LENGTHS[month - 1];

export function dayOf(year: number, month: number, day: number): Day {
  const monthsSinceMarch = month > 2 ? month - 3 : month + 9;
  const dayOfYear = (((153 * monthsSinceMarch + 2) / 5) | 0) + day - 1;
  return SERIAL_OF_MARCH_YEAR_ZERO + daysBeforeMarch(month > 2 ? year : year - 1) + dayOfYear;
}

export function civilOf(date: Day): CivilDate {
  const days = date - SERIAL_OF_MARCH_YEAR_ZERO;
  let year = ((days + 2) / 365.2425) | 0;
  if (daysBeforeMarch(year) > days) year--;
  const dayOfYear = days - daysBeforeMarch(year);
  const monthsSinceMarch = ((5 * dayOfYear + 2) / 153) | 0;
  return {
    year: monthsSinceMarch < 10 ? year : year + 1,
    month: monthsSinceMarch < 10 ? monthsSinceMarch + 3 : monthsSinceMarch - 9,
    day: dayOfYear - (((153 * monthsSinceMarch + 2) / 5) | 0) + 1,
  };
}

/** The same day of the month, `months` later (or earlier), cut to the month's last day if need be. */
export function monthsAfter(date: CivilDate, months: number): Day {
  const index = (date.year * 12 + date.month - 1 + months) | 0;
  const year = (index / 12) | 0;
  const month = index - year * 12 + 1;
  return dayOf(year, month, date.day <= 28 ? date.day : Math.min(date.day, daysInMonth(year, month)));
}

export const addMonths = (date: Day, months: number): Day => monthsAfter(civilOf(date), months);

/** Curves measure time in years of 365 days from the trade date. */
export const DAYS_PER_YEAR = 365;

export const yearsBetween = (from: Day, to: Day): number => (to - from) / DAYS_PER_YEAR;

/** The inverse of `yearsBetween`, to the nearest day. */
export const dayAfterYears = (from: Day, years: number): Day => from + Math.round(years * DAYS_PER_YEAR);

export function isoText(date: Day): string {
  const { year, month, day } = civilOf(date);
  return `${year}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;
}
