import fc from 'fast-check';
import { RECOVERY_RULES } from '../../../src/engine/bonds/riskyPrice';
import { STEPPED_HAZARD, STEPPED_RATES } from '../../../src/functions/examples';
import { expectCase, fieldsOf, TIGHT } from '../../support/bondCases';
import { casesOf } from '../../support/cases';
import {
  discountArgument,
  errorOf,
  expectClose,
  hazardArgument,
  recordOf,
  valueOf,
} from '../../support/worksheet';

const recoveryTable = ({ times, rates }) => [
  ['Term', 'Recovery'],
  ...times.map((time, i) => [time, rates[i]]),
];

test.each(casesOf('risky_bond'))('%s', (_, each) => {
  const { maturity, coupon, hazard, discount, recovery, frequency } = each.inputs;
  const args = [maturity, coupon, hazardArgument(hazard), discountArgument(discount), recovery, null];
  const record = recordOf('BOND.RECOVERY', ...args, `frequency=${frequency}`);
  const prices = RECOVERY_RULES.map((rule) => [
    rule,
    valueOf('BOND.PRICE', ...args, `frequency=${frequency}; recovery=${rule}`),
  ]);
  const blocks = {
    riskfree: record['Default-free'],
    zero_recovery: record['Zero recovery'],
    risky_zero: record['Risky zero'],
    unit_at_default: record['Unit at default'],
    continuous_annuity: record['Continuous annuity'],
  };
  expectCase({ ...blocks, ...Object.fromEntries(prices) }, each);
  const sideBySide = fieldsOf('BOND.RECOVERY', args, `frequency=${frequency}`);
  for (const [rule, price] of prices) expect(sideBySide(rule)).toBe(price);
});

test.each(casesOf('time_dependent_recovery'))('%s', (_, each) => {
  const { maturity, hazard, discount, recovery_curve } = each.inputs;
  const curves = [hazardArgument(hazard), discountArgument(discount), recoveryTable(recovery_curve)];
  expectCase({ price: valueOf('BOND.PRICE', maturity, 0, ...curves) / 100 }, each);
});

test.each(casesOf('recovery_amount'))('%s', (_, each) => {
  // At no interest, ten coupons of 10 and the face are worth the cases' 200.
  const args = [10, 0.1, 0.2, 0, each.inputs.recovery, null];
  const amount = fieldsOf('BOND.RECOVERY', args, `pre_default_price=${each.inputs.pre_default_price}`);
  expectCase(
    {
      face: amount('Face amount'),
      treasury: amount('Treasury amount'),
      market_value: amount('Market value amount'),
      treasury_fraction_giving_par: amount('Treasury fraction at par'),
    },
    each,
  );
});

test.each(casesOf('risky_frn'))('%s', (_, each) => {
  const { maturity, margin, hazard, discount, recovery } = each.inputs;
  const market = [hazardArgument(hazard), discountArgument(discount), recovery];
  const note = recordOf('BOND.FLOATER', maturity, margin, ...market);
  const spread = valueOf('CDS.PARSPREAD', maturity, ...market, null, 'legs=end');
  expectCase({ price: note.Price, par_margin: note['Par margin'], cds_spread: spread }, each);
});

describe.each(RECOVERY_RULES)('under %s', (rule) => {
  const options = `recovery=${rule}; price=dirty`;

  test('a bond with no hazard is default-free', () => {
    const coupons = [0.3, 0.8, 1.3, 1.8, 2.3].reduce((sum, time) => sum + 3 * Math.exp(-0.04 * time), 0);
    const expected = coupons + 100 * Math.exp(-0.04 * 2.3);
    expectClose(valueOf('BOND.PRICE', 2.3, 0.06, 0, 0.04, 0.4, null, options), expected, TIGHT);
  });

  test('recovery by term matches a sum over default times', () => {
    const [rate, hazard, steps] = [0.04, 0.2, 23_000];
    const fraction = (time) => (time <= 1 ? 0.6 : 0.2);
    const flows = [0.3, 0.8, 1.3, 1.8, 2.3].map((time) => ({ time, amount: time > 2 ? 103 : 3 }));
    const discounted = ({ time, amount }) => amount * Math.exp(-rate * time);
    const counted = (time) =>
      rule === 'market_value' ? 0.4 * Math.min(time, 1) + 0.8 * Math.max(time - 1, 0) : time;
    let expected = flows.reduce(
      (sum, flow) => sum + discounted(flow) * Math.exp(-hazard * counted(flow.time)),
      0,
    );
    for (let i = 0; i < steps && rule !== 'market_value'; i++) {
      const time = ((i + 0.5) * 2.3) / steps;
      const later = flows.filter((flow) => flow.time > time);
      const paidAt = { face_at_default: time, face_at_period_end: later[0].time, face_at_maturity: 2.3 }[
        rule
      ];
      const claim = paidAt
        ? 100 * Math.exp(-rate * paidAt)
        : later.reduce((sum, flow) => sum + discounted(flow), 0);
      expected += (fraction(time) * claim * hazard * Math.exp(-hazard * time) * 2.3) / steps;
    }
    const recovery = recoveryTable({ times: [1, 2], rates: [0.6, 0.2] });
    expectClose(valueOf('BOND.PRICE', 2.3, 0.06, hazard, rate, recovery, null, options), expected, {
      rel: 1e-9,
    });
  });

  test('with no recovery, the hazard rate is a spread', () => {
    const rates = fc.double({ min: 0, max: 0.4, noNaN: true });
    fc.assert(
      fc.property(rates, rates, (hazard, rate) => {
        const risky = valueOf('BOND.PRICE', 6.4, 0.05, hazard, rate, 0, null, options);
        expectClose(risky, valueOf('BOND.PRICE', 6.4, 0.05, 0, rate + hazard, 0, null, options), TIGHT);
      }),
      { numRuns: 20 },
    );
  });
});

test('a rate that cancels the hazard gives the limit', () => {
  expectClose(valueOf('BOND.PRICE', 5, 0, 0.02, -0.02, 0.4), 100 + 40 * 0.02 * 5, TIGHT);
});

test('the clean price leaves out the part of the first coupon that is already earned', () => {
  const args = [2.3, 0.06, STEPPED_HAZARD, STEPPED_RATES, 0.4, null];
  expectClose(valueOf('BOND.PRICE', ...args, 'price=dirty') - valueOf('BOND.PRICE', ...args), 6 * 0.2, TIGHT);
});

test('a floater is worth par at its par margin, and at no interest that margin is the CDS spread', () => {
  const margin = valueOf('BOND.FLOATER', 4.1, 0, STEPPED_HAZARD, 0, 0.4, 'field=Par margin');
  expectClose(recordOf('BOND.FLOATER', 4.1, margin, STEPPED_HAZARD, 0, 0.4).Price, 100, TIGHT);
  expectClose(margin, valueOf('CDS.PARSPREAD', 4.1, STEPPED_HAZARD, 0, 0.4, null, 'legs=end'), TIGHT);
});

test.each([
  [[5, 6, 0.02, 0.04, 0.4], /^coupon: 6 has no unit/],
  [[0, 0.06, 0.02, 0.04, 0.4], /^maturity: must be above 0/],
  [['2031-05-15', 0.06, 0.02, 0.04, 0.4], /^maturity: .*needs a tradeDate/],
  [['2026-12-21', 0.06, 0.02, 0.04, 0.4, '2026-12-21'], /^maturity: .*has matured/],
  [[5, 0.06, 0.02, 0.04, 0.4, null, 'basis=1'], /^options: basis needs a tradeDate/],
  [
    [5, 0.06, 0.02, 0.04, recoveryTable({ times: [1, 2], rates: [0.4, 0.3] }).slice(1)],
    /^recovery: .*header row/,
  ],
])('refuses %j', (args, message) => expect(errorOf('BOND.PRICE', ...args)).toMatch(message));
