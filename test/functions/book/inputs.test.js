import { CellError } from '../../../src/functions/runner/result';
import { serialOf } from '../../support/dates';
import { cellsOf, columnsOf, errorOf, expectClose, recordOf } from '../../support/worksheet';

const DATE = '2025-10-15';
const CENT = { abs: 0.01 };
const FAILED = expect.any(CellError);
const HEADER = ['Name', 'Side', 'Notional', 'Coupon', 'Maturity'];
const ALDER = ['Alder', 'Buy', 1e7, 0.01, '2029-12-20'];
const QUOTES = [
  ['Name', '1Y', '5Y', 'Recovery'],
  ['Alder', 0.004, 0.012, 0.4],
  ['Birch', 0.01, 0.02, 0.4],
];
const book = (trades, quotes = QUOTES, options = '', discount = 0.03) =>
  columnsOf('CDS.BOOK', trades, quotes, discount, DATE, options);
const risk = (trades, quotes, options) => columnsOf('CDS.BOOKRISK', trades, quotes, 0.03, DATE, options);
const [VALUE] = book([HEADER, ALDER])['Clean value'];

test('a hedge that has matured is refused', () =>
  expect(errorOf('CDS.BOOKRISK', [HEADER, ALDER], QUOTES, 0.03, DATE, 'hedge=2025-06-20')).toMatch(
    /^options: hedge=2025-06-20 has matured/,
  ));

describe('a bad trade', () => {
  test.each([
    [['Alder', 'Long', 1e6, 0.01, '5Y'], /Side: "Long" is used both ways/],
    [['Alder', '', 1e6, 0.01, '5Y'], /Side is blank/],
    [['Alder', 'Buy', -1e6, 0.01, '5Y'], /Notional is negative/],
    [['Alder', 'Buy', 'tbd', 0.01, '5Y'], /Notional: "tbd"/],
    [['Alder', 'Buy', '10M', 0.01, '5Y'], /thousands or millions/],
    [['Alder', 'Buy', 1e6, 100, '5Y'], /Coupon: 100 has no unit/],
    [['Alder', 'Buy', 1e6, 0, '5Y'], /Coupon is blank or 0/],
    [['Alder', 'Buy', 1e6, 0.01, '2027-06-21'], /Maturity 2027-06-21 is not a standard date/],
    [['Alder', 'Buy', 1e6, 0.01, null], /Maturity is blank/],
    [['Alder', 'Buy', 1e6, 0.01, '2230-06-20'], /over 100 years/],
    [[null, 'Buy', 1e6, 0.01, '5Y'], /Name is blank/],
    [['Dogwood', 'Buy', 1e6, 0.01, '5Y'], /no curve for "Dogwood"/],
  ])('%j fails alone, and so does every total', (row, reason) => {
    const trades = [HEADER, ALDER, row];
    expect(book(trades)).toMatchObject({
      'Clean value': [VALUE, FAILED],
      Status: ['OK', expect.stringMatching(reason)],
    });
    expect(book(trades, QUOTES, 'by=currency')).toMatchObject({
      CS01: [FAILED],
      Status: [expect.stringMatching(/^Incomplete: trade 2/)],
    });
    expect(risk(trades, QUOTES).Parallel).toContainEqual(FAILED);
    const explained = columnsOf('CDS.EXPLAIN', trades, QUOTES, QUOTES, 0.03, 0.03, DATE, DATE);
    expect(explained.Total).toEqual([0, FAILED]);
  });

  test('of unknown currency fails every total that it might belong to', () => {
    const trades = [
      [...HEADER, 'Ccy'],
      [...ALDER, 'usd'],
      ['Birch', ...ALDER.slice(1), 'USD'],
      ['Birch', 'Long', 1, 0.01, '5Y', ''],
    ];
    expect(book(trades, QUOTES, 'by=currency')).toMatchObject({
      Currency: ['USD', ''],
      CS01: [FAILED, FAILED],
    });
    expect(book(trades, QUOTES, 'by=name').Notional).toEqual([1e7, FAILED, FAILED]);
    expect(risk(trades, QUOTES).Parallel).toEqual([expect.any(Number), FAILED, FAILED]);
  });

  test('gives its message with errors=text', () =>
    expect(
      cellsOf('CDS.BOOK', [HEADER, ['X', ...ALDER.slice(1)]], QUOTES, 0.03, DATE, 'errors=text; field=CS01'),
    ).toEqual([[expect.stringMatching(/^quotes: there is no curve/)]]));
});

test('a missing column, or too many trades, refuses the call', () => {
  const refusal = (trades) => errorOf('CDS.BOOK', trades, QUOTES, 0.03, DATE);
  expect(refusal([HEADER, ALDER].map((row) => row.toSpliced(3, 1)))).toMatch(/^trades: has no Coupon column/);
  expect(refusal([HEADER, ...Array(20_001).fill(ALDER)])).toMatch(/too many trades; the limit is 20,000/);
});

test('a company named Total is a trade, and a total is not', () => {
  const quotes = [QUOTES[0], ['Total', ...QUOTES[1].slice(1)]];
  const trades = [
    HEADER,
    ['Total', ...ALDER.slice(1)],
    [0, 0, 0, 0, 0],
    ['Total', '', 1e7, '', ''],
    ['Total USD', '', 1e7, '', ''],
  ];
  expect(book(trades, quotes)['Clean value']).toEqual([VALUE]);
});

test('a blotter’s other columns are not taken for ours', () => {
  const trades = [
    [
      'Counterparty',
      'Trade date',
      'Upfront amount',
      'Next coupon date',
      'Ticker',
      'Issuer',
      'Position',
      'End date',
      'Fixed rate (bp)',
      'Nominal (MM)',
      'Index factor',
    ],
    [
      'Birch',
      '2024-01-05',
      '(1,000)',
      '2025-12-22',
      'ALD',
      'ALDER',
      'Sold protection',
      '20-Dec-29',
      100,
      20,
      '50%',
    ],
  ];
  expectClose(
    book(trades),
    { Notional: [-1e7], 'Clean value': [-VALUE], 'Unrealised P&L': [1000 - VALUE] },
    CENT,
  );
});

test('a column of Pay and Receive is not passed over', () =>
  expect(book([HEADER.with(1, 'Pay/Rec'), ALDER.with(1, 'Receive')]).Status[0]).toMatch(/Side: "Receive"/));

describe('doc clauses', () => {
  const codes = ['CR14', 'MR', 'MM14', 'XR14'];
  const curves = (clauses) => [
    ['Name', 'Doc clause', '5Y', 'Recovery'],
    ...clauses.map((clause, i) => ['Alder', clause, (i + 1) / 100, 0.4]),
  ];
  const spreadsOf = (spellings, clauses = codes) =>
    book(
      [[...HEADER, 'Restructuring'], ...spellings.map((each) => ['Alder', 'B', 1, 0.01, '5Y', each])],
      curves(clauses),
    )['Par spread'];

  test.each([
    [0.01, ['CR', 'cr14', 'Full', 'Full restructuring', 'Old R', 'Full Restructuring 2014']],
    [0.02, ['MR', 'MR14', 'Modified', 'Modified restructuring', 'Mod R', 'Mod-Re']],
    [0.03, ['MM', 'MM 14', 'MMR', 'Modified-modified', 'Modified Modified Restructuring', 'Mod Mod R']],
    [0.04, ['XR', 'XR14', 'No restructuring', 'No R', 'NR', 'None', 'Ex-restructuring']],
  ])('the curve at %f is taken by %j', (spread, spellings) =>
    expectClose(
      spreadsOf(spellings),
      spellings.map(() => spread),
      { abs: 1e-12 },
    ),
  );

  test('where both definitions are quoted, a trade takes its own', () =>
    expectClose(spreadsOf(['MR14', 'MR'], ['MR', 'MR14']), [0.02, 0.01], { abs: 1e-12 }));

  test('another clause, or none among several, fails', () =>
    expect(spreadsOf(['XR', ''], ['MR', 'CR'])).toEqual([FAILED, FAILED]));
});

describe('quotes', () => {
  const at = (...maturities) => [
    HEADER,
    ...maturities.map((maturity) => ['Alder', 'Buy', 100, 0.01, maturity]),
  ];

  test('each row of a long table has its own kind and coupon, and its leftmost quote is read', () => {
    const quotes = [
      ['Name', 'Tenor', 'Par spread', 'Upfront', 'Price', 'Coupon', 'Recovery'],
      ['Alder', '1Y', 0.005, 0.5, '', '', 0.4],
      ['Alder', '3Y', '', -0.005, 50, 0.01, 0.4],
      ['Alder', '5Y', 0, '', 98.5, 0.01, ''],
      ['Alder', '7Y', '', -0.17, '', 0.05, 0.4],
    ];
    const marks = book([...at('1Y', '3Y', '5Y'), ['Alder', 'Buy', 100, 0.05, '7Y']], quotes);
    expectClose([marks['Par spread'][0], ...marks['Clean value'].slice(1)], [0.005, -0.5, 1.5, -17], {
      abs: 1e-10,
    });
  });

  test('a Maturity wins over its Tenor, which heads its risk, and an expired quote is skipped', () => {
    const quotes = [
      ['Name', 'Tenor', 'Maturity', 'Spread', 'Recovery'],
      ['Alder', '1Y', '2025-06-20', 0.09, 0.4],
      ['Alder', '5Y', '2030-06-20', 0.012, 0.4],
      ['Alder', '', '2032-06-20', 0.015, 0.4],
      ['Birch', '6M', '', 0.01, 0.4],
    ];
    expectClose(book(at('2030-06-20', '2032-06-20'), quotes)['Par spread'], [0.012, 0.015], { abs: 1e-12 });
    const buckets = risk(at('2030-06-20'), quotes, 'hedge=5Y');
    expect(Object.keys(buckets).slice(3, -3)).toEqual(['6M', '1Y', '5Y', '2032-06-20']);
    expectClose(buckets['Hedge notional'], [-100], { abs: 1e-6 });
  });

  test('beside a Coupon column their kind must be said', () => {
    const quotes = [
      ['Name', '5Y', 'Coupon', 'Recovery'],
      ['Alder', 0.02, 0.01, 0.4],
    ];
    expect(errorOf('CDS.BOOK', at('5Y'), quotes, 0.03, DATE)).toMatch(/^quotes: has a Coupon column.*quote=/);
    expectClose(book(at('5Y'), quotes, 'quote=upfront')['Clean value'], [2], { abs: 1e-10 });
    expectClose(book(at('5Y'), quotes, 'quote=par; unit=decimal')['Par spread'], [0.02], { abs: 1e-12 });
    const prices = [
      ['Name', '5Y'],
      ['Alder', 98],
    ];
    expectClose(book(at('5Y'), prices, 'quote=price; coupon=100bp; recovery=40%')['Clean value'], [2], {
      abs: 1e-10,
    });
  });

  test('a trade is found under any name column, whatever the spelling of its tier', () => {
    const quotes = [
      ['Ticker', 'Short name', 'Seniority', 'Rating5y', 'Spread1y', 'Spread5y', 'Recovery'],
      ['ALD', 'Alder', 'SUBLT2', 'BB', 0.02, 0.03, 0.2],
      ['ALD', 'Alder', 'Senior Unsecured', 'BBB', 0.004, 0.012, 0.4],
    ];
    const trades = [
      [...HEADER, 'Tier'],
      [...ALDER, 'SNRFOR'],
      ['ald', ...ALDER.slice(1), 'Senior'],
    ];
    expect(book(trades, quotes)['Clean value']).toEqual([VALUE, VALUE]);
  });

  test.each([
    [
      [
        ['Name', '1Y', '5Y'],
        ['Alder', 0.01, 0.02],
      ],
      '',
      /no Recovery/,
    ],
    [[QUOTES[0], ['Alder', 0.05, 0.001, 0.4]], '', /"Alder": the 5Y spread of 10 bp needs a negative/],
    [[QUOTES[0], ['Alder', 'abc', 0.01, 0.4], QUOTES[2]], '', /"abc" is not a number/],
    [
      [
        ['Name', 'Tenor', 'Upfront', 'Recovery'],
        ['Alder', '5Y', 0.01, 0.4],
      ],
      '',
      /running Coupon/,
    ],
    [
      [
        ['Name', 'Tenor', 'Price', 'Recovery'],
        ['Alder', '5Y', 0.98, 0.4],
      ],
      'coupon=1%',
      /not a price per 100/,
    ],
    [
      [
        ['Name', 'Tenor', 'Spread', 'Recovery'],
        ['Alder', '1Y', 0.01, 0.4],
        ['Alder', '5Y', 0.01, 0.3],
      ],
      '',
      /recovery/i,
    ],
    [QUOTES, 'shift=-50bp', /scenario, the 1Y spread would be -10 bp/],
  ])('a curve that cannot be fitted fails its trades: %#', (quotes, options, reason) =>
    expect(book([HEADER, ALDER], quotes, options)).toMatchObject({
      CS01: [FAILED],
      Status: [expect.stringMatching(reason)],
    }),
  );

  test('a bump that cannot be fitted fails only its cell', () => {
    const [, highest] = /to ([\d.]+) bp would fit/.exec(
      book([HEADER, ALDER], [QUOTES[0], ['Alder', 0.01, 0.9, 0.4]]).Status[0],
    );
    const edge = [QUOTES[0], ['Alder', 0.01, `${highest - 10}bp`, 0.4]];
    for (const options of ['', 'by=name'])
      expect(book([HEADER, ALDER], edge, options)).toMatchObject({
        'Clean value': [expect.any(Number)],
        'Recovery risk': [FAILED],
        Status: [expect.stringMatching(/Recovery risk is missing/)],
      });
  });

  test('a marker in place of a quote is announced, and a mistyped Maturity is not passed over', () => {
    const marked = [
      ['Name', '1Y', '3Y', '5Y', 'Recovery'],
      ['Alder', 0.004, '#N/A', 0.012, 0.4],
    ];
    expect(book([HEADER, ALDER], marked)).toMatchObject({
      'Clean value': [VALUE],
      Status: ['The 3Y quote is skipped, as it is "#N/A".'],
    });
    const dated = [
      ['Name', 'Tenor', 'Maturity', 'Spread', 'Recovery'],
      ['Alder', '1Y', '2026-12-20', 0.004, 0.4],
      ['Alder', '3Y', '2028-12-20', 0.008, 0.4],
      ['Alder', '5Y', '2030-13-20', 0.012, 0.4],
    ];
    expect(book([HEADER, ALDER], dated).Status[0]).toMatch(/Maturity "2030-13-20" is not a date/);
  });

  test('of a history, another day than the valuation date is announced', () => {
    const quotes = [
      ['Date', ...QUOTES[0]],
      ['2025-10-13', 'Alder', 0.05, 0.05, 0.4],
      ['2025-10-14', ...QUOTES[1]],
    ];
    expect(book([HEADER, ALDER], quotes)).toMatchObject({
      'Clean value': [VALUE],
      Status: [expect.stringMatching(/for 2025-10-14/)],
    });
  });
});

describe('discount', () => {
  const trades = [[...HEADER, 'Currency'], ...['USD', 'EUR', 'GBP'].map((currency) => [...ALDER, currency])];
  const [atFive] = book([HEADER, ALDER], QUOTES, '', 0.05)['Clean value'];

  test.each([
    [
      [
        ['Currency', 'Zero rate'],
        ['usd', 0.03],
        ['EUR', 0.05],
      ],
    ],
    [
      [
        ['Currency', 'Term', 'Zero rate'],
        ['USD', 1, 0.03],
        [0, 10, 0.03],
        ['EUR', 10, 0.05],
      ],
    ],
  ])('%j gives each currency its curve', (discount) => {
    const marks = book(trades, QUOTES, '', discount);
    expectClose(marks['Clean value'].slice(0, 2), [VALUE, atFive], CENT);
    expect(marks.Status[2]).toMatch(/^discount: has no GBP curve/);
  });

  test('SOFR serves dollars, and trades without a currency', () =>
    expect(
      book([...trades, [...ALDER, '']], QUOTES, '', [
        ['Tenor', 'SOFR'],
        ['5Y', 0.03],
      ]).CS01,
    ).toEqual([expect.any(Number), FAILED, FAILED, expect.any(Number)]));

  test('calendar=currency gives yen the holidays of Tokyo', () => {
    const yen = [trades[0], [...ALDER, 'JPY']];
    const accrued = (options) => columnsOf('CDS.BOOK', yen, QUOTES, 0.01, '2026-09-30', options).Accrued[0];
    // 21 to 23 September 2026 are holidays there.
    expectClose([accrued(''), accrued('calendar=currency')], [-1e6 / 360, -7e5 / 360], CENT);
  });
});

test('CDS.EXPLAIN refuses days in the wrong order, and fails a trade that loses its curve', () => {
  const args = (after, ...dates) => ['CDS.EXPLAIN', [HEADER, ALDER], QUOTES, after, 0.03, 0.03, ...dates];
  expect(errorOf(...args(QUOTES, DATE, '2025-10-14'))).toMatch(/^dateAfter: .*before dateBefore/);
  expect(columnsOf(...args(QUOTES.toSpliced(1, 1), DATE, '2025-10-16')).Status[0]).toMatch(
    /^quotesAfter: there is no curve/,
  );
});

describe('CDS.SETTLE', () => {
  const args = (price, ...rest) => ['CDS.SETTLE', 1e6, 0.036, '2025-09-20', price, ...rest];

  test.each([
    [0, 1e6],
    ['0.125%', 998_750],
    ['35%', 650_000],
    [101, 0],
  ])('a final price of %s pays %d', (price, payout) =>
    expectClose(recordOf(...args(price)).Payout, payout, CENT),
  );

  test('a seller receives the premium since the last coupon that was paid', () =>
    // 20 September 2025 is a Saturday, so that coupon is still to come.
    expectClose(
      recordOf(...args(40, null, 'side=sell')),
      { Payout: -6e5, Accrued: 9300, 'Last coupon date': serialOf('2025-06-20') },
      CENT,
    ));

  test('a price below 1, or a settlement before the event, is refused', () => {
    expect(errorOf(...args(0.35))).toMatch(/^finalPrice: .*Write 35, .*"0.35%"/);
    expect(errorOf(...args(35, '2025-09-19'))).toMatch(/^settlementDate: .*before the eventDate/);
  });
});
