// A book's sheet restates its inputs under our own headers; the functions on the original tables must agree with it.
import { dayOf } from '../../../src/engine/dates/day';
import { finish } from '../../../src/engine/work';
import { readTable } from '../../../src/read/readTable';
import { BOOK_QUOTES } from '../../../src/read/schemas/bookQuotes';
import { BOOK_RATES } from '../../../src/read/schemas/bookRates';
import { TRADES } from '../../../src/read/schemas/trades';
import { sourceOfGrid } from '../../../src/read/source';
import { cellAddress } from '../../../src/sheets/address';
import { bookModel } from '../../../src/sheets/models/book/bookModel';
import { runModel } from '../../../src/sheets/models/model';
import { ModelSheet } from '../../../src/sheets/models/modelSheet';
import { headlessSheet } from '../../support/headlessSheet';
import { outcomeOf } from '../../support/worksheet';

const [BEFORE, TODAY] = [dayOf(2025, 9, 19), dayOf(2025, 10, 15)];
const LIST = [
  ['Id', 'Name', 'Tier', 'Ccy', 'Side', 'Notional (MM)', 'Coupon', 'Maturity', 'Factor', 'Upfront paid'],
  ['A', 'Alder', 'Senior', 'USD', 'Buy', 10, '100bp', '2029-12-20', null, 15000],
  ['B', 'Birch', 'Senior', 'EUR', 'Sell', 5, '100bp', '2030-06-20', 0.96, -61000.5],
  ['C', 'Birch', 'Sub', 'EUR', 'Buy', 3, '100bp', '7Y', null, null],
  ['D', 'Cedar', null, 'USD', 'Sell', 40, '500bp', '2027-06-20', null, 0],
  ['E', 'Alder', 'Senior', 'USD', 'Buy', 8, '100bp', '2025-06-20', null, 0],
];
const WIDE = [
  ['Name', 'Tier', 'Currency', '1Y (bp)', '3Y (bp)', '5Y (bp)', 'Recovery'],
  ['Alder', 'SNRFOR', 'USD', 40, 80, 120, 0.4],
  ['Birch', 'SNRFOR', 'EUR', 25, null, 70, 0.4],
  ['Birch', 'SUBLT2', 'EUR', 60, 110, 150, 0.2],
  ['Cedar', null, 'USD', 900, 780, 700, 0.3],
];
const LONG = [
  ['Name', 'Tier', 'Tenor', 'Maturity', 'Par spread', 'Quoted spread', 'Upfront', 'Coupon', 'Recovery'],
  ['Alder', 'SNRFOR', '1Y', null, '40bp', null, null, null, 0.4],
  ['Alder', 'SNRFOR', '5Y', '2030-06-20', null, '120bp', null, '100bp', 0.4],
  ['Birch', 'SNRFOR', '5Y', null, null, null, '-0.5%', '100bp', 0.4],
  ['Birch', 'SUBLT2', '5Y', null, null, '150bp', null, '100bp', 0.2],
  ['Cedar', null, '3Y', null, null, null, '7%', '500bp', 0.3],
];
const SWAPS = [
  ['Tenor', 'SOFR', 'ESTR'],
  ['1Y', '3.6%', '1.87%'],
  ['2Y', '3.35%', null],
  ['10Y', '3.62%', '2.48%'],
];
const ZEROS = [
  ['Currency', 'Term', 'Zero rate (annual)'],
  ['USD', '1Y', '4%'],
  ['USD', '5Y', '4.5%'],
  ['EUR', '2Y', '-0.2%'],
  ['EUR', '5Y', '0%'],
];
const MIXED = [['Term', 'USD zero rate', 'ESTR'], ...SWAPS.slice(1)];

const changed = (grid, row, column, cell) => grid.with(row, grid[row].with(column, cell));
const read = (schema, grid, tradeDate) => readTable(schema, sourceOfGrid(grid), { tradeDate });
const marketOf = (date, quotes, rates) => ({
  date,
  curves: read(BOOK_QUOTES, quotes, date).curves,
  rates: typeof rates === 'number' ? rates : read(BOOK_RATES, rates, date).curves,
});

function sheetOf(list, quotes, rates, earlier) {
  const inputs = {
    trades: read(TRADES, list).trades,
    market: marketOf(TODAY, quotes, rates),
    before: earlier && marketOf(BEFORE, earlier, rates),
  };
  return finish(runModel(bookModel, inputs, new ModelSheet('Book')));
}

/** The cells under a heading, down to the first empty row. */
function under(plan, heading, valueOf = ({ value }) => value) {
  const rows = [];
  const report = plan.cells.filter(
    ({ column, value }) => column < plan.printedColumns && value !== undefined,
  );
  for (let row = report.find(({ value }) => value === heading).row + 1; ; row++) {
    const cells = report.filter((cell) => cell.row === row);
    if (cells.length === 0) return rows;
    rows.push(cells.map(valueOf));
  }
}

/** Without the Status, whose words may differ. */
const figures = (grid) =>
  grid.map((row) =>
    row.slice(0, -1).map((cell) => {
      if (typeof cell === 'number') return expect.closeTo(cell, 5);
      return typeof cell === 'string' ? cell : '#VALUE!';
    }),
  );
const written = (plan, heading) => under(plan, heading).map((row) => row.slice(0, -1));

test.each([
  ['a row per curve, on swaps', LIST, WIDE, SWAPS],
  ['quotes of several kinds, on zero rates', LIST, LONG, ZEROS],
  [
    'a flat rate for each currency',
    LIST,
    WIDE,
    [
      ['Currency', 'Zero rate'],
      ['USD', '4%'],
      ['EUR', '2%'],
    ],
  ],
  ['rates of two kinds', LIST, WIDE, MIXED],
  ['a flat rate', LIST.filter((row) => row[3] !== 'EUR'), WIDE, 0.03],
  ['a trade without a curve', changed(LIST, 2, 1, 'Dogwood'), WIDE, SWAPS],
  ['a curve that does not fit', LIST, changed(WIDE, 4, 5, 20), SWAPS],
  ['a quote that cannot be read', LIST, changed(WIDE, 4, 4, '7x0'), SWAPS],
  ['a curve without a recovery', LIST, changed(WIDE, 2, 6, null), SWAPS],
])('the sheet gives what the functions give: %s', (_, list, quotes, rates) => {
  const plan = sheetOf(list, quotes, rates, WIDE).plan();
  const oneDay = [list, quotes, rates, TODAY];
  expect(written(plan, 'Positions')).toEqual(figures(outcomeOf('CDS.BOOK', ...oneDay, 'unit=bp')));
  expect(written(plan, 'Totals by currency')).toEqual(
    figures(outcomeOf('CDS.BOOK', ...oneDay, 'by=currency')),
  );
  expect(written(plan, 'CS01 by curve and tenor')).toEqual(figures(outcomeOf('CDS.BOOKRISK', ...oneDay)));
  expect(written(plan, 'P&L explain by trade')).toEqual(
    figures(outcomeOf('CDS.EXPLAIN', list, WIDE, quotes, rates, rates, BEFORE, TODAY)),
  );
});

test('a trade that cannot be read fails its currency everywhere, and no other', () => {
  const sheet = sheetOf(changed(changed(LIST, 2, 4, 'Long'), 2, 1, 'Total SA'), WIDE, SWAPS);
  const plan = sheet.plan();
  const failures = (heading) =>
    under(plan, heading)
      .slice(1)
      .map((row) => [row[0], row.includes('#VALUE!')]);
  for (const heading of ['Totals by currency', 'CS01 by tenor'])
    expect(failures(heading)).toEqual([
      ['USD', false],
      ['EUR', true],
    ]);
  expect(under(plan, 'Largest risks')[3]).toEqual(['EUR', 'Total SA', expect.any(String), '#VALUE!']);
  expect(plan.cells.some(({ value }) => /"Long" is used both ways/.test(value))).toBe(true);
  expect(sheet.preview.headlines[1].value).toBe('Incomplete');
  expect(sheet.preview.charts.map(({ title }) => title)).toEqual(['USD CS01']);
});

test('a trade finds its curve by a ticker, and a book that has matured is worth 0', () => {
  const quotes = WIDE.map((row, i) => [...row, i ? row[0].slice(0, 3).toUpperCase() : 'Ticker']);
  const byTicker = sheetOf(changed(LIST, 1, 1, 'ALD'), quotes, SWAPS);
  expect(byTicker.preview.headlines).toEqual(sheetOf(LIST, WIDE, SWAPS).preview.headlines);
  expect(sheetOf([LIST[0], LIST[5]], WIDE, SWAPS).preview.headlines[0].value).toBe(0);
});

test.each([
  ['a notional that changes the largest risk', 40_000_000, 1_000_000, changed(LIST, 4, 5, 1)],
  ['a name that has no curve', 'Cedar', 'Dogwood', changed(LIST, 4, 1, 'Dogwood')],
])('the summary follows %s', async (_, old, typed, list) => {
  const plan = sheetOf(LIST, WIDE, SWAPS).plan();
  expect(under(plan, 'Largest risks').map((row) => row[1])).toEqual([
    'Name',
    'Cedar',
    'Alder',
    'Birch',
    'Birch',
  ]);
  const sheet = await headlessSheet(plan);
  const input = plan.cells.filter(({ value }) => value === old).toSorted((a, b) => b.column - a.column)[0];
  await sheet.type({ [cellAddress(input)]: typed });
  const wanted = sheetOf(list, WIDE, SWAPS).plan();
  const near = ({ value }) => (typeof value === 'number' ? expect.closeTo(value, 5) : value);
  for (const heading of ['Largest risks', 'CS01 by tenor'])
    expect(under(plan, heading, (cell) => sheet.value(cellAddress(cell)) ?? '')).toEqual(
      under(wanted, heading, near),
    );
  const risk = outcomeOf('CDS.BOOKRISK', list, WIDE, SWAPS, TODAY).filter((row) => row[2] === 'EUR');
  expect(under(wanted, 'CS01 by tenor')[2][3]).toBeCloseTo(risk[0][5] + risk[1][5], 6);
});

test.each([
  ['Side', 4, 'Long', 'Sell'],
  ['Notional', 5, 'five', 4_800_000],
  ['Coupon', 6, 'x', 100],
  ['Maturity', 7, 'soon', '2030-06-20'],
  ['Upfront paid', 9, '2%', -61000.5],
  ['Factor', 8, 1.5, 0.96],
])('a bad %s is the one cell to retype, and the one that is blamed', async (label, column, bad, typed) => {
  const sheet = sheetOf(changed(LIST, 2, column, bad), WIDE, SWAPS);
  expect(sheet.preview.warnings).toEqual([
    expect.stringMatching(`^Trades, B. In the source: ${label}.*${bad}`),
    expect.stringMatching(/EUR: Incomplete/),
  ]);
  const plan = sheet.plan();
  expect(under(plan, 'Totals by currency')[2].at(-1)).toContain(`trade B failed: ${label}`);
  const [unread, ...others] = plan.cells.filter(({ value }) => value === 'Retype');
  expect(others).toEqual([]);
  const live = await headlessSheet(plan);
  await live.type({ [cellAddress(unread)]: typed });
  expect(
    under(plan, 'Totals by currency', (cell) => live.value(cellAddress(cell))).map((row) => row.slice(0, -1)),
  ).toEqual(figures(outcomeOf('CDS.BOOK', LIST, WIDE, SWAPS, TODAY, 'by=currency')));
});

test('a trade that has ended fails on the sheet for that reason', () => {
  const list = LIST.map((row, i) => [...row, ['Status', 'Live', 'Terminated'][i] ?? null]);
  expect(under(sheetOf(list, WIDE, SWAPS).plan(), 'Positions')[2].at(-1)).toMatch(/Status is "Terminated"/);
});
