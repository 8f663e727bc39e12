// Ranges that could be read as something other than what their owner sees.
import { transposed } from '../../src/cells/grid';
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
