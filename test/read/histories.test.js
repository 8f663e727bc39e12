// Share prices, matrices and rating histories as people keep them.
import { EQUITY } from '../../src/read/schemas/equitySeries';
import { MATRIX } from '../../src/read/schemas/transitionMatrix';
import { cellsOf, columnsOf, errorOf, expectClose, recordOf } from '../support/worksheet';
import { questionIn, tableIn } from './support';

describe('share prices', () => {
  const PRICES = [21, 24, 22, 27, 25, 30];
  const MONTHS = [6, 5, 4, 3, 2, 1];
  const kmv = (table, options) => recordOf('FIRM.KMV', table, 60, 40, 1, 0.03, null, options);
  const OLDEST_FIRST = kmv(PRICES.toReversed(), 'periods=12');

  test.each([
    ['packed', (month) => 20250028 + 100 * month],
    ['a month’s number', (month) => `2025-0${month}`],
    ['a packed month', (month) => 202500 + month],
    ['a month’s name', (month) => `${'Jan Feb Mar Apr May Jun'.split(' ')[month - 1]} 2025`],
    ['with a weekday', (month) => `Mon, 28/0${month}/2025`],
  ])('newest first, dated %s', (_, dateOf) =>
    expectClose(
      kmv([['Date', 'Close'], ...MONTHS.map((month, i) => [dateOf(month), PRICES[i]])]),
      OLDEST_FIRST,
      { rel: 1e-9 },
    ),
  );

  test('dates that cannot be read are not ignored', () =>
    expect(
      errorOf(
        'FIRM.KMV',
        [['Date', 'Close'], ...PRICES.map((price, i) => [`week ${9 - i}`, price])],
        60,
        40,
        1,
        0.03,
      ),
    ).toMatch(/"week 9" under "Date" is not a date/));

  const text = (header, row) =>
    [header, ...MONTHS.map((month, i) => `2025-0${month}-28,${row(PRICES[i])}`)].join('\n');

  test.each([
    ['Date,Book value,Market value', (price) => `9,${price}`],
    ['Date,Book value of equity,Market cap ($m)', (price) => `9,"$${price}.00"`],
    ['Date,Open,High,Low,Close,Volume', (price) => `1,99,1,${price},5000`],
    ['Exported,2026-12-21\nAcme Corp,\nDate,Price', (price) => price],
  ])('%j', (header, row) => expect(tableIn(EQUITY, text(header, row)).values).toEqual(PRICES.toReversed()));

  test('two prices are a question', () => {
    const both = text('Date,Close,Adj Close', (price) => `50,${price}`);
    expect(questionIn(EQUITY, both)).toMatchObject({ key: 'column', cell: 'B2' });
    expect(tableIn(EQUITY, both, { column: 'Adj Close' })).toMatchObject({
      values: PRICES.toReversed(),
      sources: ['C7', 'C6', 'C5', 'C4', 'C3', 'C2'],
    });
  });

  test.each([
    ['Firm,Market cap\nAlder,50\nBirch,60\nCedar,70', /not a history/],
    ['Date,Book value\n2025-01-31,5\n2025-02-28,6\n2025-03-31,7', /Book value/],
  ])('%j is no history of one firm’s equity', (table, message) => {
    const rows = table.split('\n').map((line) => line.split(','));
    expect(errorOf('FIRM.KMV', rows, 60, 40, 1, 0.03)).toMatch(message);
  });

  test('two-digit years that may come first are a question', () => {
    const days = 'Date,Close\n26-03-02,50\n26-03-30,52\n26-04-01,54';
    expect(questionIn(EQUITY, days).answers.map(({ value }) => value)).toEqual(['day-first', 'year-first']);
    expect(tableIn(EQUITY, days, { dateOrder: 'year-first' }).dates).toEqual([46083, 46111, 46113]);
  });
});

describe('a matrix', () => {
  const NOTCHED = [
    ['From/to', 'BBB+', 'BBB', 'BBB-', 'D'],
    ['BBB+', 0.9, 0.07, 0.029, 0.001],
    ['BBB', 0.05, 0.88, 0.067, 0.003],
    ['BBB-', 0.01, 0.08, 0.9, 0.01],
  ];
  const chanceOf = (matrix, term, options) =>
    columnsOf('RATING.DEFAULTPROB', matrix, term, options)['Default probability'][0];

  test.each([
    ['BBB *+', 0.003],
    ['BBB /*-', 0.003],
    ['BBB- *-', 0.01],
    ['BBB+*', 0.001],
    ['BBB (neg)', 0.003],
    ['BBB-/Watch Neg', 0.01],
    ['BBBu', 0.003],
  ])('has the rating %s', (rating, chance) =>
    expectClose(chanceOf(NOTCHED, 1, `rating=${rating}`), chance, { abs: 1e-15 }),
  );

  test('may have its labels at the right', () =>
    expect(
      cellsOf(
        'RATING.MATRIX',
        NOTCHED.map(([label, ...row]) => [...row, label]),
        1,
      ),
    ).toEqual(cellsOf('RATING.MATRIX', NOTCHED, 1)));

  test('shows its unit by its sums, and takes unit=percent all the same', () =>
    expectClose(chanceOf(NOTCHED, 1, 'rating=BBB; unit=percent'), 0.003, { abs: 1e-15 }));

  const LOANS = [
    ['From/to', 'Current', 'Default', 'Prepaid'],
    ['Current', 0.8, 0.05, 0.15],
  ];

  test('may end in loans repaid, and keeps its order', () => {
    expectClose(chanceOf(LOANS, 2, 'rating=Current'), 0.09, { abs: 1e-15 });
    expectClose(
      cellsOf('RATING.MATRIX', LOANS, 2),
      [LOANS[0], ['Current', 0.64, 0.09, 0.27], ['Default', 0, 1, 0], ['Prepaid', 0, 0, 1]],
      { abs: 1e-15 },
    );
    expect(
      errorOf(
        'RATING.MATRIX',
        [
          ['', 'Current', 'Paid off'],
          ['Current', 0.9, 0.1],
        ],
        2,
      ),
    ).toMatch(/no default column/);
  });

  const titled = (title) => [
    [title, '', ''],
    ['From/to', 'A', 'D'],
    ['A', 0.99, 0.01],
  ];

  test('covers the time that its title says, once that is confirmed', () => {
    expect(errorOf('RATING.MATRIX', titled('Monthly migrations'), 1)).toMatch(
      /matrix_period=1M.*matrix_period=1Y/,
    );
    expectClose(chanceOf(titled('Monthly migrations'), 1, 'rating=A; matrix_period=1M'), 1 - 0.99 ** 12, {
      rel: 1e-13,
    });
    expectClose(chanceOf(titled('Monthly migrations'), 1, 'rating=A; matrix_period=1Y'), 0.01, {
      rel: 1e-13,
    });
    expectClose(chanceOf(titled('20-year average one-year rates, 1981-2020'), 1, 'rating=A'), 0.01, {
      rel: 1e-13,
    });
  });

  test('covers at least a day', () =>
    expect(errorOf('RATING.MATRIX', titled(''), 1, 'matrix_period=1e-12')).toMatch(/at least a day/));

  test('puts the same doubts to the pane', () => {
    const text = 'Three-year rates,,\nFrom/to,A,D\nA,72.9,27.1';
    expect(questionIn(MATRIX, text).key).toBe('matrixPeriod');
    expectClose(tableIn(MATRIX, text, { matrixPeriod: '3Y' }).rows, [[0.9, 0.1]], { abs: 1e-14 });
    expect(questionIn(MATRIX, ',A,D\nA,90,6').key).toBe('sums');
    expect(tableIn(MATRIX, ',A,D\nA,90,6', { sums: 'rescale' }).rows).toEqual([[0.9375, 0.0625]]);
  });

  test('is picked from several on a sheet, with its withdrawals as published', () => {
    const text =
      'Banks\n,A,B,D,NR\nA,80,10,5,5\nB,10,70,20,0\n\nInsurers\n,A,B,D,NR\nA,70,10,10,10\nB,0,50,50,0';
    expect(tableIn(MATRIX, text)).toMatchObject({
      withdrawn: [0.05, 0],
      notices: [expect.stringMatching(/2 matrices/)],
    });
    expect(tableIn(MATRIX, text, { table: '2' }).rows).toEqual([
      [0.7, 0.1, 0.1],
      [0, 0.5, 0.5],
    ]);
  });
});

test('a history’s names match in any case, and its watch marks are no moves', () =>
  expect(
    cellsOf(
      'RATING.ESTIMATE',
      [
        ['Issuer name', 'Rating date', 'LT rating'],
        ['Alder', 20201231, 'BBB *-'],
        ['ALDER ', 20210802, 'BBB'],
        ['alder', 20221231, 'BB'],
      ],
      null,
      null,
      'show=counts',
    ),
  ).toEqual([
    ['From/to', 'BBB', 'BB', 'D'],
    ['BBB', 1, 1, 0],
    ['BB', 0, 0, 0],
  ]));
