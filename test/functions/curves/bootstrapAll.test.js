import { byColumn, cellsOf, columnsOf, errorOf, expectClose, recordOf } from '../../support/worksheet';

const all = (table, ...rest) => ['HAZARD.BOOTSTRAPALL', table, 0.05, ...rest];
const HEADER = ['Ticker', '3Y', '5Y', 'Recovery'];

test('each name has the rows of its own bootstrap, dated or not', () => {
  for (const tradeDate of [null, '2025-10-15']) {
    const [header, ...rows] = cellsOf('HAZARD.BOOTSTRAP', [3, 5], [14, 24], 0.05, 0.25, tradeDate, 'bp');
    expect(cellsOf(...all([HEADER, ['=1+1', 14, 24, 0.25]], 0.4, tradeDate, 'bp'))).toEqual([
      ['Name', ...header, 'Recovery', 'Status'],
      ...rows.map((row) => ['=1+1', ...row, 0.25, 'OK']),
    ]);
  }
});

test.each([null, '', 0, '#N/A N/A'])('%j is a blank, and Status says what was done', (blank) => {
  const result = columnsOf(...all([HEADER, ['A', blank, 0.01, 0.3], ['B', 0.01, 0.01, blank]], 0.4));
  expect([result.Term, result.Recovery]).toEqual([
    [5, 3, 5],
    [0.3, 0.4, 0.4],
  ]);
  expect(result.Status.slice(0, 2)).toEqual([
    expect.stringMatching('Skipped 3Y'),
    expect.stringMatching('argument recovery'),
  ]);
});

test.each([
  [['Bad', 0.08, 0.01, 0.4], /5Y spread of 100 bp needs a negative hazard rate/],
  [['Bad', 'wide', 0.01, 0.4], /^3Y: "wide" is not a number/],
  [['Bad', 0.01, 0.01, 40], /^Recovery: 40 has no unit/],
  [['Bad', 0.01, 0.01, 0], /^Recovery: is blank or 0/],
  [['Bad', 0, null, 0.4], /all blank/],
])('a failing name has one row and stops no other %#', (row, message) => {
  const result = cellsOf(...all([HEADER, row, ['Good', 0.01, 0.02, 0.4]]));
  expect(byColumn(result)).toMatchObject({
    Name: ['Bad', 'Good', 'Good'],
    Status: [expect.stringMatching(message), 'OK', 'OK'],
  });
  expect(errorOf('CDS.INDEX', 5, 0.01, result, 0.05, 0.4)).toMatch('"Bad" failed to bootstrap');
});

test.each([
  [
    ['Name (bp)', 3, 5],
    ['A', 14, 24],
  ],
  [
    ['Sector', 'Name', 'Spread3y (bp)', '5 yr'],
    ['Media', 'A', 14, 24],
  ],
  [
    [null, '5Y (%)', '3Y (bp)'],
    ['A', '0.24%', 14],
  ],
])('the header %j gives terms and units', (header, row) =>
  expectClose(
    columnsOf(...all([header, row], 0.4)),
    { Name: ['A', 'A'], 'Par spread': [0.0014, 0.0024] },
    { rel: 1e-13 },
  ),
);

test.each([
  [[['A', 0.01, 0.02]], /^table: needs a header row/],
  [
    [
      ['A', 0.01, 0.02],
      ['B', 0.01, 0.02],
    ],
    /^table: needs a header row/,
  ],
  [
    [
      ['Name', '3Y', '5YY'],
      ['A', 0.01, 0.02],
    ],
    /^table: column 3 holds numbers under "5YY"/,
  ],
  [
    [
      ['Name', '1Y', '12M'],
      ['A', 0.01, 0.02],
    ],
    /repeated/,
  ],
  [[['Name', '5Y'], ...Array(20_001).fill(['A', 0.01])], /the limit is 20,000/],
  [
    [['Name', 1, 2, 3, 4, 5, 6, 7], ...Array(20_000).fill(['A', ...Array(7).fill(0.01)])],
    /the limit is 1,000,000/,
  ],
])('refusal %#', (table, message) => expect(errorOf(...all(table, 0.4))).toMatch(message));

test('an index of identical names is that name', () => {
  const hazards = cellsOf(
    ...all([HEADER, ['A', 0.01, 0.02, 0.4], ['B', 0.01, 0.02, 0.4]], null, '2025-10-15'),
  );
  const index = recordOf('CDS.INDEX', '5Y', 0.02, hazards, 0.05, [0.4, 0.4], '2025-10-15');
  expectClose(index, { 'Intrinsic spread': 0.02, Upfront: 0, Names: 2 }, { abs: 1e-15 });
});
