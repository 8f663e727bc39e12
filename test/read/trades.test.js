import { markBook } from '../../src/engine/book/mark';
import { finish } from '../../src/engine/work';
import { bookRows } from '../../src/functions/book/book';
import { sourceFromText } from '../../src/read/files/source';
import { readTable } from '../../src/read/readTable';
import { BOOK_QUOTES } from '../../src/read/schemas/bookQuotes';
import { discountsOfRates } from '../../src/read/schemas/bookRates';
import { RATE_TABLES } from '../../src/read/schemas/rateTables';
import { TRADES } from '../../src/read/schemas/trades';
import { serialOf } from '../support/dates';
import { expectClose } from '../support/worksheet';

const read = (schema, lines, choices) => readTable(schema, sourceFromText(lines.join('\n')), choices);
const terms = (notional, coupon, maturity) => ({ notional, coupon, maturity: { date: serialOf(maturity) } });
const BOTH = [terms(1e7, 0.01, '2029-12-20'), terms(-2.5e6, 0.05, '2027-06-20')];

test.each([
  [
    'dollars, a title and a total',
    [
      'Credit book at close',
      '',
      'Trade ID,Reference Entity,Counterparty,Notional,Coupon (bp),Maturity Date',
      'T1,Alder,Bank A,"$10,000,000.00",100,12/20/2029',
      'T2,Cedar,Bank B,"(2,500,000)",500,6/20/2027',
      'Total,,,"$7,500,000.00",,',
    ],
  ],
  [
    'decimal commas',
    [
      'End date;Fixed rate;Nominal;Buy/Sell;Name',
      '20.12.2029;1,00%;10.000.000,00;Buy;Alder',
      '20.06.2027;5,00%;2.500.000,00;Sell;Cedar',
      ';;12.500.000,00;;Total',
    ],
  ],
  [
    'millions and bare basis points',
    [
      'Ticker\tDirection\tNotional (MM)\tRunning coupon\tMaturity',
      'Alder\tBought\t10\t100\t20-Dec-29',
      'Cedar\tSeller\t2.5\t500\tJune 20, 2027',
    ],
  ],
  [
    'thousands in a title, and packed dates',
    [
      'Amounts in thousands',
      'Name,B/S,Amount,Cpn,Maturity',
      'Alder,B,"10,000",1%,20291220',
      'Cedar,S,"2,500",5%,20270620',
    ],
  ],
])('a file with %s', (_, lines) => {
  const { trades } = read(TRADES, lines);
  expect(trades.map(({ name }) => name)).toEqual(['Alder', 'Cedar']);
  expect(trades.map((trade) => trade.terms)).toEqual(BOTH);
});

test('values have their addresses, a total is named, and a bad cell fails its trade', () => {
  const { trades, sources, notices } = read(TRADES, [
    'Name,Notional,Coupon,Maturity,Factor',
    'Alder,5MM,1%,5Y,',
    'Birch,five,1%,5Y,',
    'Cedar,5MM,1%,5Y,#N/A',
    'Total USD,15MM,,,',
  ]);
  expect(sources[0]).toEqual({ name: 'A2', notional: 'B2', coupon: 'C2', maturity: 'D2', factor: 'E2' });
  expect(trades.map((trade) => trade.terms.details?.cell)).toEqual([undefined, 'B3', 'E4']);
  expect(notices.join()).toMatch(/sum up the other rows: A5/);
});

test('coupons that could be percent are asked about', () => {
  const lines = ['Name,Notional,Coupon,Maturity', 'Alder,1000000,1,5Y', 'Birch,1000000,5,5Y'];
  expect(read(TRADES, lines).question).toMatchObject({ key: 'unit:Coupon', cell: 'C2' });
  expect(read(TRADES, lines, { 'unit:Coupon': 'percent' }).trades[1].terms.coupon).toBe(0.05);
});

test('no other column stands in for a missing one', () =>
  expect(() => read(TRADES, ['Name,Notional,Book,Maturity', 'Alder,1000000,100,5Y'])).toThrow(
    /no Coupon column/,
  ));

test('three files give the figures of CDS.BOOK', () => {
  const date = serialOf('2025-10-15');
  const list = read(TRADES, [
    'Name,Tier,Notional,Coupon,Maturity',
    'Alder,Senior,10MM,100,2029-12-20',
    'Birch,Sub,3MM,100,2032-12-20',
  ]);
  const quotes = read(
    BOOK_QUOTES,
    [
      'Name,Tier,Ccy,1Y,3Y,5Y,10Y,Recovery',
      'Alder,SNRFOR,USD,40,80,120,160,40%',
      'Birch,SNRFOR,EUR,25,,70,105,40%',
      'Birch,SUBLT2,EUR,60,110,150,200,20%',
    ],
    { tradeDate: date },
  );
  const { curves } = read(
    RATE_TABLES,
    ['Tenor,SOFR,ESTR', '6M,3.85,1.92', '1Y,3.6,1.87', '2Y,3.35,', '5Y,3.32,2.12', '10Y,3.62,2.48'],
    { tradeDate: date },
  );
  const marks = finish(markBook(list.trades, { date, quotes, discounts: discountsOfRates(curves) }));
  expect(quotes.curves[1].sources).toEqual(['D3', 'F3', 'G3']);
  // As in the fixture book-two-currencies.
  expectClose(
    bookRows(marks, list),
    [
      { Currency: 'USD', 'Clean value': 18801.76, 'IR DV01': -3.6 },
      { Currency: 'EUR', 'Clean value': 149358.35, 'IR DV01': -51.61 },
    ],
    { abs: 0.01 },
  );
});

test('a file of quotes may mix prices and spreads', () => {
  const { curves } = read(BOOK_QUOTES, [
    'Name,Tenor,Quoted spread,Price,Coupon,Recovery',
    'Index IG,5Y,55,,100,40%',
    'Index HY,5Y,,107.25,500,30%',
  ]);
  expect(curves.map(({ quotes }) => quotes)).toEqual([
    [{ term: 5, bucket: 5, kind: 'quoted', value: 0.0055, coupon: 0.01 }],
    [{ term: 5, bucket: 5, kind: 'upfront', value: -0.0725, coupon: 0.05 }],
  ]);
});
