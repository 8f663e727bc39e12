// Ranges that could be read as something other than what their owner sees.
import { transposed } from '../../src/read/grid';
import { AGENCY_MATRIX } from '../../src/functions/ratings/parameters';
import { columnsOf, errorOf, expectClose, recordOf, valueOf } from '../support/worksheet';

describe('a blank that arrives as a last 0', () => {
  test.each([
    ['BOND.ANNUALTABLE', 'forwards', (list) => [list, 0.005, 0.05, 0.6]],
    ['CDS.ANNUALTABLE', 'forwards', (list) => [list, 0.005, 0.05, 0.6]],
    ['CDS.INDEX', 'hazards', (list) => [5, 0.01, list, 0.04, 0.4]],
    ['CDS.TRANCHE', 'hazards', (list) => [5, 0, 0.1, list, 0.3, 0.04, 0.4]],
  ])('adds no year or name to %s', (name, argument, args) =>
    expect(errorOf(name, ...args([0.02, 0.03, 0]))).toMatch(
      new RegExp(`^${argument}: ends in exactly 0.*"0%"`),
    ),
  );

  test('is told from a zero written as text, and from a list of zeros', () => {
    const price = (forwards) => valueOf('BOND.ANNUALTABLE', forwards, 0, 0, 0, null, 'field=Price');
    expectClose([price([0.25, '0%']), price([0, 0])], [80, 100], { rel: 1e-14 });
  });

  test('is let into a basket, where it changes no rank', () => {
    const first = (hazards) => columnsOf('CDS.BASKET', 5, hazards, 0.3, 0.04, 0.4)['Par spread'][0];
    expectClose(first([0.02, 0.03, 0]), first([0.02, 0.03]), { rel: 1e-9 });
  });
});

test('a process takes no percent sign from its header', () => {
  const args = (...cells) => ['INTENSITY.CIR', 5, ['Intensity (%)', ...cells], 0.05, 0.4];
  expect(errorOf(...args(2, 0.3, 3, 10))).toMatch(/^intensity: .*no unit from a header/);
  expect(recordOf(...args('2%', 0.3, '3%', '10%'))).toEqual(recordOf(...args(0.02, 0.3, 0.03, 0.1)));
});

test('a matrix that runs from columns to rows is told so', () =>
  expect(errorOf('RATING.MATRIX', transposed(AGENCY_MATRIX), 1)).toMatch(
    /^matrix: has a row "D" but no such column.*rows are the starting ratings/,
  ));

describe('a header whose brackets change its meaning', () => {
  const table = (header, ...values) => [['Term', header], ...values.map((value, i) => [i + 1, value])];

  test.each(['PD (marginal)', 'Default probability (conditional)', 'Survival [per year]'])(
    '%s is no cumulative curve',
    (header) =>
      expect(errorOf('HAZARD.SURVIVAL', 2, table(header, 0.5, 0.5))).toMatch(/^hazard: .*must be cumulative/),
  );

  test.each([
    ['Zero rate (annual)', 1.05 ** -2],
    ['Spot rate (semi-annual)', 1.025 ** -4],
    ['Zero rate, compounded quarterly', 1.0125 ** -8],
    ['Effective zero rate', 1.05 ** -2],
    ['Zero rate (simple)', 1 / 1.1],
    ['Forward rate (simple)', 1.05 ** -2],
  ])('%s is not continuous', (header, factor) =>
    expectClose(valueOf('RATES.DISCOUNT', 2, table(header, 0.05, 0.05)), factor, { rel: 1e-14 }),
  );

  test('is told from one that agrees', () => {
    expectClose(valueOf('HAZARD.SURVIVAL', 2, table('PD (cumulative)', 0.1, 0.2)), 0.8, { rel: 1e-14 });
    const rates = table('Zero rate (annual, continuous)', 0.05, 0.05);
    expectClose(valueOf('RATES.DISCOUNT', 2, rates), Math.exp(-0.1), { rel: 1e-14 });
  });
});

describe('CDS.COMPARE', () => {
  test.each([0, null])('counts no pair of blanks that arrive as %s', (blank) =>
    expect(recordOf('CDS.COMPARE', [110, blank, 120, blank], [100, blank, 90, blank])).toMatchObject({
      Count: 2,
      Mean: 20,
    }),
  );

  test('refuses decimals against basis points', () =>
    expect(errorOf('CDS.COMPARE', [0.011, 0.012], ['Market (bp)', 100, 90])).toMatch(/^market: .*units/));
});

describe('a correlation matrix in another order than the positions', () => {
  const values = [100, 200, 400].map((face, i) => [['Ash', 'Birch', 'Cedar'][i], face, 0]);
  const deviation = (labels) => [
    'PORTFOLIO.VAR',
    [
      ['', 'A', 'D'],
      ['A', 0.5, 0.5],
    ],
    ['A', 'A', 'A'],
    values,
    [
      ['', ...labels],
      ...[
        [1, 1, 0],
        [1, 1, 0],
        [0, 0, 1],
      ].map((row, i) => [labels[i], ...row]),
    ],
    0.9,
    'field=Standard deviation',
  ];

  test('is matched by name in any case', () =>
    expectClose(valueOf(...deviation(['CEDAR', 'birch', 'Ash'])), Math.hypot(600, 100) / 2, { rel: 1e-12 }));

  test('is refused if a name is mistyped', () =>
    expect(errorOf(...deviation(['Ceder', 'Birch', 'Ash']))).toMatch(
      /^correlation: has "Ash" in another row/,
    ));
});
