import { textbookPeriods } from '../cds/schedule';
import { factorAt, type Curve } from '../curves/curve';
import { yearsBetween } from '../dates/day';
import { yearFraction } from '../dates/dayCount';
import { defaultFreePrice, FACE, presentValues, type Bond } from './bond';
import { couponDates } from './couponDates';
import { flatRate } from './yield';

/** The continuous rate that, added to every zero rate, discounts the promised flows to the price. */
export function zSpread(bond: Bond, dirtyPrice: number, discount: Curve): number {
  const times = bond.schedule.periods.map(({ payment }) => payment);
  return flatRate(presentValues(bond, discount), times, dirtyPrice);
}

/** Σα·P over a floating leg from today to the bond's maturity, any short period first. Dated legs are ACT/360. */
export function floatingAnnuity({ schedule, dates }: Bond, frequency: number, discount: Curve): number {
  const periods = dates
    ? couponDates(dates.tradeDate, dates.maturity, frequency)
        .slice(1)
        .map((end, i, ends) => ({
          payment: yearsBetween(dates.tradeDate, end),
          accrual: yearFraction(ends[i - 1] ?? dates.tradeDate, end, 'ACT/360'),
        }))
    : textbookPeriods(schedule.maturity, frequency);
  return periods.reduce((sum, { payment, accrual }) => sum + accrual * factorAt(discount, payment), 0);
}

/** The margin of a par asset swap: the bond's discount to its default-free price, spread over the floating leg. */
export const assetSwapSpread = (bond: Bond, dirtyPrice: number, frequency: number, discount: Curve): number =>
  (defaultFreePrice(bond, discount) - dirtyPrice) / (FACE * floatingAnnuity(bond, frequency, discount));
