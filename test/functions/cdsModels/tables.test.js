import { expectCase, fieldsOf, TIGHT } from '../../support/bondCases';
import { casesOf } from '../../support/cases';
import { cellsOf, columnsOf, errorOf, expectClose, recordOf, valueOf } from '../../support/worksheet';

const ANNUAL_HAZARD = -Math.log(0.98);

describe('CDS.KKM', () => {
  test.each(casesOf('kkm'))('%s', (_, each) => {
    const { times, zero_rates, pd, accrued, recovery, notional } = each.inputs;
    const args = [times, zero_rates, pd, accrued, recovery, notional];
    const { Term, Protection, Premium, Ratio } = columnsOf('CDS.KKM', ...args);
    const figure = fieldsOf('CDS.KKM', args);
    expect(Term).toEqual([...times, 'Total', 'Spread']);
    expectCase(
      {
        numerator_terms: Protection.slice(0, 2),
        numerator: Protection[2],
        denominator_terms: Premium.slice(0, 2),
        denominator: Premium[2],
        period_ratios: Ratio.slice(0, 2),
        sum_of_ratios: Ratio[2],
        mean_of_ratios: figure('Mean ratio'),
        spread: figure('spread'),
      },
      each,
    );
  });

  test('with no accrued interest it is a CDS with legs=end_full', () => {
    const expected = valueOf(
      'CDS.PARSPREAD',
      3,
      ANNUAL_HAZARD,
      0.05,
      0.4,
      null,
      'frequency=1; legs=end_full; bp',
    );
    const args = [['Term', 3, 1, 2], 0.05, 0.02, 0, 0.4, null];
    expectClose(fieldsOf('CDS.KKM', args, 'bp')('Spread'), expected, TIGHT);
  });
});

describe('CDS.ANNUALTABLE', () => {
  test.each(casesOf('discrete_cds'))('%s', (_, each) => {
    const { forwards, pd, coupon, face, recovery } = each.inputs;
    const args = [forwards, pd, coupon / face, recovery, face];
    const column = (label) => cellsOf('CDS.ANNUALTABLE', ...args, `premium=printed; field=${label}`).flat();
    const premium = (options) => fieldsOf('CDS.ANNUALTABLE', args, options)('Fair premium');
    const table = columnsOf('CDS.ANNUALTABLE', ...args);
    expectCase(
      {
        df: column('Discount factor'),
        default_prob: column('Period default probability'),
        payoff: column('Payoff')[0],
        protection_pv: column('Protection value'),
        protection: table['Protection value'][3],
        premium_pv: column('Premium value'),
        premium_unweighted: premium('premium=unweighted'),
        premium_start_weighted: premium('premium=start'),
        premium_end_weighted: premium(''),
      },
      each,
    );
    expectClose(table['Premium value'][3], table['Protection value'][3], TIGHT);
  });

  test('on a zero-coupon bond it is the annual table of an ordinary CDS', () => {
    const expected = valueOf('CDS.PARSPREAD', 2, ANNUAL_HAZARD, Math.log(1.03), 0.4, null, 'annual table');
    expectClose(fieldsOf('CDS.ANNUALTABLE', [[0.03, 0.03], 0.02, 0, 0.4, 1e6])('Spread'), expected, TIGHT);
  });
});

describe('CDS.COMPARE', () => {
  test.each(casesOf('difference_stats'))('%s', (_, each) => {
    const figure = fieldsOf('CDS.COMPARE', [each.inputs.implied, each.inputs.market]);
    expectCase(Object.fromEntries(Object.keys(each.expected).map((key) => [key, figure(key)])), each);
  });

  test('a constant gap has no t statistic, whatever its rounding', () => {
    const record = recordOf('CDS.COMPARE', [0.011, 0.012, 0.017, 0.023], [0.01, 0.011, 0.016, 0.022]);
    expect(Object.keys(record)).toEqual(['Count', 'Mean', 'Standard deviation', 'Minimum', 'Maximum']);
  });

  test('the series must pair up', () => {
    expect(errorOf('CDS.COMPARE', [1, 2, 3], [1, 2])).toMatch(/^market: has 2 values, but implied has 3/);
    expect(errorOf('CDS.COMPARE', 1, 2)).toMatch(/^implied: needs two or more/);
  });
});

test.each([
  ['CDS.KKM', [[1, 2], 0.05, 0.02, 0, 0.4, null]],
  ['CDS.ANNUALTABLE', [[0.02, 0.03], 0.005, 0.05, 0.6, null]],
  ['BOND.ANNUALTABLE', [[0.02, 0.03], 0.005, 0.05, 0.6, null]],
])('the Spread beneath %s follows the option unit', (name, args) => {
  const spreadUnder = (options) => cellsOf(name, ...args, options).find(([label]) => label === 'Spread')[1];
  expectClose(spreadUnder('bp'), 1e4 * spreadUnder(''), { rel: 1e-14 });
});
