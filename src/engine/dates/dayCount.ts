import { civilOf, dayOf, isLeapYear, type Day } from './day';

export const DAY_COUNTS = ['ACT/360', 'ACT/365F', 'ACT/ACT', '30/360'] as const;
export type DayCount = (typeof DAY_COUNTS)[number];

/** The year fraction between two dates. ACT/ACT is the ISDA kind and 30/360 the bond basis. */
export function yearFraction(from: Day, to: Day, dayCount: DayCount): number {
  switch (dayCount) {
    case 'ACT/360':
      return (to - from) / 360;
    case 'ACT/365F':
      return (to - from) / 365;
    case 'ACT/ACT':
      return civilOf(to).year - civilOf(from).year + (partOfYear(to) - partOfYear(from));
    case '30/360': {
      const [start, end] = [civilOf(from), civilOf(to)];
      const startDay = Math.min(start.day, 30);
      const endDay = startDay === 30 ? Math.min(end.day, 30) : end.day;
      return (360 * (end.year - start.year) + 30 * (end.month - start.month) + endDay - startDay) / 360;
    }
  }
}

function partOfYear(date: Day): number {
  const { year } = civilOf(date);
  return (date - dayOf(year, 1, 1)) / (isLeapYear(year) ? 366 : 365);
}
