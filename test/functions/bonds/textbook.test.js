import { expectCase, fieldsOf, TIGHT } from '../../support/bondCases';
import { casesOf } from '../../support/cases';
import { cellsOf, columnsOf, errorOf, expectClose, recordOf, valueOf } from '../../support/worksheet';

describe('BOND.ANNUALTABLE', () => {
  test.each(casesOf('discrete_bond'))('%s', (_, each) => {
    const { forwards, pd, coupon, face, recovery } = each.inputs;
    const args = [forwards, pd, coupon / face, recovery, face];
    const figure = fieldsOf('BOND.ANNUALTABLE', args);
    const column = (label) => cellsOf('BOND.ANNUALTABLE', ...args, `field=${label}`).flat();
    const table = columnsOf('BOND.ANNUALTABLE', ...args);
    const total = table.Year.indexOf('Total');
    expectCase(
      {
        zero_rates: column('Zero rate'),
        df: column('Discount factor'),
        survival: column('Survival'),
        cash_flow: column('Cash flow'),
        cash_flow_pv: column('Cash flow value'),
        default_prob: column('Period default probability'),
        recovery_pv: column('Recovery value'),
        node_values: column('Starting value'),
        sum_cash_flow_pv: table['Cash flow value'][total],
        sum_recovery_pv: table['Recovery value'][total],
        price: figure('Price'),
        ytm: figure('Yield'),
        riskfree_price: figure('Default-free price'),
        riskfree_ytm: figure('Default-free yield'),
        riskfree_par_yield: figure('Par yield'),
        spread: figure('Spread'),
        spread_same_cash_flows: figure('Same-flow spread'),
      },
      each,
    );
    const beneath = cellsOf('BOND.ANNUALTABLE', ...args).slice(-3);
    expect(beneath.map((row) => row.slice(0, 2))).toEqual(
      ['Price', 'Yield', 'Spread'].map((label) => [label, figure(label)]),
    );
  });

  test('is BOND.PRICE with face recovered at the period’s end', () => {
    const price = fieldsOf('BOND.ANNUALTABLE', [[0.03, 0.03], [0.01, 0.05], 0.06, 0.4, null])('Price');
    const hazard = [
      ['Term', 'Survival'],
      [1, 0.99],
      [2, 0.99 * 0.95],
    ];
    const options = 'frequency=1; recovery=face_at_period_end';
    expectClose(price, valueOf('BOND.PRICE', 2, 0.06, hazard, Math.log(1.03), 0.4, null, options), TIGHT);
  });

  test('needs one default probability, or one a year', () => {
    const message = errorOf('BOND.ANNUALTABLE', [0.03, 0.03, 0.03], [0.01, 0.02], 0.05, 0.4);
    expect(message).toMatch(/^defaultProb: has 2 values for 3 years/);
  });
});

describe('BOND.TREE', () => {
  test.each(casesOf('ds_tree'))('%s', (_, each) => {
    const { rates, pd, recovery } = each.inputs;
    const nodes = (show) =>
      cellsOf('BOND.TREE', rates, pd, recovery, `show=${show}`).map((row) =>
        row.filter((cell) => cell !== ''),
      );
    const record = recordOf('BOND.TREE', rates, pd, recovery);
    expectCase(
      {
        price: record.Price,
        values: nodes('value'),
        node_spreads: nodes('spread'),
        loss_spread: record['Loss spread'],
        pd_times_lgd: record['Expected loss'],
      },
      each,
    );
  });

  const drawn = (picture, blank) =>
    picture.split('/').map((row) => [...row].map((cell) => (cell === '.' ? blank : cell / 100)));

  test.each(['678/.56/..4', '..8/.76/654', '6../57./468', '..8/.7./6.6/.5./..4'])(
    'reads the layout %s, with blanks as nulls or zeros',
    (picture) => {
      const paths = [7, 5].flatMap((second) => [second + 1, second - 1].map((third) => [6, second, third]));
      const growths = paths.map((path) => path.reduce((growth, rate) => growth * (1 + rate / 100), 1));
      const expected = growths.reduce((sum, growth) => sum + (25 * 0.976 ** 3) / growth, 0);
      for (const blank of [null, 0])
        expectClose(recordOf('BOND.TREE', drawn(picture, blank), 0.04, 0.4).Price, expected, TIGHT);
      const shown = cellsOf('BOND.TREE', drawn(picture, null), 0.04, 0.4, 'show=value');
      const shape = shown.map((row) => row.map((cell) => (cell === '' ? '.' : 'x')).join('')).join('/');
      expect(shape).toBe(picture.replace(/\d/g, 'x'));
    },
  );

  test.each(['67/45', '678/..6/..4', '678'])('refuses %s, which is no tree', (picture) => {
    expect(errorOf('BOND.TREE', drawn(picture, null), 0.04, 0.4)).toMatch(/^rates: must be a triangle/);
  });
});
