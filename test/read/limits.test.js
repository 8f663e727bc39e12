import { finish } from '../../src/engine/work';
import { checkResultSize } from '../../src/functions/runner/layout';
import { checkFirstRows } from '../../src/read/layouts/firstRows';
import { readTable } from '../../src/read/readTable';
import { BONDS } from '../../src/read/schemas/bonds';
import { BOOK_QUOTES } from '../../src/read/schemas/bookQuotes';
import { BOOK_RATES } from '../../src/read/schemas/bookRates';
import { EQUITY } from '../../src/read/schemas/equitySeries';
import { ONE_NAME, POOL_NAMES } from '../../src/read/schemas/parQuotes';
import { QUOTES } from '../../src/read/schemas/quoteSets';
import { RATE_TABLE } from '../../src/read/schemas/rateTables';
import { RATING_HISTORY } from '../../src/read/schemas/ratingHistory';
import { SPREADS_BY_RATING } from '../../src/read/schemas/spreadsByRating';
import { TRADES } from '../../src/read/schemas/trades';
import { TRANCHES } from '../../src/read/schemas/tranches';
import { MATRIX } from '../../src/read/schemas/transitionMatrix';
import { YIELDS } from '../../src/read/schemas/yields';
import { sourceOfGrid } from '../../src/read/source';
import { slowTest } from '../support/runs';

/** A million rows, of which all but the first quarter throw when they are looked at. */
function millionRows(header, rowAt) {
  const unseen = new Proxy([], {
    get() {
      throw new Error('A row past the limit was read.');
    },
  });
  return sourceOfGrid([header, ...Array.from({ length: 1e6 }, (_, i) => (i < 250_000 ? rowAt(i) : unseen))]);
}

const NAMES = [
  ['Name', 'Tenor', 'Spread (bp)'],
  (i) => [`N${i >> 1}`, i % 2 ? '5Y' : '3Y', 50],
  '20,000 names',
];
const RATES = [['Term', 'Zero rate (%)'], (i) => [1 + i / 1e4, 5], '40,000 items'];

slowTest.each([
  ['quotes', QUOTES, ...NAMES],
  ["a book's quotes", BOOK_QUOTES, ...NAMES],
  ["a pool's quotes", POOL_NAMES, ...NAMES],
  ["one name's quotes", ONE_NAME, ...NAMES],
  ['an unnamed curve', QUOTES, ['Term', 'Spread (bp)'], (i) => [1 + i / 1e4, 50], '1,000 quotes'],
  ['a lone name', QUOTES, NAMES[0], (i) => ['Alder', 1 + i / 1e4, 50], '1,000 quotes'],
  ['rates', RATE_TABLE, ...RATES],
  ["a book's rates", BOOK_RATES, ...RATES],
  ['bonds', BONDS, ['Maturity', 'Coupon (%)', 'Price'], (i) => [1 + i / 1e4, 5, 100], '1,000 items'],
  ['yields', YIELDS, ['Term', 'Default-free (%)', 'Risky (%)'], (i) => [1 + i / 1e4, 5, 6], '1,000 items'],
  ['equity', EQUITY, ['Equity'], (i) => [40 + (i % 7)], '40,000 items'],
  ['tranches', TRANCHES, ['Attachment (%)', 'Detachment (%)'], () => [1, 5], '1,000 items'],
  [
    'trades',
    TRADES,
    ['Name', 'Notional', 'Coupon', 'Maturity'],
    () => ['A', 1e6, '1%', '5Y'],
    '20,000 trades',
  ],
  ['a matrix', MATRIX, ['From/to', 'A', 'D'], (i) => [`R${i}`, 90, 10], '50 states'],
  ['a list of moves', MATRIX, ['From', 'To', 'Count'], (i) => [`R${i}`, 'D', 10], '50 states'],
  ['spreads by rating', SPREADS_BY_RATING, ['Term', 'A (%)', 'BBB (%)'], (i) => [i + 1, 1, 2], '100 items'],
  ['ratings', RATING_HISTORY, ['Name', 'Date', 'Rating'], (i) => [`N${i}`, 44196, 'A'], '200,000 items'],
])('%s far over the limit: the last rows are not read', (_, schema, header, rowAt, limit) => {
  expect(() => readTable(schema, millionRows(header, rowAt))).toThrow(`over ${limit}`);
});

test('first rows that would overfill a result refuse the whole', () => {
  const source = sourceOfGrid(Array(200_000).fill(['Alder', 5, 50]));
  const read = ({ sheets }) => checkResultSize(30 * sheets[0].values.length, 'table');
  expect(() => finish(checkFirstRows(source, read))).toThrow('at least 1,350,000 cells');
});

slowTest('a long source within the limits is read whole, whatever its first rows alone would give', () => {
  const blank = Array(140_000).fill([null, null, null]);
  const source = sourceOfGrid([['Maturity', 'Coupon (%)', 'Price'], ...blank, [1, 5, 100]]);
  expect(readTable(BONDS, source).status).toBe('read');
});
