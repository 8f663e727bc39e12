import { functionNamed } from '../../../src/functions/catalogue';
import { evaluate } from '../../../src/functions/runner/evaluate';
import { runResponsively } from '../../../src/functions/runner/responsive';
import { AGENCY_MATRIX } from '../../../src/functions/ratings/parameters';
import { casesOf, publishedExample } from '../../support/cases';
import { cellsOf, columnsOf, errorOf, expectClose, recordOf, valueOf } from '../../support/worksheet';

const sum = (values) => values.reduce((a, b) => a + b);
const risk = (...args) => recordOf('PORTFOLIO.VAR', AGENCY_MATRIX, ...args);
const BOND = [109.37, 109.19, 108.66, 107.55, 102.02, 98.1, 83.64, 51.13];
const RATINGS = ['BBB', 'B', 'CCC'];
const VALUES = [4, 2, 1].map((size) => BOND.map((value) => size * value));
const matrixOf = (a, b, c) => [
  [1, a, b],
  [a, 1, c],
  [b, c, 1],
];

test.each(casesOf('credit_var'))('%s', (_, { inputs, expected, tolerance }) => {
  const args = [
    inputs.matrix,
    inputs.ratings.map((row) => row + 1),
    inputs.values,
    inputs.rho,
    inputs.confidence,
  ];
  const wanted = {
    Mean: expected.mean,
    'Standard deviation': expected.stdev,
    VaR: expected.var,
    'Expected shortfall': expected.expected_shortfall,
  };
  const found = recordOf('PORTFOLIO.VAR', ...args);
  expect(Object.keys(found)).toEqual(Object.keys(wanted));
  expectClose(found, wanted, tolerance);
  const quantile = valueOf('PORTFOLIO.VAR', ...args, 'field=Quantile');
  expectClose(quantile, expected.quantile_value, tolerance);
  const { Value, 'Cumulative probability': cumulative } = columnsOf(
    'PORTFOLIO.VAR',
    ...args,
    'show=distribution',
  );
  const row = Value.findIndex((value) => value > quantile - 1e-9);
  expectClose(
    cumulative.slice(row - 1, row + 1),
    [expected.prob_below_quantile, expected.prob_at_or_below_quantile],
    tolerance,
  );
});

describe('the CreditMetrics Technical Document', () => {
  const { inputs, published } = publishedExample('creditmetrics-1997');
  const curves = [
    ['Rating (%)', 1, 2, 3, 4],
    ...inputs.forwardZeroPercentYears1to4.map((row, i) => [inputs.states[i], ...row]),
  ];
  const revalue = (table, ...rest) =>
    cellsOf('PORTFOLIO.REVALUE', [5, 3], [0.06, 0.05], table, inputs.recoveryMean / 100, ...rest);
  const values = revalue(curves);

  test('bonds are revalued by rating', () => {
    expect(values[0]).toEqual([...inputs.states.slice(0, -1), 'Default']);
    expectClose(values[1], published.bbbValues, { abs: 0.02 });
    expectClose(values[2], published.aValues, { abs: 0.005 });
  });

  test('the curves may run down columns, in decimals, with terms in words', () => {
    const sideways = curves[0].map((_, c) =>
      curves.map((row, r) => (c === 0 ? row[0] : r === 0 ? `Year ${c}` : row[c] / 100)),
    );
    sideways[0][0] = null;
    expectClose(revalue(sideways), values, { rel: 1e-14 });
    expect(errorOf('PORTFOLIO.REVALUE', 5, 0.06, curves.slice(1), 0.5)).toMatch(
      /^curves: needs ascending terms/,
    );
  });

  test('notionals scale the values, and a bond that matures by the horizon is repaid', () => {
    expectClose(
      revalue(curves, [200, -100]).slice(1),
      [values[1].map((x) => 2 * x), values[2].map((x) => -x)],
      { rel: 1e-14 },
    );
    expectClose(
      cellsOf('PORTFOLIO.REVALUE', 1, 0.06, curves, 0.5, null, 'frequency=2')[1].slice(-2),
      [106, 50],
      { rel: 1e-14 },
    );
  });

  test('the BBB bond has its mean and deviations', () => {
    const found = risk(
      'BBB',
      [published.bbbValues],
      0,
      0.99,
      `recovery_cv=${inputs.recoverySd / inputs.recoveryMean}`,
    );
    const wanted = {
      Mean: published.bbbMean,
      'Standard deviation': published.bbbSd,
      'Deviation with recovery risk': published.bbbSdWithRecoveryRisk,
    };
    expectClose(found, wanted, { abs: 0.005 });
  });

  test('the two bonds migrate together', () => {
    const [, ...rows] = cellsOf(
      'PORTFOLIO.VAR',
      AGENCY_MATRIX,
      ['BBB', 'A'],
      values,
      inputs.assetCorrelation,
      0.99,
      'show=joint',
    );
    const percent = rows.map((row) => row.slice(1).map((chance) => 100 * chance));
    expectClose(percent, published.jointPercentBBBRowsAColumns, { abs: 0.008 });
  });
});

test('a matrix that differs by a hair from one correlation gives its result by another route', () =>
  expectClose(
    risk(RATINGS, VALUES, matrixOf(0.4, 0.4, 0.4 + 1e-12), 0.99),
    risk(RATINGS, VALUES, 0.4, 0.99),
    { rel: 1e-9 },
  ));

describe.each([
  ['no correlation', 0],
  ['one correlation', 0.4],
  ['a correlation of 1', 1],
  ['a negative correlation', -0.5],
  ['a matrix', matrixOf(0.7, -0.2, 0.3)],
  ['a singular matrix', matrixOf(0.6, 0.8, 0)],
  ['two positions in one issuer', matrixOf(1, 0.3, 0.3)],
])('with %s', (_, correlation) => {
  const args = [RATINGS, VALUES, correlation, 0.98];
  const simulation = 'method=simulation; paths=40000';

  test('a simulation agrees with the exact result within its standard errors', () => {
    const [exact, simulated] = [risk(...args), risk(...args, simulation)];
    expect(simulated.Mean).toBe(exact.Mean);
    expect(simulated['Expected shortfall standard error']).toBeLessThan(0.03 * exact['Expected shortfall']);
    expectClose(simulated['Expected shortfall'], exact['Expected shortfall'], {
      abs: 3.5 * simulated['Expected shortfall standard error'],
    });
    expectClose(simulated.VaR, exact.VaR, { abs: 3.5 * simulated['VaR standard error'] + 1e-9 });
  });

  test.each(['', simulation])('contributions add up to the shortfall %s', (options) => {
    const { Contribution } = columnsOf(
      'PORTFOLIO.VAR',
      AGENCY_MATRIX,
      ...args,
      `show=contributions; ${options}`,
    );
    expectClose(sum(Contribution), risk(...args, options)['Expected shortfall'], { rel: 1e-9 });
  });
});

test('equal positions contribute equally, and a riskless one nothing', () => {
  const values = [
    ['Ash', ...BOND],
    ['Birch', ...BOND],
    ['Cash', ...BOND.map(() => 7)],
    ['Elm', ...BOND],
  ];
  const table = columnsOf(
    'PORTFOLIO.VAR',
    AGENCY_MATRIX,
    ['B', 'B', 'A', 'B'],
    values,
    0.3,
    0.99,
    'show=contributions',
  );
  const [each] = table.Contribution;
  expectClose(
    table,
    { Position: ['Ash', 'Birch', 'Cash', 'Elm'], Contribution: [each, each, 0, each] },
    { abs: 1e-9 },
  );
});

test('a default probability of exactly 1% is inside the worst 1%', () =>
  expectClose(
    recordOf(
      'PORTFOLIO.VAR',
      [
        [0.99, 0.01],
        [0, 1],
      ],
      1,
      [[100, 0]],
      0.3,
      0.99,
    ).VaR,
    99,
    { rel: 1e-12 },
  ));

describe('a large portfolio', () => {
  const ratings = Array.from({ length: 30 }, (_, i) => 1 + (i % 7));
  const run = (options) => risk(ratings, [BOND], 0.2, 0.95, `paths=2000; ${options}`);

  test('repeats for one seed, and varies over seeds as its standard errors say', () => {
    expect(run('seed=5')).toEqual(run('seed=5'));
    const runs = Array.from({ length: 40 }, (_, seed) => run(`seed=${seed}`));
    const average = (f) => sum(runs.map(f)) / runs.length;
    for (const [label, error] of [
      ['Expected shortfall', 'Expected shortfall standard error'],
      ['VaR', 'VaR standard error'],
    ]) {
      const mean = average((each) => each[label]);
      expectClose(
        average((each) => each[error]),
        Math.sqrt(average((each) => (each[label] - mean) ** 2)),
        { rel: 0.3 },
      );
    }
  });

  test('spreads over confidence levels and correlations', () => {
    const grid = cellsOf(
      'PORTFOLIO.VAR',
      AGENCY_MATRIX,
      ratings,
      [BOND],
      [0.2, 0.5],
      [[0.95, 0.99]],
      'paths=2000; field=VaR',
    );
    expect(grid).toEqual(
      [0.2, 0.5].map((rho) =>
        [0.95, 0.99].map((level) => risk(ratings, [BOND], rho, level, 'paths=2000').VaR),
      ),
    );
  });

  test('can be cancelled', async () => {
    const work = evaluate(functionNamed('PORTFOLIO.VAR'), [
      AGENCY_MATRIX,
      ratings,
      [BOND],
      0.2,
      0.99,
      'paths=10000000',
    ]);
    await expect(runResponsively(work, () => true)).resolves.toBeUndefined();
  });
});

describe('reads', () => {
  const full = matrixOf(0.3, 0.1, 0.2);
  const expected = risk(RATINGS, VALUES, full, 0.99);
  const states = AGENCY_MATRIX[0].slice(1);
  const labelled = (labels, rows) => [[null, ...labels], ...rows.map((row, i) => [labels[i], ...row])];
  const triangle = (keeps, blank) => full.map((row, i) => row.map((cell, j) => (keeps(i, j) ? cell : blank)));

  test.each([
    ['ratings under a header', [['Rating', ...RATINGS], VALUES, full]],
    ['ratings as row numbers, in a row', [[[4, 6, 7]], VALUES, full]],
    [
      'values by their header, in any order',
      [RATINGS, [states, ...VALUES].map((row) => row.toReversed()), full],
    ],
    [
      'values with names and a header',
      [RATINGS, [['Bond', ...states], ...VALUES.map((row, i) => [`No. ${i}`, ...row])], full],
    ],
    [
      "a matrix by the positions' names, in another order",
      [
        RATINGS,
        VALUES.map((row, i) => ['XYZ'[i], ...row]),
        labelled(['Z', 'X', 'Y'], matrixOf(0.1, 0.2, 0.3)),
      ],
    ],
    ['a labelled matrix', [RATINGS, VALUES, labelled(['X', 'Y', 'Z'], full)]],
    [
      'a numbered lower triangle',
      [
        RATINGS,
        VALUES,
        labelled(
          [1, 2, 3],
          triangle((i, j) => i >= j, null),
        ),
      ],
    ],
    ['an upper triangle whose blanks came as zeros', [RATINGS, VALUES, triangle((i, j) => i <= j, 0)]],
  ])('%s', (_, args) => expect(risk(...args, 0.99)).toEqual(expected));

  test("one position's values down a column", () =>
    expect(
      risk(
        'BBB',
        states.map((state, i) => [state, BOND[i]]),
        0,
        0.99,
      ),
    ).toEqual(risk('BBB', [BOND], 0, 0.99)));
});

test.each([
  [
    [RATINGS, VALUES, matrixOf(0.9, 0.9, -0.5), 0.99],
    /^correlation: is not positive semidefinite: .*position \d contradict/,
  ],
  [[RATINGS, VALUES, matrixOf(1, 1, 0.5), 0.99], /^correlation: is not positive semidefinite/],
  [[RATINGS, VALUES, -0.6, 0.99], /^correlation: .*3 positions cannot all have a correlation below -0.5/],
  [
    [
      RATINGS,
      VALUES,
      [
        [1, 0.2, 0.1],
        [0.3, 1, 0.1],
        [0.1, 0.1, 1],
      ],
      0.99,
    ],
    /not symmetric: positions 1 and 2/,
  ],
  [
    [
      RATINGS,
      VALUES,
      [
        [0.5, 0.2],
        [0.2, 1],
      ],
      0.99,
    ],
    /^correlation: must have 1 on its diagonal/,
  ],
  [
    [
      RATINGS,
      VALUES,
      [
        [1, 0.2],
        [0.2, 1],
      ],
      0.99,
    ],
    /^correlation: has 2 rows for 3 positions/,
  ],
  [[['BBBB', 'B', 'CCC'], VALUES, 0.3, 0.99], /^ratings: "BBBB" is not in the matrix/],
  [[['BBBB', 'B'], [BOND], 0.3, 0.99], /^ratings: "BBBB" is not in the matrix/],
  [[RATINGS, VALUES.slice(1), 0.3, 0.99], /^values: has 2 rows for 3 ratings/],
  [
    [RATINGS, VALUES.map((row) => row.slice(1)), 0.3, 0.99],
    /^values: has 7 values per position, but matrix has 8/,
  ],
  [[RATINGS, VALUES, 0.3, 0.999, 'method=simulation; paths=1000'], /^confidence: .*at least 5,000/],
  [[new Array(8).fill('BBB'), [BOND], 0.3, 0.99, 'method=exact'], /^options: method=exact takes up to/],
])('refuses bad input %#', (args, message) =>
  expect(errorOf('PORTFOLIO.VAR', AGENCY_MATRIX, ...args)).toMatch(message),
);
