import fc from 'fast-check';
import { AGENCY_MATRIX } from '../../../src/functions/ratings/parameters';
import { casesOf, publishedExample } from '../../support/cases';
import { cellsOf, columnsOf, errorOf, expectClose, valueOf } from '../../support/worksheet';
import { readStateTable } from '../../../src/read/schemas/stateTable';
import { plainContext } from '../../../src/read/context';
import { plainNumber } from '../../../src/read/values/numbers';

const sum = (values) => values.reduce((total, value) => total + value);

test.each(casesOf('rating_chain'))('gives every figure of %s', (_, { inputs, expected, tolerance }) => {
  const { matrix, years } = inputs;
  const { totals } = readStateTable(matrix, plainNumber, plainContext('matrix'));
  const actual = {
    normalised: cellsOf('RATING.MATRIX', matrix, 1),
    two_period: cellsOf('RATING.MATRIX', matrix, 2),
    cumulative_pd: cellsOf('RATING.DEFAULTPROB', matrix, years)
      .slice(1)
      .map((row) => row.slice(1)),
    expected_periods_to_default: columnsOf('RATING.LIFETIME', matrix).Mean,
    row_sums: totals,
  };
  expectClose(actual, { ...expected, row_sums: expected.row_sums.slice(0, totals.length) }, tolerance);
});

test('the monthly matrix has none of the plain root’s negative probabilities', () => {
  const { inputs, published } = publishedExample('monthly-root-has-negative-entries');
  const monthly = cellsOf('RATING.MATRIX', inputs.transitionPercent, '1M');
  expect(published.firstThreeRows[2][6]).toBeLessThan(0);
  expect(Math.min(...monthly.flat())).toBe(0);
  expectClose(monthly.slice(0, 3), published.firstThreeRows, { abs: 5e-5 });
  expect(valueOf('RATING.GENERATOR', inputs.transitionPercent, 'field=Repair error')).toBeGreaterThan(3e-4);
});

test('any horizon of any matrix is a matrix of probabilities', () => {
  const row = fc.array(fc.nat(20), { minLength: 5, maxLength: 5 });
  const counts = fc.array(row, { minLength: 4, maxLength: 4 });
  const repair = fc.constantFrom('diagonal', 'weighted', 'jlt');
  const property = fc.property(counts, fc.nat(1200), repair, (rows, months, chosen) => {
    const matrix = [['A', 'B', 'C', 'E', 'Default'], ...rows.map((each, i) => each.with(i, 81))];
    const [, ...result] = cellsOf('RATING.MATRIX', matrix, months / 12, `sums=rescale; repair=${chosen}`);
    for (const [, ...entries] of result) {
      expect(entries.every((entry) => entry >= 0 && entry <= 1)).toBe(true);
      expectClose(sum(entries), 1, { abs: 1e-14 });
    }
  });
  fc.assert(property);
});

test('a result is a valid matrix argument', () => {
  const twoYears = cellsOf('RATING.MATRIX', AGENCY_MATRIX, 2);
  expectClose(cellsOf('RATING.MATRIX', twoYears, 3), cellsOf('RATING.MATRIX', AGENCY_MATRIX, 6), {
    rel: 1e-12,
  });
});

describe('a rating’s default curve', () => {
  test('feeds CDS.PARSPREAD', () => {
    // With 2% defaulting each year, annual end-of-period legs give (1 − R)·p/(1 − p) at any rate.
    const curve = cellsOf('RATING.DEFAULTPROB', [[0.98, 0.02]], [1, 2, 3, 4, 5], 'rating=1');
    expectClose(valueOf('CDS.PARSPREAD', 5, curve, 0.05, 0.4, null, 'annual table'), (0.6 * 0.02) / 0.98, {
      rel: 1e-12,
    });
  });

  test.each(AGENCY_MATRIX.slice(1).map(([label]) => label))('never falls between quarters: %s', (rating) => {
    const quarters = Array.from({ length: 21 }, (_, i) => i / 4);
    const curve = cellsOf('RATING.DEFAULTPROB', AGENCY_MATRIX, quarters, `rating=${rating}`);
    expect(valueOf('CDS.PARSPREAD', 5, curve, 0.05, 0.4)).toBeGreaterThan(0);
    expectClose(curve[5][1], AGENCY_MATRIX.find(([label]) => label === rating)[8] / 100, { rel: 2e-4 });
  });

  test('is picked by field too, and an unknown rating is named', () => {
    expectClose(cellsOf('RATING.DEFAULTPROB', AGENCY_MATRIX, [1], 'field=BB'), [[0.0106]], { rel: 1e-12 });
    expect(errorOf('RATING.DEFAULTPROB', AGENCY_MATRIX, [1], 'rating=BB+')).toMatch(
      /"BB\+" is not in the matrix/,
    );
  });
});

describe('RATING.LIFETIME', () => {
  test.each([0.25, 1e-12])('one rating that defaults with probability %d has a geometric lifetime', (p) => {
    const expected = { Mean: [1 / p], 'Standard deviation': [Math.sqrt(1 - p) / p] };
    expectClose(columnsOf('RATING.LIFETIME', [[1 - p, p]]), expected, { rel: 1e-9 });
  });

  test('names a rating that can never default', () => {
    const matrix = [
      ['', 'A', 'B', 'D'],
      ['A', 1, 0, 0],
      ['B', 0.1, 0.8, 0.1],
    ];
    expect(errorOf('RATING.LIFETIME', matrix)).toMatch(/no path leads from A to default/);
  });
});
