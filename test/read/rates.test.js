// Files of interest rates. The published layouts are look-alikes, with invented figures.
import { dayOf } from '../../src/engine/dates/day';
import { RATE_TABLE, RATE_TABLES } from '../../src/read/schemas/rateTables';
import { BOOK_RATES } from '../../src/read/schemas/bookRates';
import { readTable } from '../../src/read/readTable';
import { sourceOfGrid } from '../../src/read/source';
import { fitCurve } from '../../src/sheets/models/curve/fit';
import { expectClose } from '../support/worksheet';
import { questionIn, sourceOfFixture, tableIn } from './support';

const tradeDate = dayOf(2024, 3, 15);
const read = (source, choices) => tableIn(RATE_TABLE, source, { tradeDate, ...choices });
const pointsOf = ({ points }) => points.map(({ term, value }) => [term, value]);
const fixture = (name) => sourceOfFixture(`rates/${name}`);

const survivalsOn = (discount) =>
  fitCurve({
    name: '',
    terms: [1, 3, 5],
    quotes: [0.004, 0.0055, 0.007],
    recovery: 0.4,
    discount,
    tradeDate,
  }).points.map(({ survival }) => survival);

test.each([
  ['percent-rates-below-one.csv', { 'unit:Rate': 'percent' }, [0.994825, 0.974583, 0.944976]],
  ['percent-header-rates-below-one.csv', {}, [0.994825, 0.974583, 0.944976]],
  ['ois-with-weeks.csv', {}, [0.994854, 0.974603, 0.944454]],
])('%s gives the independent survivals', async (name, choices, survivals) =>
  expectClose(survivalsOn(read(await fixture(name), choices)), survivals, { abs: 5e-7 }),
);

const SMALL = [
  [1, 0.0025],
  [3, 0.0045],
  [5, 0.006],
];

test.each([
  ['unit-in-title.csv', {}, 'Zero rate', SMALL],
  ['literal-percent-format.xlsx', {}, 'Zero rate', SMALL],
  [
    'percent-cells.xlsx',
    {},
    'Zero rate',
    [
      [1, 0.04],
      [3, 0.045],
      [5, 0.05],
    ],
  ],
  [
    'headed-discount.csv',
    { kind: 'Zero rate' },
    'Zero rate',
    [
      [1, 0.04],
      [3, 0.045],
      [5, 0.05],
    ],
  ],
  [
    'factors-per-100.csv',
    { 'unit:Rate': 'percent' },
    'Discount factor',
    [
      [1, 0.96],
      [3, 0.88],
      [5, 0.78],
    ],
  ],
  [
    'day-first.csv',
    {},
    'Discount factor',
    [
      [{ date: dayOf(2027, 3, 4) }, 0.97],
      [{ date: dayOf(2031, 3, 20) }, 0.86],
    ],
  ],
  [
    'treasury-download.csv',
    {},
    'Par yield',
    [
      [0.25, 0.054],
      [1, 0.05],
      [2, 0.047],
      [5, 0.043],
    ],
  ],
  [
    'unit-column.csv',
    { kind: 'SOFR' },
    'SOFR',
    [
      [1 / 12, 0.0432],
      [0.5, 0.0415],
      [1, 0.0395],
      [2, 0.037],
      [5, 0.0362],
      [10, 0.038],
    ],
  ],
])('%s', async (name, choices, kind, points) => {
  const curve = read(await fixture(name), choices);
  expect([curve.kind, pointsOf(curve)]).toEqual([kind, points]);
});

test.each([
  ['percent-rates-below-one.csv', 'unit:Rate', 'B2'],
  ['headed-discount.csv', 'kind', 'B2'],
  ['factors-per-100.csv', 'unit:Rate', 'B2'],
  ['unit-column.csv', 'kind', 'C2'],
])('%s stops to ask, naming the cell', async (name, key, cell) =>
  expect(questionIn(RATE_TABLE, await fixture(name), { tradeDate })).toMatchObject({
    key,
    cell,
    text: expect.stringContaining(cell),
  }),
);

test('what is left out or guessed is said', async () => {
  expect(read(await fixture('ois-with-weeks.csv')).notices).toEqual([
    expect.stringMatching(/starts at 1M: 1W, 2W/),
  ]);
  expect(read(await fixture('treasury-download.csv')).guesses).toEqual([
    expect.stringMatching(/US Treasury.*Par yield/),
  ]);
  expect(read('Tenor,SOFR (%)\nO/N,4.3\n1Y,4\n2Y,#N/A\n5Y,3.7\nAverage,4').notices.join()).toMatch(
    /A6.*B4.*O\/N/,
  );
  expect(read('Term,Zero rate\n1,0.42\n5,0.35')).toMatchObject({
    points: [{ value: 0.42 }, { value: 0.35 }],
    notices: [expect.stringMatching(/reach 42%/)],
  });
});

const CURVE = [
  [1, 0.031],
  [5, 0.0275],
];

test.each([
  [
    'FRED',
    'observation_date,DGS1,DGS5\n2024-03-14,3.2,2.8\n2024-03-15,3.1,2.75\n2024-03-18,.,.',
    'Par yield',
  ],
  [
    'the Federal Reserve',
    'Note: research data\n\nDate,BETA0,SVENF01,SVENY01,SVENY05\n2024-03-15,4.1,3.3,3.1,2.75',
    'Zero rate',
  ],
  [
    'the Bank of Canada',
    'Date, ZC100YR, ZC500YR\n2024-03-14, 0.032, 0.028\n2024-03-15, 0.031, 0.0275',
    'Zero rate',
  ],
  [
    'the Bank of England',
    ',UK nominal spot curve,\n,,\nMaturity,,\nyears:,1,5\n14 Mar 24,3.2,2.8\n15 Mar 24,3.1,2.75',
    'Zero rate',
  ],
  [
    'the ECB, by series',
    'KEY,DATA_TYPE_FM,TIME_PERIOD,OBS_VALUE\nYC.B.SR_1Y,SR_1Y,2024-03-14,3.2\nYC.B.SR_1Y,SR_1Y,2024-03-15,3.1\nYC.B.SR_5Y,SR_5Y,2024-03-15,2.75\nYC.B.B0,BETA0,2024-03-15,1',
    'Zero rate',
  ],
  [
    'the ECB, by column',
    '"DATE","TIME PERIOD","Yield curve spot rate, 1-year maturity","Yield curve spot rate, 5-year maturity"\n"2024-03-15","15 Mar 2024","3.1","2.75"',
    'Zero rate',
  ],
  [
    'a database',
    'Date,Tenor,Zero rate (%)\n2024-03-14,1Y,3.2\n2024-03-14,5Y,2.8\n2024-03-15,1Y,3.1\n2024-03-15,5Y,2.75',
    'Zero rate',
  ],
  ['the US Treasury, saved again', '5 YR,1 YR,3 MO,DATE,Remarks\n2.75,3.1,,03/15/2024,checked', 'Par yield'],
  ['a dealer', 'Tenor,SOFR bid,SOFR ask\n1Y,3.09%,3.11%\n5Y,2.74%,2.76%', 'SOFR'],
  ['a row of units', 'Maturity,Spot rate\nmonths,%\n12,3.1\n60,2.75', 'Zero rate'],
  ['a curve on its side', 'Term,1,5\nForward rate (bp),310,275', 'Forward rate'],
  ['a row under tenors', ',1Y,5Y\nESTR (%),3.1,2.75', 'ESTR'],
  [
    'a file of quotes and rates',
    'Tenor,Spread,,Tenor,Zero rate\n3Y,50,,1Y,0.031\n7Y,70,,5Y,0.0275',
    'Zero rate',
  ],
])('rates from %s', (_, text, kind) => {
  const curve = read(text);
  expect(curve.kind).toBe(kind);
  expectClose(pointsOf(curve), CURVE, { abs: 1e-17 });
});

test.each([
  ['a ministry', 'Interest Rate,,(Unit : %)\nDate,1Y,5Y,40Y\n2024/3/14,3.2,2.8,-\n2024/3/15,3.1,2.75,-'],
  [
    'a vendor',
    'Valuation Date,Tenor,Instrument Type,Rate\n2024-03-15,1Y,MM,0.031\n2024-03-15,5Y,SWAP,0.0275',
  ],
  ['two bare columns', '1,3.1\n5,2.75'],
])('%s does not say the kind, which is asked', (_, text) => {
  expect(questionIn(RATE_TABLE, text, { tradeDate }).key).toBe('kind');
  expect(pointsOf(read(text, { kind: 'Zero rate' }))).toEqual(CURVE);
});

test('a history gives the latest day up to the trade date, and says if that is old', () => {
  const text = 'Date,Zero 1Y (%),Zero 5Y (%)\n2024-02-29,3.1,2.75\n2024-03-28,4,4';
  expect(read(text)).toMatchObject({
    sources: ['B2', 'C2'],
    notices: ['The rates are for 2024-02-29, not 2024-03-15.'],
  });
  expect(read(text, { tradeDate: undefined }).sources).toEqual(['B3', 'C3']);
});

test.each([
  'Currency,Term,Zero rate (%)\nUSD,1,5\nusd,5,4.5\nEUR,1,3.1\n,5,2.75',
  'Term,USD zero rate (%),EUR zero rate (%)\n1,5,3.1\n5,4.5,2.75',
  'Zero rates in %\nTerm,USD,EUR\n1,5,3.1\n5,4.5,2.75',
  'Tenor,SOFR,ESTR\n1Y,5%,3.1%\n5Y,4.5%,2.75%',
  'Zero rates in %\nCurrency,1Y,5Y\nUSD,5,4.5\nEUR,3.1,2.75',
])('a curve per currency: %j', (text) => {
  const { curves } = tableIn(RATE_TABLES, text, { tradeDate });
  expect(curves.map((curve) => [curve.currency, pointsOf(curve)])).toEqual([
    [
      'USD',
      [
        [1, 0.05],
        [5, 0.045],
      ],
    ],
    ['EUR', CURVE],
  ]);
  expect(questionIn(RATE_TABLE, text, { tradeDate }).key).toBe('currency');
  expect(pointsOf(read(text, { currency: 'eur' }))).toEqual(CURVE);
});

test('the kind that is chosen picks its column', () => {
  const text = 'Term,Market rate,Zero rate,Discount\n1,4.1%,4%,0.96';
  const valueFor = (kind) => read(text, { kind }).points[0].value;
  expect([undefined, 'discount factor', 'SOFR'].map(valueFor)).toEqual([0.04, 0.96, 0.041]);
});

test('compounding comes from the header or a title', () => {
  expect(read('Term,Zero rate (annual)\n1,0.05').compounding).toBe(1);
  expect(read('Semi-annually compounded\nTerm,Zero rate\n1,0.05').compounding).toBe(2);
});

test.each([
  ['Term,Spread\n1,40\n5,70', /No column holds the rate/],
  ['Term,Zero rate\n1,0.04\n5,O.05', /Rate in B3: "O.05" is not a number/],
  ['Term,Zero rate\n1,0.04\n,0.05', /Term in A3 is blank/],
])('%j is refused', (text, message) => expect(() => read(text)).toThrow(message));

test("a book's flat rates are the mids of bids and asks with three decimals after a comma", () => {
  const { curves } = readTable(
    BOOK_RATES,
    sourceOfGrid([
      ['Currency', 'Zero rate bid (%)', 'Zero rate ask (%)'],
      ['EUR', '3,125', '3,375'],
      ['USD', '4,5', '4,75'],
    ]),
  );
  expect(curves.map(({ points }) => points[0].value)).toEqual([0.0325, 0.04625]);
});
