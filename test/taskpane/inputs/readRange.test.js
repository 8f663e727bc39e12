import fc from 'fast-check';
import { sourceFromCells, sourceFromText } from '../../../src/read/files/source';
import { discountInputs, TERM_COLUMN } from '../../../src/taskpane/inputs/common';
import { column, range } from '../../../src/taskpane/inputs/input';
import { draftFrom } from '../../../src/taskpane/inputs/rangeCells';
import { readRange } from '../../../src/taskpane/inputs/readRange';
import { selectionOf } from '../support/cells';

const BONDS = range('Bonds', [], {
  columns: [TERM_COLUMN, column('Coupon', 'rate', /coupon/i), column('Price', 'price', /price/i)],
});
const RATES = discountInputs('5%').rates;
const MATRIX = range('Matrix', []);

const cellsOf = (source) => draftFrom(source, 'a test').cells;
const read = (input, text, columns) => readRange(input, { cells: cellsOf(sourceFromText(text)), columns });
const valuesOf = ({ header, rows }) => [header, ...rows.map((row) => row.map(({ value }) => value))];

test.each([
  ['Term,Coupon,Price\n1,5%,99\n2,6%,98'],
  ['1\t0.05\t99\n2\t0.06\t98'],
  ['Exported,2026-12-21\nTerm,Coupon,Price\n1,5%,99\n2,6%,98'],
  ['Our bonds\n\nISIN;Price;Coupon (%);Years\nXS one;99,0;5,0;1\nXS two;98;6;2\nSource: desk'],
  ['Bond,Fixed,Clean\nterm,coupon (%),price\n1,5,99\n2,6,98'],
])('finds the columns and units of %j', (text) => {
  expect(valuesOf(read(BONDS, text))).toEqual([
    ['Term', 'Coupon', 'Price'],
    [1, 0.05, 99],
    [2, 0.06, 98],
  ]);
});

test('says which rows it left out', () => {
  expect(read(BONDS, 'Our bonds\n1,5%,99').notice).toBe('Left out 1 row outside the table: "Our bonds".');
});

test('asks for the unit of bare numbers that could be percentages', () => {
  expect(read(BONDS, '1,0.5,99').question).toBe('Choose the unit of "Coupon".');
  expect(valuesOf(read(BONDS, '1,0.5,99', { Coupon: { unit: 'percent' } }))[1]).toEqual([1, 0.005, 99]);
});

test("a cell's percent format outranks its header, and a price in percent is not shrunk", () => {
  const selection = selectionOf(
    [
      ['Term', 'Coupon (%)', 'Price'],
      [1, 0.05, 1.0602],
    ],
    'S!A1:C2',
    (_, i) => (i > 0 ? '0.00%' : ''),
  );
  expect(valuesOf(readRange(BONDS, { cells: cellsOf(sourceFromCells(selection)) }))[1]).toEqual([
    1,
    0.05,
    '106.02%',
  ]);
});

test('a discount curve lying in two rows stands up, with its months', () => {
  expect(valuesOf(read(RATES, 'Term (months),6,12,24\nDF,0.98,0.96,0.92'))).toEqual([
    ['Term (months)', 'Discount factor'],
    [6, 0.98],
    [12, 0.96],
    [24, 0.92],
  ]);
});

test('a discount curve without headers is not guessed at', () => {
  expect(read(RATES, '1,0.95\n2,0.9').question).toBe('Say what the values are.');
});

test('too few columns are named', () => {
  expect(read(BONDS, '1,99\n2,98').question).toBe('This needs 3 columns of figures: Term, Coupon, Price.');
});

test('a matrix loses its title, empty column and caption, and keeps its labels', () => {
  expect(valuesOf(read(MATRIX, 'Transitions,,,\n,From/to,A,D\n,One-year,,\n,A,99%,1%'))).toEqual([
    ['From/to', 'A', 'D'],
    ['A', 0.99, 0.01],
  ]);
});

test('any cells give a rectangle or a question', () => {
  const cell = fc.constantFrom(
    null,
    0,
    1,
    -2,
    1e300,
    45000,
    true,
    'Term',
    'Price',
    '5Y',
    '5%',
    '1,250',
    '#N/A',
    '2026-01-02',
    '=1+1',
  );
  const grid = fc
    .integer({ min: 1, max: 5 })
    .chain((width) =>
      fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 5 }),
    );
  fc.assert(
    fc.property(fc.constantFrom(BONDS, RATES, MATRIX), grid, (input, cells) => {
      fc.pre(cells.flat().some((each) => each !== null));
      const { question, header, rows } = readRange(input, {
        cells: cellsOf(sourceFromCells(selectionOf(cells))),
      });
      if (question) return;
      expect(rows.length).toBeGreaterThan(0);
      for (const row of rows)
        expect(row.map(({ value }) => value !== undefined && !Number.isNaN(value))).toEqual(
          (header ?? rows[0]).map(() => true),
        );
    }),
    { numRuns: 1000 },
  );
});

test('of two matrices under one another, either can be read', () => {
  const cells = cellsOf(sourceFromText('From,A,D,NR\nA,90,5,5\n\nWithout NR\nFrom,A,D\nA,95,5'));
  expect(readRange(MATRIX, { cells })).toMatchObject({ tableCount: 2, header: ['From', 'A', 'D', 'NR'] });
  expect(valuesOf(readRange(MATRIX, { cells, table: 1 }))).toEqual([
    ['From', 'A', 'D'],
    ['A', 95, 5],
  ]);
});

test('every sheet of a workbook that has cells is on offer', () => {
  const sheets = Object.entries({ Empty: [], Cover: [['Rates']], Data: [[1, 2]] }).map(([name, values]) => ({
    name,
    values,
  }));
  const { cells, book } = draftFrom({ sheets, notices: [] }, 'rates.xlsx');
  expect(cells).toEqual([['Rates']]);
  expect(book.sheets.map(({ name }) => name)).toEqual(['Cover', 'Data']);
});

test('a firm per row is not taken for a history', () => {
  const history = range('History', [], {
    columns: [column('Date', 'date', /date/i, true), column('Equity', 'amount', /cap/i)],
  });
  expect(read(history, 'Ticker,Cap\nALD,30\nBIR,41\nCED,35').question).toMatch(
    /"ALD" and "BIR" are not a history/,
  );
  expect(read(history, 'Month,Cap\nJan,30\nFeb,41\nMar,35').question).toBeUndefined();
  expect(read(history, 'Ticker,Cap\nALD,30\nALD,41\nALD,35').question).toBeUndefined();
});
