// Lists of bonds as people keep them.
import { columnsOf, cellsOf, errorOf, expectClose } from '../../support/worksheet';

const listWith = (header, ...cells) => [
  ['Maturity', 'Coupon', 'Price', header],
  ...cells.map((cell) => ['2035-06-07', 0.045, 97, cell]),
];
const basisOf = (list, date, options) => ['BOND.BASIS', list, 0.01, 0.04, 0.4, date, options];
const accruedIn = (list, date, options = 'basis=1') =>
  cellsOf(...basisOf(list, date, `${options}; field=Accrued interest`)).flat();
const EXACT = { abs: 1e-12 };

describe('an ex-dividend date', () => {
  // The period from 7 December 2025 to 7 June 2026 has 182 days.
  const [cum, ex] = [(2.25 * 172) / 182, (-2.25 * 9) / 182];

  test.each([
    'Ex-dividend date',
    'Current/next ex-dividend date',
    'EX_DIV_DT',
    'Ex-div',
    'XD date',
    'Ex date',
  ])('under %s is the last to earn the coupon', (header) => {
    const list = listWith(header, '2026-05-28');
    expectClose(
      ['2026-05-28', '2026-05-29'].flatMap((date) => accruedIn(list, date)),
      [cum, ex],
      EXACT,
    );
  });

  test('of an earlier or a later coupon gives the business days for this one', () => {
    const list = listWith('Ex-dividend date', '2025-11-27', '2026-11-26');
    expectClose(accruedIn(list, '2026-05-28'), [cum, cum], EXACT);
    expectClose(accruedIn(list, '2026-05-29'), [ex, ex], EXACT);
  });

  test('outranks the option, which serves where it is blank', () => {
    const list = listWith('Ex-dividend date', '2026-06-02', null, 0);
    expectClose(accruedIn(list, '2026-05-29', 'gilt'), [(2.25 * 173) / 182, ex, ex], EXACT);
  });

  test('gives HAZARD.FROMBONDS the curve of the same days', () => {
    const fit = (list, options) =>
      columnsOf('HAZARD.FROMBONDS', list, 0.045, 97, 0.04, 0.4, '2026-06-01', options);
    expect(fit(listWith('Ex-dividend date', '2026-05-28'), 'basis=1')).toEqual(fit('2035-06-07', 'gilt'));
  });

  test.each(['2026-02-26', '2036-05-28'])('of %s, far from any coupon, is refused', (date) => {
    const { Status } = columnsOf(...basisOf(listWith('Ex-dividend date', date), '2026-06-01'));
    expect(Status[0]).toMatch(`ex-dividend date, ${date}, is not in the 15 business days before`);
  });

  test('needs a tradeDate', () => {
    const list = [
      ['Maturity', 'Ex-dividend date'],
      [5, '2026-05-28'],
    ];
    expect(errorOf('HAZARD.FROMBONDS', list, 0.045, 97, 0.04, 0.4)).toMatch(
      /ex-dividend date needs a tradeDate/,
    );
  });
});

test.each(['Frequency (per year)', 'Coupons/year', 'Pay freq', 'Interest frequency', 'Payments p.a.'])(
  'a column %s gives the frequency',
  (header) => expectClose(accruedIn(listWith(header, 1), '2026-03-07'), [(4.5 * 273) / 365], EXACT),
);

describe('a coupon period', () => {
  const [annual, semiannual] = [(4.5 * 273) / 365, (2.25 * 90) / 182];

  test.each([
    ['Coupon period', '12M', 'semi-annual'],
    ['Cpn interval', '1Y', '6M'],
    ['Interest period', '12 months', '6 months'],
    ['Payment tenor', 'Annual', '6m'],
    ['Coupon period (months)', 12, 6],
    ['Frequency (months)', 12, 6],
  ])('under %s, of %s or %s, gives the frequency', (header, ...cells) => {
    const list = listWith(header, ...cells);
    for (const rows of [list, list.map((row) => row.toReversed())])
      expectClose(accruedIn(rows, '2026-03-07', 'basis=1; frequency=4'), [annual, semiannual], EXACT);
  });

  test('needs a unit', () =>
    expect(errorOf(...basisOf(listWith('Coupon period', 12), '2026-03-07'))).toMatch(/12.* has no unit/));
});

test.each([
  ['Basis', 3],
  ['Basis', 'ACT/365'],
  ['DCC', 'ACT/365F'],
  ['Accrual basis', 'Actual/365 (Fixed)'],
  ['Day count fraction', 'ACT/365'],
])('a column %s of %s gives the day count', (header, cell) =>
  expectClose(accruedIn(listWith(header, cell), '2026-03-07'), [(4.5 * 90) / 365], EXACT),
);

test.each([
  ['Basis', -0.0021],
  ['Basis', '-21bp'],
  ['Basis (bp)', 3],
])('a column %s of %s is a spread, and no day count', (header, cell) =>
  expectClose(accruedIn(listWith(header, cell), '2026-03-07'), [(2.25 * 90) / 182], EXACT),
);

test('a day count that is not offered is refused with those that are', () =>
  expect(errorOf(...basisOf(listWith('Basis', 'ACT/ACT ISDA'), '2026-03-07'))).toMatch('1 (ACT/ACT)'));

describe('a bid and an ask', () => {
  const quotedAt = (...sides) =>
    basisOf([
      ['Maturity', 'Coupon', 'Bid', 'Ask'],
      [5, 0.05, ...sides],
    ]);

  test.each([
    ['95-16', '96-00', 95.75],
    ['95-16+', 96, 95.7578125],
    [95, '95-16', 95.25],
    ['$95.50', '$96.00', 95.75],
    ['95,125', '95,625', 95.375],
    ['95-16', null, 95.5],
    ['n/a', 95.5, 95.5],
  ])('of %s and %s give the mid', (bid, ask, mid) =>
    expect(columnsOf(...quotedAt(bid, ask)).Price).toEqual([mid]),
  );

  test.each([
    ['95,125/95,625', 95.375],
    ['95.125/95,625', 95.375],
    ['95.5/96', 95.75],
  ])('in the one cell %s give the mid', (price, mid) => {
    const list = [
      ['Maturity', 'Coupon', 'Price'],
      [5, 0.05, price],
    ];
    expect(columnsOf(...basisOf(list)).Price).toEqual([mid]);
  });

  test.each([
    [95.5, 0, /could be a missing quote/],
    [95.5, '0.00', /could be a missing quote/],
  ])('of %s and %s have no mid', (bid, ask, message) =>
    expect(errorOf(...quotedAt(bid, ask))).toMatch(message),
  );

  test('are both checked', () => expect(errorOf(...quotedAt('95-16', 'call'))).toMatch('"call"'));
});

describe('a best fit', () => {
  const fit = (prices) => [
    'HAZARD.FROMBONDS',
    [2, 3, 3.1],
    [0.05, 0.05, 0.06],
    prices,
    0.04,
    0.4,
    null,
    'fit=best',
  ];

  test.each([[[990, 975, 1015]], [[99, 975, 101.5]]])('refuses prices of %j', (prices) =>
    expect(errorOf(...fit(prices))).toMatch(/prices: must be per 100/),
  );

  test('gives BOND.BASIS its market prices, not its fitted ones', () => {
    const table = cellsOf(...fit([99, 97.5, 101.5]));
    expectClose(columnsOf(...basisOf(table)).Price, [99, 97.5, 101.5], EXACT);
  });
});
