import { signedSpread } from '../../read/values/decimals';
import { FACE } from '../../engine/bonds/bond';
import { floaterLegs } from '../../engine/bonds/floater';
import { textbookPeriods } from '../../engine/cds/schedule';
import { STEPPED_HAZARD, STEPPED_RATES } from '../examples';
import { declare } from '../runner/declaration';
import { one } from '../runner/parameter';
import { field, record } from '../runner/result';
import { frequency } from '../options';
import { discount, hazard, maturityInYears, curveRecovery } from '../parameters';

export const floater = declare({
  name: 'BOND.FLOATER',
  summary: 'The price of a floating-rate note that may default, and the margin at which it is worth par.',
  formula:
    'Price = 100·(1 + margin·A − L) and Par margin = L / A, with A = Σ α·P·Q and L = Σ (Pᵢ₋₁ − R·Pᵢ)·ΔQ.',
  notes: [
    'Each coupon is the period’s forward rate plus the margin, and face is recovered at the end of the period of default. A short first period is fixed today and accrues from today.',
    'Textbooks equate the par margin with the CDS spread (legs=end). At positive rates it is slightly higher, since a CDS does not insure the lost coupon.',
  ],
  source: 'Duffie (1999)',
  parameters: {
    maturity: maturityInYears,
    margin: one(signedSpread, 'What the note pays a year over the default-free rate.'),
    hazard,
    discount,
    recovery: curveRecovery,
  },
  options: [frequency(4)],
  result: record({
    Price: field('price', 'Dirty, per 100 of face.'),
    'Par margin': field('spread', 'The margin at which the price is 100.'),
  }),
  example: {
    args: [5, '100bp', STEPPED_HAZARD, STEPPED_RATES, 0.4],
    gives: { Price: 99.2576, 'Par margin': 0.0116945 },
  },
  run(args, options) {
    const periods = textbookPeriods(args.maturity, options.frequency);
    const { annuity, loss } = floaterLegs(periods, args.hazard, args.discount, args.recovery);
    return { Price: FACE * (1 + args.margin * annuity - loss), 'Par margin': loss / annuity };
  },
});
