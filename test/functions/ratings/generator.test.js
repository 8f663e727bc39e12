import { fitGenerator } from '../../../src/engine/ratings/generator';
import { AGENCY_MATRIX } from '../../../src/functions/ratings/parameters';
import { casesOf, publishedExample } from '../../support/cases';
import { cellsOf, errorOf, expectClose, valueOf } from '../../support/worksheet';

const generatorOf = (matrix, options = '') =>
  cellsOf('RATING.GENERATOR', matrix, `show=generator; ${options}`);

test.each(casesOf('rating_generator'))('gives every figure of %s', (_, { inputs, expected, tolerance }) => {
  const { matrix, horizon } = inputs;
  const actual = {
    log_matrix: cellsOf('RATING.GENERATOR', matrix, 'show=log'),
    negative_off_diagonals: valueOf('RATING.GENERATOR', matrix, 'field=Negative rates'),
    generator_diagonal_adjusted: generatorOf(matrix),
    generator_jlt: generatorOf(matrix, 'repair=jlt'),
    max_error_diagonal_adjusted: valueOf('RATING.GENERATOR', matrix, 'field=Repair error'),
    max_error_jlt: valueOf('RATING.GENERATOR', matrix, 'repair=jlt; field=Repair error'),
    transition_at_horizon: cellsOf('RATING.MATRIX', matrix, horizon),
  };
  expectClose(actual, expected, tolerance);
});

test('gives the known errors on the matrix of Jarrow, Lando and Turnbull', () => {
  const { inputs, check } = publishedExample('jarrow-lando-turnbull-matrix');
  const matrix = inputs.oneYear.map((row, i) => row.with(i, row[i] + 1 - check.rowSums[i]));
  const errors = check.sumOfAbsoluteErrorsAfterFixingRowSumsOnTheDiagonal;
  const totalError = (repair) => valueOf('RATING.GENERATOR', matrix, `repair=${repair}; field=Total error`);
  expect(valueOf('RATING.GENERATOR', inputs.oneYear, 'field=Negative rates')).toBe(
    check.negativeOffDiagonalsInLog,
  );
  expectClose(totalError('jlt'), errors.oneJumpApproximation, { abs: 5e-7 });
  expectClose(totalError('diagonal'), errors.diagonalAdjustment, { abs: 5e-7 });
  expect(totalError('weighted')).toBeLessThan(errors.diagonalAdjustment);
});

test('shows the repair’s error under the generator', () => {
  const cells = cellsOf('RATING.GENERATOR', AGENCY_MATRIX);
  expect(cells.slice(0, 9)).toEqual(generatorOf(AGENCY_MATRIX));
  // The error is SciPy's.
  expectClose(cells[9].slice(0, 2), ['Repair error', 0.000238711065918], { rel: 1e-9 });
  expect(cells[10][0]).toBe('Negative rates');
});

// R's markovchain was reported to give NaN for the absorbing state of this generator.
test.each(['diagonal', 'weighted', 'jlt'])('default stays absorbing under repair=%s', (repair) => {
  const matrix = [
    [Math.exp(-1), 1 - Math.exp(-1)],
    [0, 1],
  ];
  expectClose(
    generatorOf(matrix, `repair=${repair}`),
    [
      [-1, 1],
      [0, 0],
    ],
    { rel: 1e-13 },
  );
  expect(cellsOf('RATING.MATRIX', matrix, 0.5, `repair=${repair}`)[1]).toEqual([0, 1]);
});

test('recovers a generator whose diagonal is far below a half, where the plain series diverges', () => {
  // Two stages at the same rate of 2: the Erlang distribution, and a matrix with no basis of eigenvectors.
  const stay = Math.exp(-2);
  const probabilities = [
    [stay, 2 * stay, 1 - 3 * stay],
    [0, stay, 1 - stay],
    [0, 0, 1],
  ];
  const fit = fitGenerator({ probabilities, labels: ['A', 'B', 'D'], isLabelled: true }, 'diagonal');
  const generator = [
    [-2, 2, 0],
    [0, -2, 2],
    [0, 0, 0],
  ];
  expectClose(fit, { generator, largestError: 0, negativeRates: 0 }, { abs: 1e-13 });
});

test.each([
  [
    'negative',
    [
      [0.2, 0.7, 0.1],
      [0.7, 0.2, 0.1],
    ],
  ],
  [
    'zero',
    [
      [0.45, 0.45, 0.1],
      [0.45, 0.45, 0.1],
    ],
  ],
])('a matrix with a %s eigenvalue has no generator, but has its powers', (_, matrix) => {
  expect(errorOf('RATING.MATRIX', matrix, 0.5)).toMatch(/^matrix: has no real logarithm/);
  expectClose(cellsOf('RATING.MATRIX', matrix, 2)[0][2], 0.19, { rel: 1e-14 });
});
