// Parameters and options that the bond functions share.
import { anyRecovery, recovery as recoveryRate } from '../../read/values/recovery';
import type { ValueType } from '../../read/context';
import { oneOf, option } from '../../read/values/choice';
import { steppedReaders } from '../../read/schemas/steppedTable';
import { date } from '../../read/values/dates';
import { term } from '../../read/values/terms';
import type { Bond } from '../../engine/bonds/bond';
import { BASES } from '../../engine/bonds/couponDates';
import { RECOVERY_RULES } from '../../engine/bonds/riskyPrice';
import { YIELD_RULES } from '../../engine/bonds/yield';
import { flatCurve, type Curve } from '../../engine/curves/curve';
import { one, optional, type Parameter } from '../runner/parameter';
import { frequency } from '../options';
import { orCurveRecovery } from '../parameters';
import { couponRate } from '../../read/values/coupon';

export const bondMaturity = one(term, 'When the bond repays its face.');

export const bondCoupon = one(couponRate, 'The coupon rate a year, such as 5%.');

export const settlementDate = optional(
  one(
    date,
    'The date that the bond is valued and settled on. Given, maturities may be dates; left out, times are year fractions.',
  ),
);

const byTerm = (type: ValueType<number>): Parameter<Curve> => ({
  help: 'The fraction recovered on default: one value, or a table of values that apply up to their terms.',
  accepts: `${type.accepts}, or a table of Term or Date with Recovery`,
  options: type.options,
  ...steppedReaders(['Recovery', 'LGD'], type),
});

export const recoveryByTerm = byTerm(recoveryRate);

/** After `hazard`. */
export const curveRecoveryByTerm = orCurveRecovery(byTerm(anyRecovery), flatCurve);

const basis = option(
  'basis',
  oneOf(BASES, {
    '30/360': 0,
    'US 30/360': 0,
    'ACT/ACT': 1,
    'actual/actual': 1,
    'ACT/360': 2,
    'actual/360': 2,
    'ACT/365': 3,
    'actual/365': 3,
    '30E/360': 4,
    'European 30/360': 4,
  }),
  'With a tradeDate, the day count of accrued interest and yield, as in Excel: 0 US 30/360 (the default), 1 actual/actual, 2 actual/360, 3 actual/365, 4 European 30/360.',
);

export const priceKind = option(
  'price',
  oneOf(['clean', 'dirty']),
  'Whether prices leave out the accrued interest or include it.',
  'clean',
);

export const BOND_OPTIONS = [frequency(2), basis, priceKind] as const;

export const recoveryRule = option(
  'recovery',
  oneOf(RECOVERY_RULES),
  'What recovery is a fraction of: face, paid at default, on the next coupon date or at maturity; the default-free value of the remaining flows (treasury); or the price just before default.',
  'face_at_default',
);

export const yieldRule = option(
  'yield',
  oneOf(YIELD_RULES),
  'Which YIELD to follow where spreadsheets differ. standard is the formula that Excel documents; excel takes the days to the next coupon as the period less the days accrued, as Excel does on bases 2 and 3; libreoffice compounds in the last period too.',
  'standard',
);

/** What a dirty price has over the prices that the user gives and sees. */
export const unquotedInterest = (bond: Bond, price: 'clean' | 'dirty'): number =>
  price === 'clean' ? bond.accruedInterest : 0;

export const SCHEDULE_NOTE =
  'Coupon dates are counted back from maturity, are month ends if it is one, and do not move for holidays. The first coupon is whole, and the part of it already earned is the accrued interest.';
