// Tables as people keep them, through the wizards, against figures worked out elsewhere.
import { cellBeside, near, valuesUnder } from '../support/cells';
import { planOf, run } from '../support/forms';

const figuresOf = (...args) => run(...args).preview.headlines.map(({ value }) => value);
const asks = (argument, key) =>
  expect.objectContaining({ argument, question: expect.objectContaining({ key }) });

describe('a discount curve', () => {
  test.each([
    ['Term,Zero rate (annual)\n1,5%\n10,5%'],
    ['Maturity (months),Zero rate (effective)\n12,5%\n60,5%\n120,5%'],
    ['Term,Par yield (annual)\n1Y,5%\n10Y,5%'],
    [`Term,Unit,DF\n6,MO,${1.05 ** -0.5}\n10,YR,${1.05 ** -10}`],
    [`Term (months),6,60,120\nDF,${1.05 ** -0.5},${1.05 ** -5},${1.05 ** -10}`],
  ])('%j is 5% a year', (rates) => {
    for (const name of ['CIR intensity', 'Pool'])
      expect(figuresOf(name, { discounting: 'curve' }, { rates })).toEqual(
        near(figuresOf(name, { rate: String(Math.log(1.05)) }), 8),
      );
  });

  test('without headers is not guessed at', () => {
    expect(() => run('Pool', { discounting: 'curve' }, { rates: '1,0.95\n2,0.9' })).toThrow(
      asks('rates', 'kind'),
    );
  });
});

describe('bonds', () => {
  const MARKET = { rate: '3.5%', tradeDate: '2025-07-21' };

  test("dirty prices give QuantLib's default probabilities", () => {
    const bonds = 'Maturity,Coupon,Dirty Price\n02/15/2027,5.5%,102.1\n02/15/2030,6.25%,103.4';
    expect(valuesUnder(planOf('Bond defaults', MARKET, { bonds }), 'Default probability')).toEqual(
      near([0.052816198645336376, 0.17133227571008802], 7),
    );
  });

  test('coupons of 0.375 beside 4.5 are all percentages, and Mid is the price', () => {
    const bonds = 'Maturity,Coupon,Mid\n2027-02-15,0.375,94.2\n2029-02-15,0.75,88.6\n2031-02-15,4.5,100.9';
    const { cells } = planOf('Bond defaults', MARKET, { bonds });
    expect(cells.map(({ value }) => value)).toEqual(expect.arrayContaining([0.00375, 0.0075, 0.045, 94.2]));
  });

  test('dated maturities ask for the settlement date at its own field', () => {
    expect(() => run('Bond defaults', {}, { bonds: 'Maturity,Coupon,Price\n03/15/2029,5%,99' })).toThrow(
      expect.objectContaining({ argument: 'tradeDate' }),
    );
  });
});

describe('yields', () => {
  // With no recovery, survival is the ratio of the two zeros' prices.
  test.each([
    ['Term,Treasury,Spread,Yield', Math.exp(-0.06 * 2) / Math.exp(-0.05 * 2)],
    ['Term,Treasury (annual),Spread,Yield (annual)', (1.05 / 1.06) ** 2],
    ['Term,Treasury (s.a.),Spread,Yield (annual)', 1.025 ** 4 / 1.06 ** 2],
    ['Term,Treasury (continuous),Spread,Par yield (semiannual)', Math.exp(0.1) / 1.03 ** 4],
    ['Term,Govt par yield,Spread,Issuer par yield', (1.05 / 1.06) ** 2],
  ])('under %s', (header, survival) => {
    const yields = `${header}\n1,5%,1%,6%\n2,5%,1%,6%`;
    const [defaulted] = figuresOf('Bond defaults', { source: 'yields', recovery: '0' }, { yields });
    expect(defaulted).toBeCloseTo(1 - survival, 10);
  });

  test('are of the kind chosen', () => {
    const choices = { yields: { kind: 'Par yields, semiannual' } };
    const [defaulted] = figuresOf(
      'Bond defaults',
      { source: 'yields', recovery: '0' },
      { yields: '2,5%,6%' },
      choices,
    );
    expect(defaulted).toBeCloseTo(1 - (1.025 / 1.03) ** 4, 10);
  });
});

describe('a history of equity', () => {
  const FIRM = { model: 'kmv', shortDebt: '60', longDebt: '40', rate: '3%' };
  const DAYS = [
    20250630, 20250530, 20250430, 20250331, 20250228, 20250131, 20241231, 20241129, 20241031, 20240930,
    20240830, 20240731, 20240628,
  ];
  const PRICES = [21, 24, 22, 27, 25, 30, 28, 33, 36, 32, 37, 41, 39];

  test.each([
    [['trade_date', 'close'], (price) => [price]],
    [['Date', 'Book value', 'Market value'], (price, i) => [50 + i, price]],
  ])('newest first, under %j', (header, cellsOf) => {
    const history = [header, ...DAYS.map((day, i) => [day, ...cellsOf(PRICES[i], i)])];
    const plan = planOf('Firm', FIRM, { history });
    expect(cellBeside(plan, 'Default probability').value).toBeCloseTo(0.35517457, 5);
  });

  test('is not a firm per row', () => {
    expect(() => run('Firm', FIRM, { history: 'Ticker,Cap\nALD,30\nBIR,41\nCED,35' })).toThrow(/"ALD"/);
    for (const history of ['Month,Cap\nJan,30\nFeb,41\nMar,35', 'Ticker,Cap\nALD,30\nALD,41\nALD,35'])
      expect(valuesUnder(planOf('Firm', FIRM, { history }), 'Equity')).toEqual([30, 41, 35]);
  });
});

describe('a matrix', () => {
  const defaultsOf = (matrix, choices) => {
    const { tables } = run('Ratings', {}, { matrix }, { matrix: choices }).preview;
    const { header, rows } = tables.find(({ title }) => title === 'Default probabilities');
    return (rating, term) => rows.find(([years]) => years === term)[header.indexOf(rating)];
  };

  test('of five years is not taken for one', () => {
    const matrix = 'Five-year transition rates (%),,,\nFrom/to,A,B,D\nA,78,17,5\nB,12,66,22';
    expect(() => defaultsOf(matrix)).toThrow(asks('matrix', 'matrixPeriod'));
    expect(defaultsOf(matrix, { matrixPeriod: '5Y' })('A', 5)).toBeCloseTo(0.05, 9);
  });

  test('whose last state is Paid off does not count that as default', () => {
    const matrix =
      'From/to,Current,Late,Charged off,Paid off\nCurrent,0.82,0.05,0.01,0.12\nLate,0.25,0.4,0.3,0.05\nCharged off,0,0,1,0\nPaid off,0,0,0,1';
    expect([1, 3].map((term) => defaultsOf(matrix)('Current', term))).toEqual(near([0.01, 0.058349], 6));
  });

  test('loses its title, empty column and caption', () => {
    expect(defaultsOf('Transitions,,,\n,From/to,A,D\n,One-year,,\n,A,99%,1%')('A', 1)).toBeCloseTo(0.01, 12);
  });

  test('is chosen among two', () => {
    const matrix = 'From,A,B,D,NR\nA,70,6,4,20\nB,5,80,5,10\n\nWithout NR\nFrom,A,B,D\nA,90,8,2\nB,5,90,5';
    expect(['1', '2'].map((table) => defaultsOf(matrix, { table })('A', 1))).toEqual(near([0.05, 0.02], 12));
  });

  test('takes the spreads of its own ratings, and names the others', () => {
    const ranges = {
      matrix: 'From,A,B,D\nA,90,9,1\nB,10,85,5',
      spreads: 'Year,B (bp),A (bp),CCC (bp)\n1,400,90,900',
    };
    const sheet = run('Ratings', { result: 'premia' }, ranges);
    expect(sheet.preview.warnings).toEqual(['Spreads not used, as the matrix has no such rating: CCC.']);
    expect(
      sheet
        .plan()
        .cells.filter(({ value }) => value === 0.009 || value === 0.04)
        .map(({ value }) => value),
    ).toEqual([0.009, 0.04]);
  });
});

describe('quotes', () => {
  const MID = 'Term,Spread (bp)\n1,80\n3,110\n5,130';

  test('a bid and an ask give the mid', () => {
    const quotes = 'Maturity (months),Bid,Ask\n12,75,85\n36,100,120\n60,125,135';
    expect(figuresOf('CIR intensity', {}, { quotes })).toEqual(
      figuresOf('CIR intensity', {}, { quotes: MID }),
    );
  });

  test('the CIR fit asks which name', () => {
    const quotes = 'Name,1Y,3Y,5Y\nAlder,20,30,40\nBirch,80,110,130';
    expect(() => run('CIR intensity', {}, { quotes })).toThrow(asks('quotes', 'name'));
    expect(figuresOf('CIR intensity', {}, { quotes }, { quotes: { name: 'Birch' } })).toEqual(
      figuresOf('CIR intensity', {}, { quotes: MID }),
    );
  });

  test.each([
    ['CIR intensity', 'quotes'],
    ['Pool', 'names'],
  ])('%s refuses upfronts', (name, key) => {
    expect(() => run(name, {}, { [key]: 'Term,Upfront (%)\n1,2\n5,8' })).toThrow(/not par spreads/);
  });
});

test('a pool’s tenors are written shortest first, whichever comes first in the list', () => {
  const { cells } = planOf(
    'Pool',
    {},
    { names: 'Name,Tenor,Spread (bp)\nAlder,5Y,55\nBirch,5Y,165\nAlder,3Y,35' },
  );
  const columnOf = (header) => cells.find(({ value }) => value === header).column;
  expect(columnOf('3Y (bp)')).toBe(columnOf('5Y (bp)') - 1);
});
