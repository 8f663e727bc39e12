// What changes hands after a credit event.
import { PREMIUM_DAYS_PER_YEAR, quarterDateBefore } from '../cds/standardSchedule';
import { following, type Calendar } from '../dates/calendar';
import { isoText, type Day } from '../dates/day';
import { InputError } from '../errors';

export interface CreditEvent {
  /** The event determination date, through which premium is owed. */
  readonly eventDate: Day;
  /** When the auction settles. Coupons due by then are paid in full. */
  readonly settlementDate: Day;
  /** Per 100. */
  readonly finalPrice: number;
}

/** Amounts are received by the holder. */
export interface Settlement {
  readonly payout: number;
  readonly accrued: number;
  readonly rebate: number;
  readonly accruedDays: number;
  readonly rebateDays: number;
  readonly lastCouponDate: Day;
}

/** `notional` is negative for a seller of protection. */
export function settleEvent(
  notional: number,
  coupon: number,
  { eventDate, settlementDate, finalPrice }: CreditEvent,
  calendar?: Calendar,
): Settlement {
  if (settlementDate < eventDate)
    throw new InputError(
      'settlementDate',
      `${isoText(settlementDate)} is before the eventDate, ${isoText(eventDate)}. Give the day on which the auction settles.`,
    );
  const quarterDate = quarterDateBefore(settlementDate);
  const adjusted = following(quarterDate, calendar);
  const lastCouponDate =
    adjusted <= settlementDate ? adjusted : following(quarterDateBefore(quarterDate - 1), calendar);
  const daysOwed = eventDate + 1 - lastCouponDate;
  const [accruedDays, rebateDays] = [Math.max(daysOwed, 0), Math.max(-daysOwed, 0)];
  const dailyPremium = (notional * coupon) / PREMIUM_DAYS_PER_YEAR;
  return {
    payout: notional * Math.max(0, 1 - finalPrice / 100),
    accrued: -dailyPremium * accruedDays,
    rebate: dailyPremium * rebateDays,
    accruedDays,
    rebateDays,
    lastCouponDate,
  };
}
