import { scheduleFor } from '../../engine/cds/contract';
import { legsByPeriod } from '../../engine/cds/legs';
import { PREMIUM_DAYS_PER_YEAR } from '../../engine/cds/standardSchedule';
import { factorAt } from '../../engine/curves/curve';
import { dayAfterYears } from '../../engine/dates/day';
import { declare } from '../runner/declaration';
import { field, table } from '../runner/result';
import { CONTRACT_OPTIONS, conventionsOf, side, signOf } from '../options';
import { TRADE_PARAMETERS } from './legs';

export const cashflows = declare({
  name: 'CDS.CASHFLOWS',
  summary: 'The periods of a CDS, with what each adds to its value. The Value column adds up to CDS.VALUE.',
  formula: 'Value = Protection − Premium value − Accrual on default + Accrued, for the buyer of protection.',
  notes: [
    'All is per unit notional. With a tradeDate, values are stated on the cash settlement date, and discount factors on the trade date.',
    'The last period of a standard contract accrues through the maturity date, so its Accrual end is a day later.',
  ],
  parameters: TRADE_PARAMETERS,
  options: [...CONTRACT_OPTIONS, side],
  result: table({
    Term: field('years', 'The time of the payment.'),
    Premium: field('factor', 'Coupon × the length of the period, due on survival.'),
    'Discount factor': field('factor', 'P, to the payment.'),
    Survival: field('probability', 'Q, to the end of the period.'),
    'Premium value': field('factor', 'Of the premium paid while the name survives.'),
    'Accrual on default': field('factor', 'The value of the premium owed on a default in the period.'),
    Protection: field('factor', 'The value of the loss paid on a default in the period.'),
    Accrued: field('factor', 'With a tradeDate, the premium refunded at the outset, on the first row.'),
    Value: field('factor', 'What the period adds to the clean value.'),
    'Accrual start': field('date', 'With a tradeDate, the first day of the period.'),
    'Accrual end': field('date', 'With a tradeDate, the day after its last.'),
    Days: field('count', 'With a tradeDate, its length.'),
    Date: field('date', 'With a tradeDate, the payment date.', { synonyms: ['Payment date'] }),
  }),
  example: {
    args: [2, '9bp', 0.00149888, 0.05, 0.4, null, 'annual table'],
    gives: { Term: [1, 2], Survival: [0.998502], 'Premium value': [0.000854824], Protection: [0.000854826] },
  },
  run({ maturity, coupon, hazard, discount, recovery, tradeDate }, options) {
    const schedule = scheduleFor(maturity, conventionsOf(tradeDate, options));
    const ifDated = (value: number): number | undefined => (tradeDate === undefined ? undefined : value);
    const dateAt = (time: number, daysLater = 0): number | undefined =>
      ifDated(dayAfterYears(tradeDate ?? 0, time) + daysLater);
    return legsByPeriod(schedule, hazard, discount).map((legs, i) => {
      const { start, end, payment, accrual } = schedule.periods[i];
      const protection = (1 - recovery) * legs.defaultValue;
      const accrued = i === 0 ? coupon * schedule.accrued : 0;
      return {
        Term: payment,
        Premium: coupon * accrual,
        'Discount factor': factorAt(discount, payment),
        Survival: factorAt(hazard, end),
        'Premium value': coupon * legs.premium,
        'Accrual on default': coupon * legs.accrualOnDefault,
        Protection: protection,
        Accrued: ifDated(accrued),
        Value:
          signOf(options.side) * (protection - coupon * (legs.premium + legs.accrualOnDefault) + accrued),
        // On the curves a date means the end of that day, so a period's first day lies a day after its start.
        'Accrual start': dateAt(start, 1),
        'Accrual end': dateAt(end, 1),
        Days: ifDated(Math.round(accrual * PREMIUM_DAYS_PER_YEAR)),
        Date: dateAt(payment),
      };
    });
  },
});
