import { casesOf } from '../../support/cases';
import { cellsOf, errorOf, expectClose, recordOf, valueOf } from '../../support/worksheet';

test.each(casesOf('joint_default'))('%s', (_, { inputs, expected, tolerance }) => {
  const args = [inputs.pd_reference, inputs.pd_seller, inputs.joint];
  const [[neither, onlyFirst], [onlyOther, both]] = expected.table;
  const found = recordOf('PORTFOLIO.JOINT', ...args);
  const wanted = {
    'Default correlation': expected.default_correlation,
    'Asset correlation': expected.asset_correlation,
    'Neither defaults': neither,
    'Only first defaults': onlyFirst,
    'Only other defaults': onlyOther,
    'Both default': both,
  };
  expectClose(found, wanted, tolerance);
  expectClose(
    (1 - inputs.recovery) * found['Only first defaults'],
    expected.expected_payoff_risky_seller,
    tolerance,
  );
  const given = (label) => valueOf('PORTFOLIO.JOINT', ...args, `field=${label}`);
  expectClose(given('Other given first'), expected.seller_given_reference, tolerance);
  expectClose(given('First given other'), expected.reference_given_seller, tolerance);
  expectClose(
    cellsOf('PORTFOLIO.JOINT', ...args, 'show=table')
      .slice(1)
      .map((row) => row.slice(1)),
    [
      ...expected.table.map((row, i) => [...row, expected.seller_marginal[i]]),
      [...expected.reference_marginal, 1],
    ],
    tolerance,
  );
});

test.each([
  [0.2, 0.1, 0.1, 1],
  [0.2, 0.1, 0, -1],
  [0.8, 0.3, 0.1, -1],
  [0.2, 0.1, 0.02, 0],
  [1e-6, 1e-5, 1e-11, 0],
  [0.5, 0.5, 1 / 3, 0.5],
])('%d and %d with a joint %d have an asset correlation of %d', (a, b, joint, expected) =>
  expectClose(recordOf('PORTFOLIO.JOINT', a, b, joint)['Asset correlation'], expected, { abs: 1e-12 }),
);

test('a name that cannot default has a table but no correlation', () =>
  expect(Object.keys(recordOf('PORTFOLIO.JOINT', 0, 0.1, 0))[0]).toBe('Neither defaults'));

test.each([
  [[0.15, 0.1, 0.12], /^jointProb: must be from 0 to 0.1, not 0.12: both cannot default more often/],
  [[0.8, 0.7, 0.4], /^jointProb: must be from 0.5 to 0.7, not 0.4: .*overlap/],
])('refuses %j', (args, message) => expect(errorOf('PORTFOLIO.JOINT', ...args)).toMatch(message));
