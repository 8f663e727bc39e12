import { sourceFromText } from '../../../src/read/files/source';
import { curvesIn, imported, questionOf, importQuotes } from './support';

const FIVE_YEARS = { tenor: '5Y' };

test.each([
  [',1Y,5Y / 2024-03-14,50,60 / 2024-03-15,51,61 / Total,101,121'],
  [',1Y,5Y / 45365,50,60 / 45366,51,61 / Total,101,121 / Average,50,60'],
  ['Date,1Y,5Y / 20250627,50,60 / 20250630,51,61'],
  ['Tag,1Y,5Y / 45365,50,60 / 45366,51,61'],
  ['End of day,1,5 / 2024-03-14,50,60 / 2024-03-15,51,61'],
  ['Effective date,Tenor,Spread / 2024-03-14,1Y,50 / 2024-03-14,5Y,60 / 2024-03-15,1Y,51 / 2024-03-15,5Y,61'],
  ['Tenor,Unit,Spread / 12,MO,51 / 5,YR,61'],
  ['12,MO,51 / 5,YR,61'],
  [',Plazo,Spread / 0,1,51 / 1,5,61'],
  ['Tenor,Spread,1D,1W / 1Y,51,1,2 / 5Y,61,1,2'],
])('%s is one curve', (text) => expect(curvesIn(text)).toEqual({ '': { 1: 51, 5: 61 } }));

test.each([
  ['Date,US2Y,US10Y,Velda CDS,VIX / 2025-03-07,4,4.31,262,18 / 2025-03-14,4,4.2,255,19', { Velda: 255 }],
  [
    'Date,Bund 10Y,Velda,Ormuz / 2025-03-07,2.31,262,118 / 2025-03-14,2.2,255,119',
    { Velda: 255, Ormuz: 119 },
  ],
  ['Date,Alder,3M / 2025-03-07,36,58 / 2025-03-14,34,61', { Alder: 34, '3M': 61 }],
  [
    'Date,T,RR,BP,LOW / 2025-03-07,36,58,140,50 / 2025-03-14,34,61,152,55',
    { T: 34, RR: 61, BP: 152, LOW: 55 },
  ],
  [
    'Datum;Zuletzt;Eröffn.;Hoch;Tief;+/- % / 17.03.2024;310,5;305;312;305;1,74% / 10.03.2024;305;298;306;298;2,38%',
    { '': 310.5 },
  ],
  ['Date,Open,High,Low,Close,Volume / 2024-03-14,50,55,45,52,0 / 2024-03-15,51,56,46,53,0', { '': 53 }],
  ['Country,CDS,Var 1m,Var 6m,PD / Velda,100,1%,3%,1.6% / Ormuz,60,1%,2%,1%', { Velda: 100, Ormuz: 60 }],
])('%s has one tenor, which is asked for', (text, spreads) => {
  expect(questionOf(text).key).toBe('tenor');
  const curves = Object.entries(spreads).map(([name, spread]) => [name, { 5: spread }]);
  expect(curvesIn(text, FIVE_YEARS)).toEqual(Object.fromEntries(curves));
});

test.each([
  ['cds_10yr', 10],
  ['CDS 5Y, last 10 years', 5],
  ['10 years of spreads', undefined],
  ['spreads and the 10y yield', undefined],
  ['3M spreads', undefined],
])('the file "%s" gives the tenor %s', (fileName, years) => {
  const source = { ...sourceFromText('Date,Alder\n2025-03-07,36\n2025-03-14,34'), fileName };
  expect(importQuotes(source).sets?.[0].terms[0]).toBe(years);
});

test('short tenors are quotes in a curve, and changes after one quote', () => {
  expect(curvesIn('Name,5Y,3Y,1Y,6M / A,100,80,60,50').A).toEqual({ 5: 100, 3: 80, 1: 60, 0.5: 50 });
  for (const text of ['Name,5Y,1W,1M,3M,1Y / A,100,1,3,12,20', 'Name,1D,1W,5Y CDS / A,1,3,100'])
    expect(curvesIn(text).A).toEqual({ 5: 100 });
});

test('names in headers keep their words', () => {
  const names = [
    'Time Warner',
    'Global Recovery Corp',
    'Change Healthcare',
    'Var Energi',
    'Bond Co',
    'Mid America',
    'NOK',
  ];
  const row = names.map((_, i) => 50 + i);
  expect(Object.keys(curvesIn(`Tenor,${names} / 1Y,${row} / 5Y,${row}`))).toEqual(names);
  expect(Object.keys(curvesIn(`Date,${names.map((name) => `${name} 5Y`)} / 2025-03-14,${row}`))).toEqual(
    names,
  );
});

test('a gap beside the name 3M does not make a header of its row', () =>
  expect(curvesIn('Laufzeit,Spread,Obligor / 1Y,40,3M / 7Y,,3M / Source: a dealer')).toEqual({
    '3M': { 1: 40 },
  }));

test('each name has its own kind, coupon, currency and cells', () => {
  const text =
    'Name,Tenor,Bid,Ask,Type,Coupon (bp),Ccy / A,1Y,49,51,Par spread,100,eur / B,5Y,34,36,PUF,500,usd';
  expect(imported(text).sets).toMatchObject([
    { quote: 'par', quotes: [expect.closeTo(0.005, 15)], currency: 'EUR', sources: ['C2,D2'] },
    { quote: 'upfront', quotes: [expect.closeTo(0.35, 15)], currency: 'USD', coupon: 0.05 },
  ]);
  const currencies = (header) => imported(`Date,${header} / 2025-03-14,50`).sets[0].currency;
  expect(['VELD5YUSAC=R', 'Alder CDS EUR SR 5Y', 'NOK 5Y'].map(currencies)).toEqual([
    'USD',
    'EUR',
    undefined,
  ]);
});

test.each([
  ['Name,1Y (bp),5Y (bp) / A,50,100 / B,0.005,0.01', /0.005 in B3, look like decimals/],
  ['Name,1Y (%),5Y (%) / A,0.5,1 / B,0.005,0.01', /0.005 in B3, look like decimals/],
  ['Name,Tenor,Spread,Units / A,1Y,50,bps / B,5Y,12,furlong', /"furlong" in D3 is not a unit/],
  ['Name,Quote type,5Y / A,Spread,50 / B,Price,98', /"Price" in B3 is not a kind of quote/],
  ['Name,Quote type,5Y / A,Spread,50 / B,Upfront,0.5', /"0.5" in C3 has no unit/],
  [
    'Name,Quote type,Tenor,Quote / A,Spread,1Y,50 / B,Spread,1Y,90 / B,Upfront,5Y,9',
    /both par spreads and upfronts/,
  ],
  ['Tenor,A,B / 1Y,100,50 i / 5Y,110,60 i', /"50 i" in C2 is not a number/],
])('in %s the second name fails alone', (text, problem) =>
  expect(imported(text).sets.map((set) => set.problem)).toEqual([undefined, expect.stringMatching(problem)]),
);

test.each([
  ['#,Plazo,Spread / 1,1,50 / 2,3,60 / 3,5,70', 'termColumn'],
  ['Lfd,Spread,Plazo / 1,50,1 / 2,60,3 / 3,70,5', 'termColumn'],
  ['Laufzeit,Spread / 6,50 / 12,60 / 36,70 / 60,75', 'termUnit'],
  ['Loss given default,60% / Term,Spread / 1,50', 'lgd'],
])('%s is asked about', (text, key) => expect(questionOf(text).key).toBe(key));
