import { sweepOf } from '../../support/runs';
import { expectClose } from '../../support/worksheet';
import { day, linkedSheet, percent, resultsIn } from './support';

jest.setTimeout(120_000);

const TRADE_DATE = { tradeDate: '2025-03-14' };
const RATES = [
  ['Term', 'Zero rate (%)'],
  ['1Y', 3.6],
  ['3Y', 3.5],
  ['10Y', 4],
];
const ON_CURVE = { discounting: 'curve' };

const list = (header, ...quotes) => [
  ['Term', header],
  ...quotes.map((quote, i) => [['1Y', '3Y', '5Y'][i], quote]),
];

/** Tables of one name's quotes, each with what is then retyped. */
const ONE_NAME = {
  'basis points': [list('Spread (bp)', 61, 80, 110), { B3: 85 }],
  percent: [list('Spread (%)', 0.61, 0.8, 1.1), { B3: 0.85 }],
  'percent-formatted cells': [list('Spread', ...[0.0061, 0.008, 0.011].map(percent)), { B3: 0.0085 }],
  'text with units': [list('Spread', '61bp', '80bp', '110bp'), { B3: 85, B4: '120bp' }],
  'bids and asks, in months': [
    [
      ['Term (months)', 'Bid (bp)', 'Ask (bp)'],
      [12, 58, 64],
      [36, 76, 84],
      [60, 105, 115],
    ],
    { C3: 94 },
  ],
  'a table that runs across': [
    [
      ['Term', '1Y', '3Y', '5Y'],
      ['Spread (bp)', 61, 80, 110],
    ],
    { C2: 85 },
  ],
  'a loss given default of a half': [
    [
      ['Name', '1Y (bp)', '3Y (bp)', '5Y (bp)', 'LGD (%)'],
      ['Alder', 61, 80, 110, 50],
    ],
    { D2: 120, E2: 70 },
  ],
  'a history': [
    [
      ['Date', '1Y (bp)', '3Y (bp)', '5Y (bp)'],
      [day(45729), 60, 79, 108],
      [day(45730), 61, 80, 110],
    ],
    { C3: 85 },
  ],
};

const WIDE = [
  ['Name', '3Y (bp)', '5Y (bp)', 'Recovery'],
  ['Alder', 45, 62, percent(0.4)],
  ['Birch', 70, 95, percent(0.35)],
  ['Cedar', null, 124, percent(0.3)],
];
const LONG = [
  ['Name', 'Tenor', 'Spread (%)'],
  ['Alder', '3Y', 0.45],
  ['Alder', '5Y', 0.62],
  ['Birch', '3Y', 0.7],
  ['Birch', '5Y', 0.95],
];
const MATRIX = [
  ['From/to', 'A', 'B', 'C', 'D', 'NR'],
  ['A', 90, 6, 1, 0, 3],
  ['B', 4, 85, 6, 1, 4],
  ['C', 0, 10, 70, 15, 5],
];

const RESCALED = { matrix: { sums: 'rescale' } };
const LOSSES = { quotes: { lgd: 'loss' } };

const curve = (kind, ranges, texts, more) => ({
  flow: 'Curve',
  ranges,
  texts: { kind, method: 'annual table', ...texts },
  choices: LOSSES,
  ...more,
});
const book = (trades, quotes = WIDE, rates = RATES) => ({
  flow: 'Book',
  texts: TRADE_DATE,
  ranges: { trades, quotes, rates },
});

const CASES = [
  ...Object.entries(ONE_NAME).flatMap(([title, [quotes, typed]]) => [
    [`a live curve on ${title}`, curve('live', { quotes }), { quotes: typed }],
    [`an add-in curve on ${title}`, curve('addin', { quotes }), { quotes: typed }],
    [
      `a CIR fit on ${title}`,
      { flow: 'CIR intensity', ranges: { quotes }, choices: LOSSES },
      { quotes: typed },
    ],
  ]),
  ...['live', 'addin'].flatMap((kind) => [
    [
      `a ${kind} curve on annual rates`,
      curve(
        kind,
        { quotes: ONE_NAME.percent[0], rates: [['Term', 'Zero rate (annual, %)'], ...RATES.slice(1)] },
        ON_CURVE,
      ),
      { rates: { B3: 5 } },
    ],
    [
      `a ${kind} standard curve on SOFR`,
      curve(
        kind,
        {
          quotes: ONE_NAME.percent[0].slice(0, 2),
          rates: [
            ['Tenor', 'SOFR (%)'],
            ['1Y', 3.6],
            ['2Y', 3.4],
          ],
        },
        { ...ON_CURVE, ...TRADE_DATE, method: 'standard contract' },
      ),
      { rates: { B2: 5 } },
    ],
    [
      `a ${kind} curve on upfronts`,
      curve(kind, {
        quotes: [
          ['Term', 'Upfront (%)', 'Coupon (%)'],
          ['3Y', 1.5, 1],
          ['5Y', 4, 1],
        ],
      }),
      { quotes: { B2: 0, C2: 5, C3: 5 } },
    ],
    [
      `one ${kind} table of many, wide`,
      curve(kind, { quotes: WIDE }, {}, { picked: ['Birch'] }),
      { quotes: { C3: 99, D3: 0.2 } },
    ],
    [
      `one ${kind} table of many, long`,
      curve(kind, { quotes: LONG }, {}, { picked: ['Birch'] }),
      { quotes: { C5: 0.99 } },
    ],
  ]),
  [
    'a ticket from labels beside values',
    {
      flow: 'CDS ticket',
      texts: ON_CURVE,
      ranges: {
        rates: RATES,
        fields: [
          ['Side', 'Sell'],
          ['Notional (MM)', 5],
          ['Trade date', day(45730)],
          ['Maturity', '5Y'],
          ['Coupon (%)', 1],
          ['Spread bid (bp)', 150],
          ['Spread ask (bp)', 160],
          ['LGD', percent(0.6)],
        ],
      },
    },
    { fields: { B2: 7, B3: 45733, B5: 5, B7: 170, B8: 0.7 }, rates: { B2: 0 } },
  ],
  [
    'a firm from a row of a list',
    {
      flow: 'Firm',
      choices: { fields: { name: 'A3' } },
      ranges: {
        fields: [
          ['Firm', 'Equity', 'Equity volatility (%)', 'Debt', 'Maturity (months)'],
          ['Alder', 5, 60, 9, 12],
          ['Birch', 3, 80, 10, 18],
        ],
      },
    },
    { fields: { B3: 4, C3: 70, E3: 24 } },
  ],
  [
    'a history of equity, newest first',
    {
      flow: 'Firm',
      texts: { model: 'kmv' },
      ranges: {
        history: [
          ['Date', 'Equity'],
          ...[45, 41, 44, 38, 35, 39, 42, 36, 31, 34, 37, 32, 33].map((value, i) => [
            day(45730 - 30 * i),
            value,
          ]),
        ],
      },
    },
    { history: { B2: 50, B9: 30 } },
  ],
  [
    'bonds, of which one loses its coupon',
    {
      flow: 'Bond defaults',
      texts: ON_CURVE,
      ranges: {
        rates: RATES,
        bonds: [
          ['Price', 'Maturity', 'Coupon (%)'],
          [100.1, 1, 5],
          [101, 3, 5.5],
          [102.4, 5, 6],
        ],
      },
    },
    { bonds: { A2: 95, C2: 0, B4: 6 } },
  ],
  [
    'noisy bonds with conventions of their own',
    {
      flow: 'Bond defaults',
      texts: { ...TRADE_DATE, fit: 'best', steps: '2', exDividendDays: '7' },
      ranges: {
        bonds: [
          ['Maturity', 'Coupon (%)', 'Price', 'Issue date', 'Day count', 'Frequency'],
          [day(46468), 5, 99, null, 'Actual/Actual', 2],
          [day(46900), 5, 97.5, day(45700), '30/360', 1],
          [day(46900), 6, 101.5, 'unknown', null, 'Semiannual'],
          [day(47600), 5, 94, day(44100), 'ACT/360', 2],
        ],
      },
    },
    { bonds: { C2: 98.5, D2: 45690, D3: 45710, E5: '30/360', F4: 4 } },
  ],
  [
    'bonds and rates with bids and asks, of which only asks move',
    {
      flow: 'Bond defaults',
      texts: ON_CURVE,
      ranges: {
        rates: [
          ['Term', 'Zero rate bid (%)', 'Zero rate ask (%)'],
          ['1Y', 3.5, 3.7],
          ['5Y', 3.9, 4.1],
        ],
        bonds: [
          ['Maturity', 'Coupon (%)', 'Bid', 'Ask'],
          [1, 5, 100, 100.2],
          [3, 5.5, 100.5, 101.5],
        ],
      },
    },
    { bonds: { D3: 100.9 }, rates: { C3: 4.2 } },
  ],
  ...[
    ['Coupon period', '12M', '6M'],
    ['Coupon period (months)', 12, 6],
  ].map(([header, first, second]) => [
    `bonds out of order with a ${header}`,
    {
      flow: 'Bond defaults',
      ranges: {
        bonds: [
          ['Maturity', 'Coupon (%)', 'Price', header],
          [3, 5.5, 101, first],
          [1, 5, 100.1, second],
        ],
      },
    },
    { bonds: { C3: 100 } },
  ]),
  [
    'yields',
    {
      flow: 'Bond defaults',
      texts: { source: 'yields' },
      ranges: {
        yields: [
          ['Term', 'Default-free', 'Risky (%)'],
          ['1Y', percent(0.05), 5.25],
          ['2Y', percent(0.05), 5.5],
        ],
      },
    },
    { yields: { B2: 0.049, C3: 5.7 } },
  ],
  [
    'a matrix in percent',
    { flow: 'Ratings', ranges: { matrix: MATRIX } },
    { matrix: { B2: 88, E2: 1, F2: 4 } },
  ],
  [
    'a matrix with a row that is rescaled',
    { flow: 'Ratings', ranges: { matrix: MATRIX.with(3, ['C', 0, 10, 70, 11, 5]) }, choices: RESCALED },
    { matrix: { E4: 12 } },
  ],
  ...['5Y', '3M'].map((period) => [
    `a matrix for ${period}`,
    {
      flow: 'Ratings',
      ranges: { matrix: [[`${period} transitions`, ...Array(5).fill(null)], ...MATRIX] },
      choices: { matrix: { matrixPeriod: period } },
    },
    { matrix: { B3: 88, C3: 8 } },
  ]),
  [
    'a list of counted moves',
    {
      flow: 'Ratings',
      choices: RESCALED,
      ranges: {
        matrix: [
          ['From', 'To', 'Count'],
          ['B', 'A', 10],
          ['A', 'A', 180],
          ['A', 'B', 15],
          ['A', 'NR', 5],
          ['B', 'B', 30],
          ['B', 'D', 10],
        ],
      },
    },
    { matrix: { C4: 25, C7: 4 } },
  ],
  [
    'a history with a code of its own for withdrawals',
    {
      flow: 'Ratings',
      texts: { source: 'history' },
      choices: { history: { withdrawn: 'Closed' } },
      ranges: {
        history: [
          ['Name', 'Date', 'Rating'],
          ['Alder', day(44196), 'A'],
          ['Birch', day(44196), 'A'],
          ['Cedar', day(44196), 'A'],
          ['Birch', day(44926), 'D'],
          ['Alder', day(44561), 'Closed'],
          ['Cedar', day(45291), 'Closed'],
        ],
      },
    },
    { history: { C7: 'D' } },
  ],
  [
    'a history of ratings',
    {
      flow: 'Ratings',
      texts: { source: 'history' },
      ranges: {
        history: [
          ['Name', 'Date', 'Rating'],
          ['3M', day(44196), 'A'],
          ['Birch', day(44196), 'BBB'],
          ['Cedar', day(44196), 'A'],
          ['3M', day(44561), 'BBB'],
          ['Birch', day(44926), 'D'],
          ['Cedar', day(45291), 'WR'],
        ],
      },
    },
    { history: { C7: 'D', B5: 44926 } },
  ],
  [
    'a matrix without labels',
    {
      flow: 'Ratings',
      ranges: {
        matrix: [
          [0.9, 0.08, 0.02],
          [0.1, 0.8, 0.1],
        ],
      },
    },
    { matrix: { A1: 0.88, C1: 0.04 } },
  ],
  [
    'spreads by rating, across',
    {
      flow: 'Ratings',
      texts: { result: 'premia' },
      ranges: {
        matrix: MATRIX,
        spreads: [
          ['Rating', '1Y', '2Y'],
          ['C', ...[0.12, 0.11].map(percent)],
          ['B', ...[0.012, 0.016].map(percent)],
          ['A', ...[0.002, 0.003].map(percent)],
        ],
      },
    },
    { spreads: { C3: 0.017 } },
  ],
  [
    'a basket, whose gap is filled',
    { flow: 'Pool', ranges: { names: WIDE } },
    { names: { C2: 70, D3: 0.2 } },
  ],
  [
    'tranches on a long list',
    {
      flow: 'Pool',
      texts: { product: 'tranche' },
      ranges: {
        names: LONG,
        tranches: [
          ['Attachment (%)', 'Detachment (%)'],
          [0, 10],
          [10, 40],
        ],
      },
    },
    { names: { C4: 0.8 }, tranches: { A2: 2, B3: 50 } },
  ],
  [
    'a book whose signs give the sides',
    book([
      ['Name', 'Notional (MM)', 'Coupon (%)', 'Maturity', 'Factor'],
      ['Alder', 10, 1, '5Y', null],
      ['Birch', -5, 1, '3Y', 0.98],
      ['Cedar', 2, 5, '5Y', null],
    ]),
    { trades: { B2: -8, C3: 5, E3: 0.9, D4: '3Y' }, quotes: { B3: 75, D2: 0.3 }, rates: { B2: 4 } },
  ],
  [
    'a book with sides in letters, on quoted spreads',
    book(
      [
        ['Id', 'Name', 'B/S', 'Notional', 'Coupon', 'Maturity'],
        [7, 'Alder', 'B', '$10,000,000', '100bp', day(47654)],
        [9, 'Birch', 'S', -5e6, '500bp', day(46924)],
      ],
      [
        ['Name', 'Tenor', 'Quoted spread (bp)', 'Coupon (bp)', 'Recovery'],
        ['Alder', '3Y', 45, 100, 0.4],
        ['Alder', '5Y', 62, 100, 0.4],
        ['Birch', '5Y', 495, 500, 0.3],
      ],
    ),
    { trades: { C2: 'S', D3: -4e6, E2: '500bp', F3: 47289 }, quotes: { C3: 70, E4: 0.25 } },
  ],
];

test.each(sweepOf(CASES))('%s follows its source as a fresh run would', async (_, setUp, typed) => {
  const sheet = await linkedSheet(setUp);
  const before = resultsIn(sheet.plan);
  // What a file caches for each link is what it calculates.
  expectClose(
    sheet.linkedValues().map((value) => value ?? ''),
    sheet.links.map(({ value }) => value),
    { abs: 1e-14, rel: 1e-12 },
  );
  for (const [key, cells] of Object.entries(typed)) await sheet.retype(key, cells);
  const fresh = resultsIn(await sheet.fresh());
  expect(fresh.map(({ value }) => value)).not.toEqual(before.map(({ value }) => value));
  expectClose(
    fresh.map(sheet.valueOf),
    fresh.map(({ value }) => value),
    { abs: 1e-7, rel: 1e-7 },
  );
});
