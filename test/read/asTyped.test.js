// The ways in which desks and other countries write quotes, terms, coupons and ratings.
import { dayOf } from '../../src/engine/dates/day';
import { BONDS } from '../../src/read/schemas/bonds';
import { fieldsSchema } from '../../src/read/schemas/fields';
import { EQUITY } from '../../src/read/schemas/equitySeries';
import { RATE_TABLE } from '../../src/read/schemas/rateTables';
import { RATING_HISTORY } from '../../src/read/schemas/ratingHistory';
import { SPREADS_BY_RATING } from '../../src/read/schemas/spreadsByRating';
import { readTypedQuotes } from '../../src/read/schemas/typedQuotes';
import { amount } from '../../src/read/values/money';
import { parseQuantity } from '../../src/read/values/quantity';
import { parseTenor } from '../../src/read/values/tenor';
import { cellsOf, columnsOf, errorOf, expectClose, valueOf } from '../support/worksheet';
import { curvesIn, imported, questionOf } from './quotes/support';
import { questionIn, tableIn } from './support';

const MID = { 1: 50, 5: 100 };
const down = (...cells) => cells.map((cell) => [cell]);

describe('bids and asks', () => {
  test.each([
    ['Geld', 'Brief'],
    ['Geldkurs', 'Briefkurs'],
    ['Achat', 'Vente'],
    ['Demande', 'Offre'],
    ['Compra', 'Venta'],
    ['Compra', 'Venda'],
    ['DENARO', 'LETTERA'],
    ['Bied', 'Laat'],
    ['Köp', 'Sälj'],
  ])('%s and %s give the mid', (bid, ask) => {
    expect(curvesIn(`Tenor,${bid},${ask} / 1Y,48,52 / 5Y,98,102`)).toEqual({ '': MID });
    expect(curvesIn(`Name,1Y ${bid},1Y ${ask},5Y ${bid},5Y ${ask} / A,48,52,98,102`)).toEqual({ A: MID });
    expect(curvesIn(`Name,Tenor,Side,Spread / A,1Y,${bid},48 / A,1Y,${ask},52`, { side: 'ask' })).toEqual({
      A: { 1: 52 },
    });
    expect(tableIn(BONDS, `Maturity,Coupon,${bid},${ask}\n5Y,5%,99,100`).bonds[0].price).toBe(99.5);
  });

  test.each([
    'Tenor,Bid/Ask / 1Y,48/52 / 5Y,98/102',
    'Tenor,Geld/Brief / 1Y,48/52 / 5Y,100',
    '1Y,48/52bp / 5Y,0.98%/1.02%',
    'Tenor;Spread / 1Y;47,5/52,5 / 5Y;98/102',
  ])('in one cell: %s', (text) => expect(curvesIn(text)).toEqual({ '': MID }));

  test('a bond with one side is read with a notice', () => {
    const { bonds, notices } = tableIn(BONDS, 'Maturity,Coupon,Bid,Ask\n2Y,5%,95.5,\n5Y,5%,88,89');
    expect(bonds.map(({ price }) => price)).toEqual([95.5, 88.5]);
    expect(notices).toEqual(['Read as they are, since the other side is missing: C2.']);
  });

  test('a rate of 0 on one side must be written with its unit', () => {
    const discount = (bid, ask) => [
      'RATES.DISCOUNT',
      1,
      [
        ['Term', 'Zero rate bid (%)', 'Zero rate ask (%)'],
        ['1Y', bid, ask],
      ],
    ];
    expect(errorOf(...discount(0, 0.1))).toMatch('could be a missing quote');
    expectClose(valueOf(...discount('0%', '0.1%')), Math.exp(-0.0005), { abs: 1e-15 });
  });

  test('a spread of 0 as text is no side to average', () => {
    const table = [
      ['Name', 'Tenor', 'Bid (bp)', 'Ask (bp)'],
      ['Alder', '5Y', '0', 52],
    ];
    const fit = columnsOf('HAZARD.BOOTSTRAPALL', table, 0.03, 0.4);
    expectClose(fit['Par spread'], [0.0052], { abs: 1e-12 });
    expect(fit.Status[0]).toMatch('the other side is missing');
  });

  test('asks that cannot be read do not leave the bids', () =>
    expect(curvesIn('Tenor,Bid (bp),Ask (bp) / 1Y,48,$52 / 5Y,80,$86')).toEqual({
      '': '"$52" in C2 is not a number.',
    }));

  test('one side of such a cell can be chosen, and a shorthand is not guessed at', () => {
    expect(curvesIn('Name,1Y,5Y / A,48/52,98/102 / B,40,1200/50', { side: 'bid' })).toEqual({
      A: { 1: 48, 5: 98 },
      B: '"1200/50" in C3 is not a number.',
    });
  });

  test('formulas and typed rows take such a cell too', () => {
    const spreads = (quotes) => columnsOf('HAZARD.BOOTSTRAP', [1, 5], quotes, 0.03, 0.4)['Par spread'];
    expectClose(spreads(down('Bid/Ask (bp)', '48/52', '98 / 102')), [0.005, 0.01], { abs: 1e-12 });
    expect(errorOf('HAZARD.BOOTSTRAP', 5, '48/52', 0.03, 0.4)).toMatch(/no unit/);
    expect(readTypedQuotes([{ term: '5A', quote: '48/52' }], 'bp', 'par')).toMatchObject({
      terms: [5],
      quotes: [0.005],
    });
  });
});

describe('months', () => {
  test.each([
    ['Jan-24', 'Feb-24'],
    ['Jan 24', 'Feb 24'],
    ['2024-01', '2024-02'],
    ['Spread Jan-24', 'Spread Feb-24'],
  ])('%s and %s over quotes are a history', (first, second) => {
    const text = `Tenor,${first},${second} / 1Y,40,50 / 5Y,70,100`;
    expect(curvesIn(text)).toEqual({ '': MID });
    expect(imported(text).date).toBe(dayOf(2024, 2, 29));
    expect(curvesIn(`5Y CDS / Name,${first},${second} / A,40,41`, { tradeDate: dayOf(2024, 1, 31) })).toEqual(
      {
        A: { 5: 40 },
      },
    );
  });

  test('that could be maturities are asked about', () => {
    expect(questionOf('Name,Dec-26,Dec-28 / A,40,70').text).toMatch(/If that is a maturity/);
  });

  test('a CDS that matures in one ends on the 20th', () => {
    const days = [dayOf(2026, 12, 20), dayOf(2029, 6, 20)];
    const { sets, guesses } = imported("Maturity,Spread (bp) / Dec-26,40 / Jun'29,70");
    expect(sets[0].terms).toEqual(days.map((date) => ({ date })));
    expect(guesses.join()).toMatch(/20th/);
    const fit = (terms) => cellsOf('HAZARD.BOOTSTRAP', down(...terms), [0.004, 0.007], 0.03, 0.4, 46000);
    expect(fit(['Dec-26', 'Jun 2029'])).toEqual(fit(days));
  });

  test.each(['Dec-26', '2027'])('%s does not date a bond', (maturity) => {
    expect(() => tableIn(BONDS, `Maturity,Coupon,Price\n${maturity},5%,99`)).toThrow(/A2.*on which day/);
  });

  test('3.2055 is a number of years', () => {
    expect(curvesIn('Term,Spread / 1.1911,40 / 3.2055,70')).toEqual({ '': { 1.1911: 40, 3.2055: 70 } });
    expect(columnsOf('HAZARD.BOOTSTRAP', [1.1911, '3.2055'], [0.004, 0.007], 0.03, 0.4).Term).toEqual([
      1.1911, 3.2055,
    ]);
  });

  test('a year does not date a CDS, but may count days', () => {
    expect(curvesIn('Maturity,Spread / 2027,40 / 2029,70')['']).toMatch(/on which day/);
    expect(tableIn(RATE_TABLE, 'Term (days),Zero rate\n2007,4%').points[0].term).toBe(2007 / 365);
  });
});

describe('a recovery or a coupon among other words', () => {
  test.each([
    'Senior CDS (25% recovery) / Tenor,Spread / 1Y,50 / 5Y,100',
    'Curve at 25% recovery and a 3% rate / Tenor,Spread / 1Y,50 / 5Y,100',
    'Tenor,Spread / 1Y,50 / 5Y,100 / Source: dealers (assumed recovery rate of 0.25)',
    'Tenor,Spread (R=25%) / 1Y,50 / 5Y,100',
  ])('%s', (text) =>
    expect(imported(text).sets).toMatchObject([{ name: '', quotes: [0.005, 0.01], recovery: 0.25 }]),
  );

  test('leaves the unit of the quotes alone', () => {
    expect(curvesIn('CDS in bp (25% recovery) / Tenor,Spread / 1Y,4')).toEqual({ '': { 1: 4 } });
    expect(imported('Upfronts (%) with 30% recovery 500bp coupon / Name,5Y / A,7').sets).toMatchObject([
      { quotes: [0.07], recovery: 0.3, coupon: 0.05 },
    ]);
    expect(questionOf('Tenor,Upfront (100bp coupon) / 1Y,2 / 5Y,7').key).toBe('unit');
  });

  test("is a name's own where it stands with the name", () => {
    const recoveries = (text) => imported(text).sets.map(({ recovery }) => recovery);
    expect(recoveries('Tenor,Alder (25% recovery),Birch / 5Y,40,50')).toEqual([0.25, undefined]);
    expect(recoveries('Name,5Y / Alder,40 / Birch (25% recovery),50')).toEqual([undefined, 0.25]);
  });

  test('is not read where there are several', () => {
    const { sets, notices } = imported('Name,5Y / A,40 / Note: 40% recovery for senior and 20% for sub');
    expect(sets[0].recovery).toBeUndefined();
    expect(notices.join()).toMatch(/recovery in the notes is not read/);
  });
});

describe('totals and averages', () => {
  const NAMES = [
    ['Name', '1Y (bp)', '5Y (bp)'],
    ['A', 40, 70],
    ['B', 50, 80],
  ];
  const fitted = (rows) => cellsOf('HAZARD.BOOTSTRAPALL', [...NAMES, ...rows], 0.03, 0.4);

  test.each([
    ['Total', 90, 150],
    ['Average', 45, 75],
    ['Sector average', 45, 75],
    ['Max', 50, 80],
  ])('%s is no name of a pool', (...row) => {
    const [last, asCompany] = [row, ['Other', ...row.slice(1)]].map((each) => fitted([each]).at(-1));
    expect(last).toEqual([
      row[0],
      ...asCompany.slice(1, -1),
      expect.stringMatching(/^It sums up the other names/),
    ]);
    const index = (hazards) => cellsOf('CDS.INDEX', 5, 0.01, hazards, 0.03, 0.4);
    expect(index(fitted([row]))).toEqual(index(fitted([])));
    const { sets, notices } = imported([...NAMES, row].join(' / '));
    expect(sets.map(({ name }) => name)).toEqual(['A', 'B']);
    expect(notices.join()).toContain(row[0]);
  });

  test('the company Total is fitted', () => {
    expect(
      fitted([['Total', 30, 55]])
        .at(-1)
        .at(-1),
    ).toBe('OK');
    expect(Object.keys(curvesIn('Name,5Y,Date / Total,30,46000 / B,50,46000'))).toEqual(['Total', 'B']);
  });

  test.each(['Tenor,A,B,Average / 5Y,40,50,45', 'Name,Tenor,Spread / A,5Y,40 / B,5Y,50 / Total,5Y,90'])(
    '%s',
    (text) => expect(curvesIn(text)).toEqual({ A: { 5: 40 }, B: { 5: 50 } }),
  );
});

test('a formula takes 3M over a column of tenors for the company', () => {
  const table = [
    ['Tenor', '3M (bp)'],
    ['1Y', 36],
    ['5Y', 60],
  ];
  expect(columnsOf('HAZARD.BOOTSTRAPALL', table, 0.03, 0.4)).toMatchObject({
    Name: ['3M', '3M'],
    Term: [1, 5],
  });
});

test('names that differ in punctuation are one if they share no term, and that is said either way', () => {
  const text =
    'Name,Tenor,Spread / Alder.,1Y,50 / Alder,5Y,100 / Société,1Y,50 / Societe,5Y,100 / BRK.A,5Y,30 / BRKA,5Y,40 / A-,1Y,30 / A,5Y,40';
  expect(curvesIn(text)).toEqual({
    Alder: MID,
    Société: MID,
    'BRK.A': { 5: 30 },
    BRKA: { 5: 40 },
    'A-': { 1: 30 },
    A: { 5: 40 },
  });
  expect(imported(text).notices.join()).toMatch(/one name: "Alder.".*different names: "BRK.A"/);
});

test('a history of ratings points out names that differ only in punctuation', () => {
  const { notices } = tableIn(RATING_HISTORY, 'Name,Date,Rating\nAlder,2020-12-31,A\nAlder.,2021-12-31,BB');
  expect(notices).toEqual(['Read as different names: "Alder" and "Alder.".']);
});

describe('coupons', () => {
  const couponIn = (header, cell, choices) =>
    tableIn(BONDS, `Maturity,${header},Price\n5Y,${cell},99`, choices).bonds[0].coupon;
  const priceOf = (coupon, options) => cellsOf('HAZARD.FROMBONDS', 5, coupon, 99, 0.03, 0.4, null, options);

  test.each([
    ['Coupon', '5 1/4'],
    ['Coupon', '5¼%'],
    ['Coupon (semiannual)', '5.25'],
    ['Semiannual coupon (p.a.)', '5.25'],
    ['Semiannual coupon (per payment)', '2.625'],
    ['Coupon per 6 months', '2.625'],
  ])('%s of %s is 5.25% a year', (header, cell) => {
    expect(couponIn(header, cell)).toBe(0.0525);
    expect(priceOf(down(header, Number(cell) ? `${cell}%` : cell))).toEqual(priceOf(0.0525));
  });

  test('Semiannual coupon could be either', () => {
    expect(questionIn(BONDS, 'Maturity,Semiannual coupon,Price\n5Y,2.5,99').key).toBe('couponPer');
    expect(['year', 'payment'].map((couponPer) => couponIn('Semiannual coupon', 2.5, { couponPer }))).toEqual(
      [0.025, 0.05],
    );
    expect(errorOf('HAZARD.FROMBONDS', 5, down('Semiannual coupon', 0.025), 99, 0.03, 0.4)).toMatch(
      /per payment/,
    );
  });

  test('a header says how often they are paid', () => {
    expect(priceOf(down('Coupon (quarterly)', 0.05))).toEqual(priceOf(0.05, 'frequency=4'));
  });
});

test.each([
  ['5A', 5],
  ['5J', 5],
  ['Year 1', 1],
  ['Jahr 10', 10],
  ['Month 6', 0.5],
  ['144A', undefined],
  ['Year 2024', undefined],
])('the tenor %s', (text, years) => expect(parseTenor(text)).toBe(years));

test.each(['Name,1A,5A', 'Name,CDS 1A,CDS 5A', 'Name,Spread 1J,Spread 5 Jahre', 'Name,Year 1,Year 5'])(
  'tenors in %s',
  (header) => expect(curvesIn(`${header} / A,50,100`)).toEqual({ A: MID }),
);

test('Year 1 is a term among terms, a header over figures and a label in a history', () => {
  expectClose(
    cellsOf('HAZARD.SURVIVAL', down('Year 1', 'Year 2'), 0.02),
    down(Math.exp(-0.02), Math.exp(-0.04)),
    {
      abs: 1e-14,
    },
  );
  const spreads = (hazards) => cellsOf('CDS.PARSPREAD', 5, hazards, 0.03, 0.4);
  expect(spreads(down('Year 1', 0.02, 0.03))).toEqual(spreads(down(0.02, 0.03)));
  expect(tableIn(EQUITY, 'Period,Price\nMonth 1,30\nMonth 2,41\nMonth 3,35').values).toEqual([30, 41, 35]);
});

test.each([
  ['(0.52%)', -0.0052],
  ['(0,52) %', -0.0052],
  ['(12bp)', -0.0012],
  ['(1.5)', -1.5],
  ['(1)', undefined],
  ['5 5/4', undefined],
  ['3/8', undefined],
])('the figure %s', (text, value) => expect(parseQuantity(text)?.value).toBe(value));

test.each(['BBB (low)', 'BBB(L)', 'BBBL'])('%s is BBB-', (rating) => {
  const matrix = [
    ['From/to', 'BBB', 'BBB-', 'D'],
    ['BBB', 0.9, 0.09, 0.01],
    ['BBB-', 0.1, 0.87, 0.03],
  ];
  expect(columnsOf('RATING.DEFAULTPROB', matrix, 1, `rating=${rating}`)['Default probability']).toEqual([
    0.03,
  ]);
});

test.each([
  'Term,BBB (bp),BBB (low) (bp),Remarks\n2,60,90,checked\n1,50,80,checked',
  'BBB （bp）,BBB (low),Term\n60,90,2\n50,80,1',
])('spreads by rating in %j', (text) =>
  expect(tableIn(SPREADS_BY_RATING, text)).toMatchObject({
    ratings: ['BBB', 'BBB (low)'],
    spreads: [
      [0.005, 0.008],
      [0.006, 0.009],
    ],
  }),
);

test.each(['Notional,MM,10', 'Notional,Other\n-,-\n10000000,1', '```csv\nNotional,Other\n10000000,1\n```'])(
  'the field in %j',
  (text) =>
    expect(tableIn(fieldsSchema({ notional: { label: 'Notional', type: amount } }), text).values).toEqual({
      notional: 1e7,
    }),
);
