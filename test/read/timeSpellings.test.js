import { BONDS } from '../../src/read/schemas/bonds';
import { EQUITY } from '../../src/read/schemas/equitySeries';
import { RATE_TABLE } from '../../src/read/schemas/rateTables';
import { columnsOf, errorOf } from '../support/worksheet';
import { curvesIn, imported } from './quotes/support';
import { tableIn } from './support';

const serialOf = (iso) => Date.parse(iso) / 86_400_000 + 25_569;

describe('a history, newest first', () => {
  describe.each([
    ['Feb-24', 'Jan-24', 'Dec-23', '2024-02-29'],
    ['2024-02', '2024-01', '2023-12', '2024-02-29'],
    ['202402', '202401', '202312', '2024-02-29'],
    ['2024Q2', '2024Q1', '2023Q4', '2024-06-30'],
    ['2024', '2023', '2022', '2024-12-31'],
    ['févr.-24', 'janv.-24', 'déc.-23', '2024-02-29'],
    ['2. Mai 2024', '15. März 2024', '14. Mrz 2024', '2024-05-02'],
    ['1 août 2024', '1 juil. 2024', '3 juin 2024', '2024-08-01'],
    ['31-ene-24', '29-dic-23', '31-ago-23', '2024-01-31'],
    ['2 de outubro de 2024', '2 de setembro de 2024', '2 de abril de 2024', '2024-10-02'],
    ['2024年3月15日', '2024年3月14日', '2024年3月13日', '2024-03-15'],
    ['2024-03-15 17:00:00 UTC', '2024-03-14 17:00 CET', '2024-03-13 5:00 PM EST', '2024-03-15'],
    ['15MAR2024:00:00:00', '14MAR2024:00:00:00', '13MAR2024:00:00:00', '2024-03-15'],
  ])('dated %s', (last, middle, first, latest) => {
    test('gives the latest quotes', () => {
      const text = `Date,1Y,5Y / ${last},60,120 / ${middle},55,110 / ${first},50,100`;
      expect(curvesIn(text)).toEqual({ '': { 1: 60, 5: 120 } });
      expect(imported(text).date).toBe(serialOf(latest));
    });

    test('gives the latest rates', () => {
      const text = `Date,1Y,5Y\n${last},4.9,4.2\n${middle},4.8,4.1\n${first},4.7,4`;
      expect(tableIn(RATE_TABLE, text, { kind: 'Zero rate' }).points).toEqual([
        { term: 1, value: 0.049 },
        { term: 5, value: 0.042 },
      ]);
    });

    test('puts share prices in order', () => {
      expect(tableIn(EQUITY, `Date,Price\n${last},12\n${middle},11\n${first},10`).values).toEqual([
        10, 11, 12,
      ]);
    });
  });

  test('may be headed Year', () => {
    expect(curvesIn('Year,Italy 5Y,Spain 5Y / 2023,110,55 / 2022,150,60')).toEqual({
      Italy: { 5: 110 },
      Spain: { 5: 55 },
    });
  });

  test('of days without a year is not read as months', () => {
    expect(() => imported('Date,5Y / Mar-01,60 / Feb-28,55 / Feb-27,50')).toThrow(/days or months/);
    expect(() => tableIn(EQUITY, 'Date,Price\nMar-01,60\nFeb-28,55\nFeb-27,50')).toThrow(/days or months/);
  });

  test('is not run backwards when its dates cannot be read', () => {
    const prices = [15, 14, 13].map((day) => [`${day} maja 2024`, day]);
    expect(errorOf('FIRM.KMV', prices, 10, 10, 1, 0.03)).toMatch(/"15 maja 2024" is not a date/);
    expect(() => tableIn(EQUITY, 'timestamp,close\n1710460800,12\n1710374400,11\n1710288000,10')).toThrow(
      /not a date/,
    );
  });
});

describe('terms', () => {
  test.each([
    ['6 Monate', '1 Jahr', '5 Jahre'],
    ['6M', '1J', '5J'],
    ['6 mois', '1 an', '5 ans'],
    ['6 meses', '1 año', '5 años'],
    ['6 mesi', '1 anno', '5 anni'],
  ])('may be %s, %s and %s', (...terms) => {
    expect(curvesIn(`Tenor,Spread / ${terms.map((term) => `${term},50`).join(' / ')}`)).toEqual({
      '': { 0.5: 50, 1: 50, 5: 50 },
    });
  });

  test.each([
    ['Laufzeit (Monate)', 3, 6],
    ['Plazo (meses)', 3, 6],
    ['Tenor_M', 3, 6],
    ['Half-years', 0.5, 1],
    ['Term (business days)', 63, 126],
  ])('are in the unit of the header %s', (header, ...counts) => {
    const curve = columnsOf('HAZARD.BOOTSTRAP', [header, ...counts], ['Spread', 0.01, 0.012], 0.03, 0.4);
    expect(curve.Term).toEqual([0.25, 0.5]);
    const { bonds } = tableIn(BONDS, `${header},Coupon,Price\n${counts.map((n) => `${n},5,99`).join('\n')}`);
    expect(bonds.map(({ maturity }) => maturity)).toEqual([0.25, 0.5]);
  });

  test('in an unknown language are named', () => {
    expect(() => imported('Okres,Spread / 1 rok,50 / 5 lat,70')).toThrow(
      /"1 rok" under "Okres" is not a term/,
    );
  });

  test.each([{}, { tenor: '5Y' }])('that cannot be read are named, not given one tenor: %j', (choices) => {
    expect(() => imported('Tenor,Spread / One year,50 / Three years,70', choices)).toThrow(
      /"One year" under "Tenor" is not a term/,
    );
  });
});
