import { BONDS } from '../../src/read/schemas/bonds';
import { fieldsSchema } from '../../src/read/schemas/fields';
import { MATRIX } from '../../src/read/schemas/transitionMatrix';
import { volatility } from '../../src/read/values/decimals';
import { RATE_TABLE } from '../../src/read/schemas/rateTables';
import { YIELDS } from '../../src/read/schemas/yields';
import { cellsOf, errorOf, valueOf } from '../support/worksheet';
import { curvesIn, imported } from './quotes/support';
import { questionIn, tableIn } from './support';

describe('quotes', () => {
  test.each(['Pts Upf (%)', 'UF (%)', 'Points (%)'])('under %s are upfronts', (header) => {
    const fit = (text) =>
      cellsOf('HAZARD.BOOTSTRAP', ['Term', 1, 5], [text, 2, 5], 0.03, 0.4, null, 'coupon=1%');
    expect(fit(header)).toEqual(fit('Upfront (%)'));
    expect(imported(`Tenor,${header},Coupon / 1Y,2,500 / 5Y,5,500`).quote).toBe('upfront');
  });

  test.each([
    ['SpreadPct', 1200],
    ['Spread in Prozent', 1200],
    ['SpreadBps', 12],
    ['Spread (pb)', 12],
    ['Spread (Basispunkte)', 12],
  ])('take their unit from %s', (header, spread) => {
    const text = `Tenor,${header} / 5Y,12`;
    expect(curvesIn(text)).toEqual({ '': { 5: spread } });
    expect(imported(text).unitFrom).toBe('header');
  });

  test('are not yields, unless of a high-yield index', () => {
    expect(curvesIn('Tenor,Treasury yield,ACME,US High Yield / 1Y,4.2,50,200 / 5Y,4.5,100,300')).toEqual({
      ACME: { 1: 50, 5: 100 },
      'US High Yield': { 1: 200, 5: 300 },
    });
    expect(() => imported('Tenor,Bond yield (%) / 1Y,4.2 / 5Y,5.5')).toThrow(/No CDS quotes/);
  });

  test.each(['Name,5Y / A,50 / B,60 / Total,110', 'Name,Tenor,Spread / A,5Y,50 / B,5Y,60 / Total,,110'])(
    'leave out the total of %s',
    (text) => {
      expect(curvesIn(text)).toEqual({ A: { 5: 50 }, B: { 5: 60 } });
      expect(imported(text).notices.join()).toContain('Total');
    },
  );

  test('are of one name however its accents are encoded', () => {
    const { sets } = imported('Name,Tenor,Spread / Caf\u00e9,1Y,50 / Cafe\u0301,5Y,60');
    expect(sets.map(({ terms }) => terms)).toEqual([[1, 5]]);
  });

  test('leave out rows of statistics, but not the company Total', () => {
    const read = imported('Name,5Y / Alder,50 / Total,60 / Average,55 / Std dev,7');
    expect(read.sets.map(({ name }) => name)).toEqual(['Alder', 'Total']);
    expect(read.notices.join()).toMatch(/Average.*Std dev/);
  });
});

describe('recovery', () => {
  test.each([
    'Name,5Y,Rec. Rate / A,100,0.25',
    'Name,Tenor,Spread,Recov / A,5Y,100,0.25',
    'Name,5Y,Taux de recouvrement / A,100,25%',
    'Recovery rate is 25%. / Name,5Y / A,100',
    'Assumed recovery of 25% / Name,5Y / A,100',
  ])('is read from %s', (text) => {
    expect(imported(text).sets[0].recovery).toBe(0.25);
  });

  test.each([
    ['1 - Recovery', 0.6],
    ['LGD (1 - R)', 0.6],
    ['1 - LGD', 0.4],
    ['Recovery (1 - LGD)', 0.4],
  ])('under %s', (header, value) => {
    expect(valueOf('HAZARD.FROMSPREAD', 0.012, [header, value])).toBeCloseTo(0.02, 14);
  });

  test('is not a loss rate', () => {
    expect(errorOf('HAZARD.FROMSPREAD', 0.012, ['Loss rate', 0.6])).toMatch(/Head it LGD or Recovery/);
  });
});

describe('a credit curve', () => {
  const curve = (header) => [
    ['Term', header],
    [1, 0.01],
    [2, 0.03],
  ];

  test('under 1 - Survival holds default probabilities', () => {
    expect(valueOf('HAZARD.SURVIVAL', 2, curve('1 - Survival'))).toBeCloseTo(0.97, 14);
  });

  test.each([
    ['Integrated hazard', /is cumulative/],
    ['PD during year', /is marginal/],
    ['1-year PD', /is for one year/],
    ['PD (12M)', /is for one year/],
    ['Hazard rate (monthly)', /multiply it by 12/],
  ])('under %s is refused', (header, message) => {
    expect(errorOf('HAZARD.SURVIVAL', 2, curve(header))).toMatch(message);
  });
});

describe('rates', () => {
  test.each([
    ['Term,Zero rate,Compounding\n1,4%,Annual\n5,5%,annual', 1],
    ['Term,Zero rate (discrete)\n1,4%\n5,5%', 1],
    ['Term,Zero rate (monthly average)\n1,4%\n5,5%', undefined],
    ['Term,Discount factor,Compounding\n1,0.96,Simple\n5,0.8,Annual', undefined],
  ])('compound as %j says', (text, compounding) => {
    expect(tableIn(RATE_TABLE, text).compounding).toBe(compounding);
  });

  test('that compound in two ways are refused', () => {
    expect(() => tableIn(RATE_TABLE, 'Term,Zero rate,Compounding\n1,4%,Simple\n5,5%,Annual')).toThrow(
      /both "Simple" and "Annual"/,
    );
  });

  test('may have a dash for a minus', () => {
    expect(tableIn(RATE_TABLE, 'Term,Zero rate\n1,–0.52%').points[0].value).toBe(-0.0052);
  });

  test('are par yields under such a title', () => {
    expect(tableIn(YIELDS, 'Par yields\nTerm,Risk-free,Corporate\n1,4,5\n5,4,6').bases.risky.kind).toBe(
      'par',
    );
  });
});

describe('bonds', () => {
  test.each([
    ['Dirty prices\nMaturity,Coupon,Price\n2,5,99', 'dirty'],
    ['Maturity,Coupon,Price\n2,5,99\nPrices include accrued interest', 'dirty'],
    ['Maturity,Coupon,Price,Price type\n2,5,99,Dirty', 'dirty'],
    ['Maturity,Coupon,Price + accrued\n2,5,99', 'dirty'],
    ['Maturity,Coupon,Price\n2,5,99\nPrices do not include accrued interest', 'clean'],
    ['Dirty prices\nMaturity,Coupon,Clean price\n2,5,99', 'clean'],
  ])('%j has %s prices', (text, prices) => {
    expect(tableIn(BONDS, text).prices).toBe(prices);
  });

  test.each(['Kurs;Kupon', 'Cours;Coupon', 'Precio;Cupón'])('may be headed %s', (headers) => {
    expect(tableIn(BONDS, `Term;${headers}\n2;99,1;5,1`).bonds).toEqual([
      { maturity: 2, coupon: 0.051, price: 99.1 },
    ]);
  });

  test.each([
    ['99-16', 99.5],
    ['98-08+', 98.265625],
    ['101 3/8', 101.375],
  ])('may be priced %s', (text, price) => {
    expect(tableIn(BONDS, `Maturity,Coupon,Price\n2,5,${text}`).bonds[0].price).toBe(price);
  });
});

describe('a figure that is not per year', () => {
  const merton = (header, value) => ['FIRM.MERTON', 100, 80, 1, [header, value], 0.03];

  test.each([
    ['Daily volatility', 252],
    ['Volatility (weekly)', 52],
    ['Vol per month', 12],
  ])('is refused under %s, with advice that works', (header, periods) => {
    expect(errorOf(...merton(header, 0.02))).toContain(`SQRT(${periods})`);
    const yearly = 0.02 * Math.sqrt(periods);
    expect(cellsOf(...merton(`${header} annualised`, yearly))).toEqual(
      cellsOf(...merton('Volatility', yearly)),
    );
  });

  test('is not one that was estimated from daily returns', () => {
    expect(cellsOf(...merton('Volatility of daily returns, annualised', 0.3))).toEqual(
      cellsOf(...merton('Volatility (daily data)', 0.3)),
    );
  });

  test('is not put in the field of a wizard', () => {
    const schema = fieldsSchema({ volatility: { label: 'Equity volatility', type: volatility } });
    const { values, notices } = tableIn(schema, 'Equity volatility (daily),0.02');
    expect(values.volatility).toBe('');
    expect(notices.join()).toContain('SQRT(252)');
  });
});

describe('a header that spells out the order of a date', () => {
  test.each([
    ['dd/mm/yyyy', '2029-02-01'],
    ['MM/DD/YY', '2029-01-02'],
  ])('settles it: %s', (pattern, iso) => {
    const date = Date.parse(iso) / 86_400_000 + 25_569;
    expect(tableIn(BONDS, `Maturity (${pattern}),Coupon,Price\n01/02/2029,5,99`).bonds[0].maturity).toEqual({
      date,
    });
    expect(imported(`Date (${pattern}),5Y / 01/01/2029,50 / 01/02/2029,60`).date).toBe(date);
  });
});

test("a name's column of recoveries is not a second name", () => {
  const text = 'Date,ACME 5Y,ACME 5Y Recovery / 2024-03-14,100,0.25 / 2024-03-15,101,0.25';
  expect(curvesIn(text)).toEqual({ ACME: { 5: 101 } });
  expect(imported(text).notices.join()).toContain('ACME 5Y Recovery');
});

test('a matrix may give its period in another language', () => {
  const { answers } = questionIn(MATRIX, 'Migrationsmatrix 5 Jahre\n,A,B,D\nA,90,8,2\nB,10,80,10');
  expect(answers[0].value).toBe('5Y');
});

describe('a list of bonds', () => {
  test('may have signs in its row of units', () => {
    expect(tableIn(BONDS, 'Maturity,Coupon,Price\n,-,$\n2,5,99').bonds).toEqual([
      { maturity: 2, coupon: 0.05, price: 99 },
    ]);
  });

  test.each([
    ['2,50,990', /C2.*per 100 of face value/],
    ['2,5,', /Price holds no values/],
  ])('is told what is wrong with %s', (row, message) => {
    expect(() => tableIn(BONDS, `Maturity,Coupon,Price\n${row}`)).toThrow(message);
  });
});
