import { addWeekdays, following, type Calendar } from '../dates/calendar';
import {
  addMonths,
  civilOf,
  dayAfterYears,
  dayOf,
  DAYS_PER_YEAR,
  isoText,
  monthsAfter,
  yearsBetween,
  type CivilDate,
  type Day,
} from '../dates/day';
import { InputError } from '../errors';
import type { Period, Schedule } from './schedule';

export const ROLL_RULES = ['quarterly', 'semiannual'] as const;
export type RollRule = (typeof ROLL_RULES)[number];

export const FIRST_SEMIANNUAL_ROLL = dayOf(2015, 12, 20);
export const SETTLEMENT_WEEKDAYS = 3;
export const PREMIUM_DAYS_PER_YEAR = 360;

/** The latest 20 March, June, September or December on or before `date`. */
export function quarterDateBefore(date: Day): Day {
  const { year, month, day } = civilOf(date);
  const monthsBack = month % 3 === 0 && day < 20 ? 3 : month % 3;
  return monthsAfter({ year, month, day: 20 }, -monthsBack);
}

/** The maturity of the on-the-run contract. The roll rule defaults to the one in force on the trade date. */
export function standardMaturity(tradeDate: Day, months: number, roll?: RollRule): Day {
  const quarterDate = civilOf(quarterDateBefore(tradeDate));
  const isSemiannual = roll ? roll === 'semiannual' : tradeDate >= FIRST_SEMIANNUAL_ROLL;
  const isOffRoll = isSemiannual && quarterDate.month % 6 === 0;
  return monthsAfter(quarterDate, months + (isOffRoll ? 0 : 3));
}

/** The latest adjusted quarter date on or before step-in, the maturity itself left out. */
function standardAccrualStart(stepIn: Day, maturity: Day, calendar: Calendar | undefined): Day {
  const quarterDate = quarterDateBefore(Math.min(stepIn, maturity - 1));
  const adjusted = following(quarterDate, calendar);
  return adjusted <= stepIn && adjusted < maturity
    ? adjusted
    : following(addMonths(quarterDate, -3), calendar);
}

export interface StandardTerms {
  readonly frequency?: number;
  readonly calendar?: Calendar;
  /** Used unadjusted. After step-in, it makes a forward-starting contract. */
  readonly accrualStart?: Day;
}

/** All but the last period of `shorter`, if the longer contract's payment dates fall on its maturity. */
function periodsInCommon(shorter: Schedule | undefined, lastDate: CivilDate, frequency: number): Period[] {
  if (!shorter?.dates) return [];
  const { year, month, day } = civilOf(shorter.dates.maturity);
  const monthsApart = 12 * (lastDate.year - year) + lastDate.month - month;
  const isOnCycle = day === lastDate.day && monthsApart > 0 && (monthsApart * frequency) % 12 === 0;
  return isOnCycle ? shorter.periods.slice(0, -1) : [];
}

/**
 * The ISDA standard contract. A date means the end of that day, so a period that accrues from day s to the
 * day before e runs from s − 1 to e − 1 on the curves. A `shorter` contract on the same trade date and terms
 * only saves work: the periods that the two have in common are not dated again.
 */
export function standardSchedule(
  tradeDate: Day,
  maturity: Day,
  terms: StandardTerms = {},
  shorter?: Schedule,
): Schedule {
  const { frequency = 4, calendar } = terms;
  const stepIn = tradeDate + 1;
  const settlement = addWeekdays(tradeDate, SETTLEMENT_WEEKDAYS);
  const accrualStart = terms.accrualStart ?? standardAccrualStart(stepIn, maturity, calendar);
  if (!(accrualStart < maturity)) {
    throw new InputError(
      'start',
      `${isoText(accrualStart)} must be before the maturity, ${isoText(maturity)}.`,
    );
  }

  const lastDate = civilOf(maturity);
  const periods = periodsInCommon(shorter, lastDate, frequency);
  const datedUpTo =
    periods.length > 0 ? dayAfterYears(tradeDate, periods[periods.length - 1].payment) : stepIn;
  const lastFirst: Period[] = [];
  let accruedDays = periods.length > 0 ? (shorter?.dates?.accruedDays ?? 0) : 0;
  // The last period accrues through the maturity date itself, which is never adjusted.
  let end = maturity + 1;
  let payment = following(maturity, calendar);
  for (let back = 1; end > datedUpTo && end > accrualStart; back++) {
    const unadjusted = monthsAfter(lastDate, (-back * 12) / frequency);
    const start = unadjusted > accrualStart ? following(unadjusted, calendar) : accrualStart;
    lastFirst.push({
      start: yearsBetween(tradeDate, start - 1),
      end: yearsBetween(tradeDate, end - 1),
      payment: yearsBetween(tradeDate, payment),
      accrual: (end - start) / PREMIUM_DAYS_PER_YEAR,
    });
    if (start <= stepIn) accruedDays = stepIn - start;
    end = payment = start;
  }
  for (let i = lastFirst.length - 1; i >= 0; i--) periods.push(lastFirst[i]);

  return {
    periods,
    maturity: yearsBetween(tradeDate, maturity),
    legs: 'exact',
    accrualRate: DAYS_PER_YEAR / PREMIUM_DAYS_PER_YEAR,
    accrualBias: 0.5 / DAYS_PER_YEAR,
    settlement: yearsBetween(tradeDate, settlement),
    accrued: accruedDays / PREMIUM_DAYS_PER_YEAR,
    dates: { tradeDate, stepIn, settlement, accrualStart, maturity, accruedDays },
  };
}
