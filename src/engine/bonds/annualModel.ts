// The introductory model of default: whole years, annual compounding, and all payments at a year's end.
import { flatRate } from './yield';

export interface ModelYear {
  readonly year: number;
  readonly forward: number;
  /** Of default in the year, given survival to its start. */
  readonly conditionalDefault: number;
  readonly zeroRate: number;
  readonly discountFactor: number;
  readonly survivalAtStart: number;
  readonly survival: number;
  /** Of default in the year, seen from today. */
  readonly periodDefault: number;
}

export function modelYears(forwards: readonly number[], conditionalDefaults: readonly number[]): ModelYear[] {
  let [logGrowth, survival] = [0, 1];
  return forwards.map((forward, i) => {
    const conditionalDefault = conditionalDefaults[i];
    const survivalAtStart = survival;
    logGrowth += Math.log1p(forward);
    survival *= 1 - conditionalDefault;
    return {
      year: i + 1,
      forward,
      conditionalDefault,
      zeroRate: Math.expm1(logGrowth / (i + 1)),
      discountFactor: Math.exp(-logGrowth),
      survivalAtStart,
      survival,
      periodDefault: survivalAtStart * conditionalDefault,
    };
  });
}

/** The value at the start of each year of a bond that has survived and paid its coupon, by backward induction. */
export function startingValues(
  years: readonly ModelYear[],
  coupon: number,
  face: number,
  recovered: number,
): number[] {
  const values = new Array<number>(years.length);
  for (let i = years.length - 1, value = face; i >= 0; i--) {
    const { conditionalDefault, forward } = years[i];
    value = ((1 - conditionalDefault) * (value + coupon) + conditionalDefault * recovered) / (1 + forward);
    values[i] = value;
  }
  return values;
}

/** The annually compounded yield of flows that fall at the end of years 1, 2 and so on. */
export function annualYield(flows: readonly number[], price: number): number {
  const times = flows.map((_, i) => i + 1);
  return Math.expm1(flatRate(flows, times, price));
}

/** The coupon rate at which a default-free bond is worth its face. */
export const parYield = (years: readonly ModelYear[]): number =>
  (1 - years[years.length - 1].discountFactor) / years.reduce((sum, year) => sum + year.discountFactor, 0);
