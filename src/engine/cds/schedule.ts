import type { Day } from '../dates/day';
import { brief, demand } from '../errors';
import { LIMITS } from '../limits';

/**
 * When a default is paid and how much premium it still owes:
 * `exact` at once, with the premium accrued; `end` at the period's end, with none; `end_full` at the end,
 * with the whole premium; `mid` at the middle, with half; `continuous` at once, premiums flowing all the time.
 */
export const LEG_METHODS = ['exact', 'end', 'end_full', 'mid', 'continuous'] as const;
export type LegMethod = (typeof LEG_METHODS)[number];

/** One premium period, in years on the curves' axis. A period already running has a negative start. */
export interface Period {
  readonly start: number;
  readonly end: number;
  readonly payment: number;
  /** The premium per unit of coupon. */
  readonly accrual: number;
}

export interface ContractDates {
  readonly tradeDate: Day;
  readonly stepIn: Day;
  readonly settlement: Day;
  readonly accrualStart: Day;
  readonly maturity: Day;
  readonly accruedDays: number;
}

/** All that the legs need to know of a contract, textbook or standard. */
export interface Schedule {
  /** The periods still to run, in order. Empty once the contract has matured. */
  readonly periods: readonly Period[];
  readonly maturity: number;
  readonly legs: LegMethod;
  /** Premium accrued per year of the curves' axis: 1, or 365/360 on a standard contract. */
  readonly accrualRate: number;
  /** Years added to the time accrued at a default: 0, or the standard model's half day. */
  readonly accrualBias: number;
  /** The time at which values are stated: 0, or cash settlement. */
  readonly settlement: number;
  /** The premium per unit of coupon that is refunded at the outset. */
  readonly accrued: number;
  readonly dates?: ContractDates;
}

/** A first period shorter than this (three seconds) is rounding error in the maturity, not a period. */
export const SHORTEST_PERIOD = 1e-7;

/** Periods counted back from maturity, so that any short one comes first. */
export function textbookPeriods(maturity: number, frequency: number, start = 0): Period[] {
  const count = Math.max(1, Math.ceil((maturity - start - SHORTEST_PERIOD) * frequency));
  // Counting in whole periods gives 5Y and 7Y monthly contracts the very same dates, to the last bit.
  const wholePeriods = Math.round(maturity * frequency);
  const last = Math.abs(maturity * frequency - wholePeriods) < 1e-12 ? wholePeriods : maturity * frequency;
  const periods: Period[] = [];
  for (let i = 1, from = start; i <= count; i++) {
    const end = i === count ? maturity : (last - count + i) / frequency;
    periods.push({ start: from, end, payment: end, accrual: end - from });
    from = end;
  }
  return periods;
}

/** The textbooks' contract, in year fractions. Protection begins at `start`; an earlier default cancels it. */
export function textbookSchedule(
  maturity: number,
  frequency = 4,
  legs: LegMethod = 'exact',
  start = 0,
): Schedule {
  demand(maturity > 0 && maturity <= LIMITS.years, 'maturity', maturity, 'above 0 and at most 100 years');
  if (!(start >= 0 && start < maturity)) {
    demand(false, 'start', start, `0 or more and before the maturity of ${brief(maturity)} years`);
  }
  const periods = textbookPeriods(maturity, frequency, start);
  return { periods, maturity, legs, accrualRate: 1, accrualBias: 0, settlement: 0, accrued: 0 };
}
