import { sourceFromCells } from '../../../src/read/files/source';
import { curvesIn, imported, questionOf, importQuotes } from './support';

const curve = (header, first, second) => `Term;${header} / 1;${first} / 5;${second}`;

test.each([
  [curve('Spread', '61bp', '0.75%'), [0.0061, 0.0075], 'bp', 'cells'],
  [curve('Spread', '0,61 %', '0,75 %'), [0.0061, 0.0075], 'percent', 'cells'],
  [curve('Spread (bp)', 2.84, 3.5), [0.000284, 0.00035], 'bp', 'header'],
  [curve('Spread %', 0.348, 0.5), [0.00348, 0.005], 'percent', 'header'],
  [`All spreads in bp / ${curve('Spread', 2.84, 3.5)}`, [0.000284, 0.00035], 'bp', 'header'],
  [curve('Spread', 9, 11), [0.0009, 0.0011], 'bp', 'size'],
  [curve('Spread', 0.012, 0.099), [0.012, 0.099], 'decimal', 'size'],
  [curve('Spread', '0.5%', 75), [0.005, 0.0075], 'bp', 'size'],
])('%s', (text, quotes, unit, unitFrom) => {
  expect(imported(text)).toMatchObject({ unit, unitFrom, sets: [{ quotes }] });
});

test.each([
  curve('Spread', 0.348, 0.5),
  curve('Spread', 2.84, 3.5),
  curve('Spread', 9, 10.9),
  curve('Spread', 0.05, 0.1),
  curve('Spread (bp)', 0.0061, 0.0075),
  curve('Spread (%)', 0.0061, 0.0075),
  curve('Upfront', 12, 25),
  `Recovery in % / ${curve('Spread', 2.84, 3.5)}`,
])('%s is asked about', (text) => expect(questionOf(text).key).toBe('unit'));

test('the choice applies to bare numbers only, and the result says what was chosen and why', () => {
  expect(imported(curve('Spread', 0.5, '75bp'), { unit: 'percent' }).sets[0].quotes).toEqual([0.005, 0.0075]);
  expect(imported(curve('Spread', 9, 13)).understood).toContain(
    'The quotes are read as basis points, since their median is 11.',
  );
});

test('a mark that could group thousands goes by the other numbers, or is asked about', () => {
  expect(curvesIn(curve('CDS', '146,995', '150,5'))['']).toEqual({ 1: 146.995, 5: 150.5 });
  expect(curvesIn(curve('CDS', '1,250', '950.5'))['']).toEqual({ 1: 1250, 5: 950.5 });
  expect(curvesIn(curve('CDS', '1.250', '950,5'))['']).toEqual({ 1: 1250, 5: 950.5 });
  expect(curvesIn(curve('CDS', '146.995', '150'))['']).toEqual({ 1: 146.995, 5: 150 });
  expect(questionOf(curve('CDS', '146,995', '150')).key).toBe('decimalMark');
  expect(curvesIn(curve('CDS', '146,995', '150'), { decimalMark: 'comma' })['']).toEqual({
    1: 146.995,
    5: 150,
  });
});

describe('a selection', () => {
  const select = (quote, format) =>
    importQuotes(
      sourceFromCells({
        address: "'Bob''s!'!$C$7:$D$9",
        values: [
          ['Maturity', 'Spread (bp)'],
          [48202, quote],
          [48568, 'x'],
        ],
        formats: [
          ['General', 'General'],
          ['dd/mm/yyyy', format],
          ['dd/mm/yyyy', 'General'],
        ],
      }),
    ).sets[0];

  test.each([
    [0.0061, '0.00%'],
    [61, '0" bp"'],
    [0.61, '0.00\\%'],
    [61, '[Red]#,##0.0_%'],
  ])('%s formatted as %s', (quote, format) =>
    expect(select(quote, format).quotes[0]).toBeCloseTo(0.0061, 17),
  );

  test('has dates, and addresses of its own', () => {
    expect(select(61, 'General')).toMatchObject({
      terms: [{ date: 48202 }],
      problem: '"x" in D9 is not a number.',
    });
  });
});
