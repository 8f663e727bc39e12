import { DAYS_PER_YEAR, type Day } from '../dates/day';

/** Where observations fall, counted in sampling periods from the first, and how many periods make a year. */
export interface Sampling {
  readonly positions: readonly number[];
  readonly periodsPerYear: number;
}

export const TRADING_DAYS = 252;

const CALENDAR_FREQUENCIES = [52, 26, 12, 4, 2, 1];

/** Serial 0 was a Saturday. */
const weekdaysUpTo = (date: Day): number => 5 * Math.floor(date / 7) + Math.max(0, (date % 7) - 1);

/** Two weekdays in one step are a holiday, which the count of trading days already leaves out. */
function tradingDaysBetween(from: Day, to: Day): number {
  const weekdays = weekdaysUpTo(to) - weekdaysUpTo(from);
  return weekdays <= 2 ? 1 : weekdays;
}

/** The sampling of ascending dates. A gap counts for the periods that it spans. */
export function samplingOf(dates: readonly Day[]): Sampling {
  const gaps = dates.slice(1).map((date, i) => date - dates[i]);
  const usual = [...gaps].sort((a, b) => a - b)[(gaps.length - 1) >> 1];
  const isDaily = usual <= 3;
  const perYear = DAYS_PER_YEAR / usual;
  const regular = CALENDAR_FREQUENCIES.find((frequency) => Math.abs(perYear / frequency - 1) < 0.2);
  const periodsPerYear = isDaily ? TRADING_DAYS : (regular ?? perYear);
  const positions = [0];
  gaps.forEach((gap, i) => {
    const periods = isDaily
      ? tradingDaysBetween(dates[i], dates[i + 1])
      : Math.max(1, Math.round((gap * periodsPerYear) / DAYS_PER_YEAR));
    positions.push(positions[i] + periods);
  });
  return { positions, periodsPerYear };
}
