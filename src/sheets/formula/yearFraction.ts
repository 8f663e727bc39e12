// YEARFRAC, as spreadsheets define it.
import { addMonths, civilOf, dayOf } from '../../engine/dates/day';

const daysIn = (year: number): number => dayOf(year + 1, 1, 1) - dayOf(year, 1, 1);
const endsFebruary = (date: number): boolean => civilOf(date + 1).month === 3 && civilOf(date).month === 2;

function thirty360(start: number, end: number, isEuropean: boolean): number {
  const [from, to] = [civilOf(start), civilOf(end)];
  const isFromFebruary = !isEuropean && endsFebruary(start);
  const endsOn30 = (to.day === 31 && (isEuropean || from.day >= 30)) || (isFromFebruary && endsFebruary(end));
  const days = (endsOn30 ? 30 : to.day) - (isFromFebruary ? 30 : Math.min(from.day, 30));
  return to.year - from.year + (30 * (to.month - from.month) + days) / 360;
}

/** Up to a year, 366 if a leap day is in play; past that, the average of the calendar years touched. */
function actualYear(start: number, end: number): number {
  const [first, last] = [civilOf(start).year, civilOf(end).year];
  if (first === last || end > addMonths(start, 12))
    return (dayOf(last + 1, 1, 1) - dayOf(first, 1, 1)) / (last - first + 1);
  const leapDays = [first, last].filter((year) => daysIn(year) === 366).map((year) => dayOf(year, 2, 29));
  return leapDays.some((day) => day >= start && day <= end) ? 366 : 365;
}

/** NaN for a basis other than 0 to 4. */
export function yearFraction(one: number, other: number, basis: number): number {
  const [start, end] = [Math.floor(Math.min(one, other)), Math.floor(Math.max(one, other))];
  if (basis === 0 || basis === 4) return thirty360(start, end, basis === 4);
  return (end - start) / (basis === 1 ? actualYear(start, end) : basis === 2 ? 360 : basis === 3 ? 365 : NaN);
}
