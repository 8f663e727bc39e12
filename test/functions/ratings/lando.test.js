import { cirFactor } from '../../../src/engine/intensity/cir';
import { AGENCY_MATRIX } from '../../../src/functions/ratings/parameters';
import { caseNamed } from '../../support/cases';
import { cellsOf, columnsOf, errorOf, expectClose } from '../../support/worksheet';

const FACTOR = [1, 0.5, 1, 0.6];

test('gives every figure of the reference case', () => {
  const { inputs, expected, tolerance } = caseNamed('lando');
  const { generator, maturity, factor, rate, recovery, rate_loading: loading } = inputs;
  const process = [factor.x0, factor.kappa, factor.theta, factor.sigma];
  const result = columnsOf('RATING.LANDO', generator, maturity, process, rate, recovery, loading);
  const actual = {
    survival: result.Survival,
    riskfree_zero: result['Default-free price'][0] / 100,
    zero_recovery_price: result['Risky zero'],
    price: result.Price.map((price) => price / 100),
    spread: result.Spread,
  };
  expectClose(actual, expected, tolerance);
});

test.each([
  ['labelled', AGENCY_MATRIX],
  ['bare', AGENCY_MATRIX.slice(1).map((row) => row.slice(1))],
])(
  'takes the result of RATING.GENERATOR on a %s matrix, and a constant factor gives its chain',
  (_, matrix) => {
    const result = columnsOf(
      'RATING.LANDO',
      cellsOf('RATING.GENERATOR', matrix),
      2.5,
      [1, 0, 1, 0],
      0.03,
      0.4,
    );
    expectClose(result['Default probability'], cellsOf('RATING.DEFAULTPROB', matrix, 2.5)[1].slice(1), {
      rel: 1e-12,
    });
  },
);

test.each([0.02, -0.05])('holds for complex eigenvalues at a loading of %d', (loading) => {
  // Ratings that go round in a circle at one default rate survive as a single square-root intensity does.
  const generator = [
    [-1.1, 1, 0, 0.1],
    [0, -1.1, 1, 0.1],
    [1, 0, -1.1, 0.1],
  ];
  const factor = { start: 2, speed: 0.5, level: 1, volatility: 0.9 };
  const result = columnsOf('RATING.LANDO', generator, 30, Object.values(factor), 0, 0, loading);
  expectClose(result.Survival, new Array(3).fill(cirFactor(factor, 30, 0.1)), { rel: 1e-10 });
  expectClose(result['Risky zero'], new Array(3).fill(cirFactor(factor, 30, 0.1 + loading)), { rel: 1e-10 });
});

test('refuses what is no generator, and a loading at which prices explode', () => {
  expect(errorOf('RATING.LANDO', AGENCY_MATRIX, 5, FACTOR, 0.03, 0.4)).toMatch(
    /AAA sums to 100, not 0.*RATING.GENERATOR/,
  );
  const log = cellsOf('RATING.GENERATOR', AGENCY_MATRIX, 'show=log');
  expect(errorOf('RATING.LANDO', log, 5, FACTOR, 0.03, 0.4)).toMatch(/the rate from AAA to B is negative/);
  expect(errorOf('RATING.LANDO', [[-0.1, 0.1]], 5, FACTOR, 0.03, 0.4, -0.5)).toMatch(
    /^loading: must be at least -0.347222/,
  );
});
