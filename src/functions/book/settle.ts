import { settleEvent } from '../../engine/book/settle';
import { datesOption } from '../../read/values/dateOrder';
import { date } from '../../read/values/dates';
import { auctionPrice } from '../../read/values/money';
import { calendar, side, signOf } from '../options';
import { cdsCoupon, notional } from '../parameters';
import { declare } from '../runner/declaration';
import { one, optional } from '../runner/parameter';
import { field, record } from '../runner/result';

export const settle = declare({
  name: 'CDS.SETTLE',
  summary:
    'What a CDS pays after a credit event: the auction payout, and the premium still owed or returned.',
  formula:
    'Payout = notional × max(0, 1 − finalPrice/100). With d = eventDate + 1 − Last coupon date, the buyer owes d days of notional × coupon/360, or is refunded −d days.',
  notes: [
    'Amounts are the holder’s: positive is received.',
    'Premium is owed through the eventDate. Coupons due by the settlementDate are paid in full, and the seller returns the excess.',
    'For an index, give as notional the defaulted name’s share of it.',
  ],
  parameters: {
    notional,
    coupon: cdsCoupon,
    eventDate: one(date, 'The event determination date.'),
    finalPrice: one(auctionPrice, 'The auction’s final price, per 100.'),
    settlementDate: optional(
      one(date, 'When the auction settles, some days after it is held; by default the eventDate.'),
    ),
  },
  options: [
    side,
    {
      ...calendar,
      help: 'The holidays that move coupon dates: weekends only (the default), NYM for USD or TYO for JPY.',
    },
    datesOption,
  ],
  result: record({
    Payout: field('amount', 'The loss on the notional.'),
    Accrued: field('amount', 'The premium from the last coupon date through the eventDate.'),
    Rebate: field('amount', 'The premium that was paid for days after the eventDate.'),
    'Net amount': field('amount', 'Payout + Accrued + Rebate.'),
    'Accrued days': field('count', 'The days in Accrued.'),
    'Rebate days': field('count', 'The days in Rebate.'),
    'Last coupon date': field('date', 'The latest one on or before the settlementDate.'),
  }),
  example: {
    args: [10_000_000, '500bp', '2025-10-15', 8.625],
    gives: { Payout: 9137500, Accrued: -33333.33, 'Net amount': 9104166.67, 'Accrued days': 24 },
  },
  run(args, options) {
    const { eventDate, finalPrice, settlementDate = eventDate } = args;
    const position = signOf(options.side) * args.notional;
    const paid = settleEvent(
      position,
      args.coupon,
      { eventDate, settlementDate, finalPrice },
      options.calendar,
    );
    return {
      Payout: paid.payout,
      Accrued: paid.accrued,
      Rebate: paid.rebate,
      'Net amount': paid.payout + paid.accrued + paid.rebate,
      'Accrued days': paid.accruedDays,
      'Rebate days': paid.rebateDays,
      'Last coupon date': paid.lastCouponDate,
    };
  },
});
