import { oneOf, option } from '../../read/values/choice';
import { unboundedDecimal } from '../../read/values/decimals';
import { within } from '../../read/values/numbers';
import { steppedReaders } from '../../read/schemas/steppedTable';
import { textbookSchedule } from '../../engine/cds/schedule';
import { checkDensity, densityLegs, fairCoupon, fairSpread, quoteOf } from '../../engine/cdsModels/hullWhite';
import { integralTo, type Curve } from '../../engine/curves/curve';
import {} from '../bonds/parameters';
import { declare } from '../runner/declaration';
import { one, type Parameter } from '../runner/parameter';
import { field, ON_REQUEST, record } from '../runner/result';
import { frequency } from '../options';
import { discount, maturityInYears, recovery } from '../parameters';
import { couponRate } from '../../read/values/coupon';

const density: Parameter<Curve> = {
  help: 'The unconditional default density: one value, or a table such as HAZARD.DENSITY gives.',
  accepts: 'a number, or a table of Term with Density',
  ...steppedReaders(
    ['Density'],
    within(unboundedDecimal, (x) => x >= 0, '0 or more'),
  ),
};

export const referenceCoupon = one(
  couponRate,
  'The coupon rate of the reference bond, which is paid on the premium dates.',
);

export const parCouponMethod = option(
  'method',
  oneOf(['standard', 'printed']),
  'For risky par coupons: standard makes accrued interest part of the claim; printed also pays it in full, as a widely copied formula does, and so counts it twice.',
  'standard',
);

export const hullWhite = declare({
  name: 'CDS.HULLWHITE',
  summary: 'CDS spreads and the risky par coupon from a default density, with accrued interest in the claim.',
  formula:
    'With S = 1 − ∫q, U = ∫ q·P, X = ∫ q·P·(time since the last payment) and A = Σ α·P·S: Par spread = [(1 − R)·U − R·c·X] / (A + X); Risky par coupon = [1 − S·P − R·U] / (A + R·X).',
  notes: [
    'The density is seen from today, not conditional on survival, so survival falls in straight lines and must not go below 0.',
    'Only the standard par coupon agrees with the CDS payoff and with densities from bonds: a 7% bond at par gives back 7.000%, against 6.951% under method=printed.',
  ],
  source: 'Hull and White (2000)',
  parameters: { maturity: maturityInYears, density, discount, recovery, referenceCoupon },
  options: [frequency(4), parCouponMethod],
  result: record({
    'Par spread': field('spread', 'Of a CDS that pays 1 − R·(1 + accrued interest).'),
    'Binary spread': field('spread', 'Of a CDS that pays 1.'),
    'Risky par coupon': field('rate', 'The coupon at which the name’s bond is worth par.'),
    'Default probability': field('probability', 'By the maturity.', ON_REQUEST),
    'Risky annuity': field('factor', 'A + X.', ON_REQUEST),
    Protection: field('factor', '(1 − R)·U − R·c·X.', ON_REQUEST),
    'Spread without accruals': field('spread', '(1 − R)·U / A.', ON_REQUEST),
  }),
  example: {
    args: [
      5,
      [
        ['Term', 'Density'],
        [1, 0.0219537],
        [2, 0.0241986],
        [3, 0.0263873],
        [4, 0.0285096],
        [5, 0.0305556],
      ],
      0.0493852,
      0.3,
      0.1,
      'frequency=2',
    ],
    gives: { 'Par spread': 0.0194491, 'Binary spread': 0.028084, 'Risky par coupon': 0.07 },
  },
  run(args, options) {
    checkDensity(args.density, args.maturity);
    const legs = densityLegs(textbookSchedule(args.maturity, options.frequency), args.density, args.discount);
    const contract = fairSpread(legs, args.recovery, args.referenceCoupon);
    return {
      'Par spread': quoteOf(contract),
      'Binary spread': quoteOf(fairSpread(legs, 0, 0)),
      'Risky par coupon': quoteOf(fairCoupon(legs, args.recovery, options.method === 'printed')),
      'Default probability': integralTo(args.density, args.maturity),
      'Risky annuity': contract.annuity,
      Protection: contract.cost,
      'Spread without accruals': quoteOf(fairSpread({ ...legs, accrualOnDefault: 0 }, args.recovery, 0)),
    };
  },
});
