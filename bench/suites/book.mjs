import { markBook } from '../../src/engine/book/mark';
import { addMonths, dayOf } from '../../src/engine/dates/day';
import { finish } from '../../src/engine/work';
import { plainContext } from '../../src/read/context';
import { bookQuotesOfArgument } from '../../src/read/schemas/bookQuotes';
import { discountsOfArgument } from '../../src/read/schemas/bookRates';
import { creditOf } from '../../src/read/values/credit';
import { formula } from '../suite.mjs';

const TRADES_A_NAME = 20;
const date = dayOf(2025, 10, 15);
const tenors = ['6M', '1Y', '2Y', '3Y', '4Y', '5Y', '7Y', '10Y'];
const spreads = [0.0045, 0.0055, 0.0072, 0.009, 0.0108, 0.0125, 0.0148, 0.0165];
const swapMonths = [1, 2, 3, 6, 12, 24, 36, 48, 60, 72, 84, 96, 108, 120, 144, 180, 240, 300, 360];
const sofr = [['Tenor', 'SOFR'], ...swapMonths.map((months, k) => [`${months}M`, 0.034 + 0.0003 * k])];

const listOf = (length, item) => Array.from({ length }, (_, i) => item(i));
const level = (name, i) => (0.5 + (name % 500) / 125) * (1 + (i % 1009) * 1e-4);

const quotesOf = (trades, i) => [
  ['Name', ...tenors, 'Recovery'],
  ...listOf(trades / TRADES_A_NAME, (name) => [
    `Name ${name}`,
    ...spreads.map((spread) => spread * level(name, i)),
    0.4,
  ]),
];

/** Maturities are the 40 quarter dates of ten years. No two of a name's trades share one, which would save work. */
function tradeOf(i, trades) {
  const names = trades / TRADES_A_NAME;
  const [name, turn] = [i % names, Math.floor(i / names)];
  const maturity = addMonths(dayOf(2025, 12, 20), 3 * ((20 + name + 7 * turn) % 40));
  return [
    `T${i}`,
    `Name ${name}`,
    i % 3 === 2 ? 'Sell' : 'Buy',
    1e6 + 1000 * i,
    i % 4 === 3 ? 0.05 : 0.01,
    maturity,
  ];
}

const tradesOf = (count) => [
  ['Id', 'Name', 'Side', 'Notional', 'Coupon', 'Maturity'],
  ...listOf(count, (i) => tradeOf(i, count)),
];

function allOk(cells) {
  const failed = cells.find((row, i) => i > 0 && !/^(OK|Matured)$/.test(row.at(-1)));
  if (failed) throw new Error(failed.at(-1));
  return cells;
}

const [book, bookRisk, explain] = ['CDS.BOOK', 'CDS.BOOKRISK', 'CDS.EXPLAIN'].map(formula);

const inCells = (count, call) => () => {
  const [trades, quotes, later] = [tradesOf(count), quotesOf(count, 0), quotesOf(count, 100)];
  return () => allOk(call(trades, quotes, later));
};
const marks = (trades, quotes) => book(trades, quotes, sofr, date);

/** A call takes at most 20,000 trades, so ten times 10,000 is timed without the cells. */
const inEngine = (count) => () => {
  const trades = listOf(count, (i) => {
    const [id, name, side, size, coupon, maturity] = tradeOf(i, count);
    const terms = { notional: side === 'Buy' ? size : -size, coupon, maturity: { date: maturity } };
    return { id, terms, ...creditOf({ names: [name] }) };
  });
  const quotes = finish(bookQuotesOfArgument(quotesOf(count, 0), plainContext('quotes'), date));
  const discounts = discountsOfArgument(sofr, plainContext('discount'));
  return () => finish(markBook(trades, { date, quotes, discounts }));
};

const usualBook = tradesOf(10_000);

export default {
  title: 'A book: 20 trades a name, 8 quotes from 6M to 10Y, 19 SOFR swaps',
  quantlib: {
    driver: 'book',
    cases: [
      {
        name: 'CDS.BOOK, 10,000 trades; QuantLib fits 500 curves',
        key: 'book',
        atLeast: 2,
        // The first trade's points upfront. QuantLib's bootstraps are not quite the standard model's.
        tolerance: 1e-5,
        run(i) {
          const [header, first] = allOk(marks(usualBook, quotesOf(10_000, i)));
          return [first[header.indexOf('Clean value')] / first[header.indexOf('Notional')]];
        },
      },
    ],
  },
  large: [
    { name: 'CDS.BOOK, 10,000 trades', prepare: inCells(10_000, marks), limitMb: 300 },
    { name: 'CDS.BOOK, 2,000 trades', prepare: inCells(2_000, marks) },
    { name: 'CDS.BOOK, 20,000 trades', prepare: inCells(20_000, marks), tenTimes: true, limitMb: 300 },
    { name: 'Marks, engine, 10,000 trades', prepare: inEngine(10_000) },
    { name: 'Marks, engine, 100,000 trades', prepare: inEngine(100_000), tenTimes: true },
    {
      name: 'CDS.BOOKRISK, 10,000 trades, hedge=all',
      prepare: inCells(10_000, (trades, quotes) => bookRisk(trades, quotes, sofr, date, 'hedge=all')),
      limitMb: 300,
    },
    {
      name: 'CDS.EXPLAIN, 10,000 trades',
      prepare: inCells(10_000, (trades, quotes, later) =>
        explain(trades, quotes, later, sofr, sofr, date, date + 1),
      ),
      limitMb: 300,
    },
  ],
};
