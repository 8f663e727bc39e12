import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dayOf } from '../../../src/engine/dates/day';
import { sourceFromFile, sourceFromText } from '../../../src/read/files/source';
import { curvesOf, workbookOf, importQuotes } from './support';
import { slowTest } from '../../support/runs';

const fixture = (name) => readFileSync(join(__dirname, '../../fixtures/quotes', name));
const read = async (bytes, choices, encoding) => importQuotes(await sourceFromFile(bytes, encoding), choices);
const day = (date) => new Date(`2025-03-${date}T00:00:00Z`);

describe('files laid out as vendors and desks keep them, with invented figures', () => {
  test('single names, with ratings by tenor and two tiers of one name', async () => {
    const result = await read(fixture('single-names-wide.csv'));
    expect(result).toMatchObject({
      layout: 'wide',
      unit: 'percent',
      unitFrom: 'cells',
      date: dayOf(2025, 3, 17),
    });
    expect(
      result.sets.map(({ name, quotes, recovery }) => [name, quotes.length, quotes[5], recovery]),
    ).toEqual([
      ['ORLN', 11, 0.0074, 0.4],
      ['TVSK', 6, 0.037, 0.35],
      ['QUIL SNRFOR', 11, 0.0046, 0.4],
      ['QUIL SUBLT2', 11, 0.0097, 0.2],
    ]);
    expect(result.sets[0].terms).toEqual([0.5, 1, 2, 3, 4, 5, 7, 10, 15, 20, 30]);
  });

  test('an index, with prices, two spreads, and maturities beside its tenors', async () => {
    const bytes = fixture('index-long.csv');
    expect(curvesOf(await read(bytes))).toEqual({ 'NORTH HY': { 3: 305, 5: 360, 7: 390 } });
    expect((await read(bytes, { column: 'Model Spread' })).sets[0].quotes).toEqual([0.0296, 0.0352, 0.0387]);
    const dated = await read(bytes, { tradeDate: dayOf(2025, 3, 17) });
    expect(dated.sets[0].terms).toEqual([2027, 2029, 2031].map((year) => ({ date: dayOf(year, 6, 20) })));
  });

  test('constituents in bare basis points, with a byte-order mark', async () => {
    const result = await read(fixture('constituents-wide.csv'));
    expect(result).toMatchObject({ unit: 'bp', unitFrom: 'size', notices: [] });
    expect(result.sets[0]).toEqual({
      sources: ['B2', 'C2', 'D2', 'E2'],
      settingSources: { recovery: 'F2' },
      name: 'ARVO',
      terms: [3, 5, 7, 10],
      quotes: [0.000625, 0.00125, 0.001875, 0.00245],
      recovery: 0.4,
    });
  });

  test('a curve beside its interest rates', async () => {
    expect(curvesOf(await read(fixture('semicolon-curve.csv')))).toEqual({
      '': { 1: 52.3, 2: 61.85, 3: 74, 5: 96.4, 10: 128.15 },
    });
  });

  test('a history under a preamble and three header rows', async () => {
    const gap = '#N/A N/A';
    const Sheet1 = [
      ['Start', day(10)],
      ['End'],
      [],
      [null, ...['VELDA', 'ORMUZ', 'KESTRA'].map((name) => `${name} CDS USD SR 5Y D14 Corp `)],
      [null, 'Last Price', 'Last Price', 'Last Price'],
      ['Dates', 'PX_LAST', 'PX_LAST', 'PX_LAST'],
      [day(10), gap, gap, gap],
      [day(11), 181.5, 44, gap],
      [day(12), 184.25, 45.5, gap],
    ];
    const result = await read(await workbookOf({ Sheet1 }));
    expect(curvesOf(result)).toEqual({ 'VELDA USD SR': { 5: 184.25 }, 'ORMUZ USD SR': { 5: 45.5 } });
    expect(result.notices).toEqual(['Left out, with no quote on 2025-03-12: KESTRA USD SR.']);
  });

  test.each([false, true])('tenors inside headers, and a second block (1904 dates: %s)', async (date1904) => {
    const headers = ['BANQUE DU LAC SNR', 'CAISSE ALPINE SUB'].flatMap((name) =>
      ['6M', '5Y'].map((tenor) => `${name} MM ${tenor} E - CDS PREM. MID`),
    );
    const Primes = [
      [],
      [],
      [null, null, ...headers, null, null, ...headers],
      [null, day(11), 31, 62, 74, 141, null, day(11), 0.5, 1, 1.2, 2.3],
      [null, day(12), 33, 65, 77, 146, null, day(12), 0.6, 1.1, 1.3, 2.4],
    ];
    const result = await read(await workbookOf({ Primes }, { date1904 }));
    expect(result.date).toBe(dayOf(2025, 3, 12));
    expect(curvesOf(result)).toEqual({
      'BANQUE DU LAC SNR MM': { 0.5: 33, 5: 65 },
      'CAISSE ALPINE SUB MM': { 0.5: 77, 5: 146 },
    });
    expect(result.notices.join()).toMatch(/not read as quotes: column I \(repeated header/);
  });
});

describe('text', () => {
  const TEXT = 'Name;1Y;5Y\r\nSociété €;40,5;70\r\n';
  const CURVES = { 'Société €': { 1: 40.5, 5: 70 } };

  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
    ['UTF-16 big-endian', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(TEXT, 'utf16le')],
    ['Windows-1252', Buffer.from(TEXT.replace('€', '\x80'), 'latin1')],
    ['a sep= line', Buffer.from(`sep=~\r${TEXT.replaceAll(';', '~').replaceAll('\n', '')}`)],
    ['tabs', Buffer.from(TEXT.replaceAll(';', '\t'))],
    ['quoted decimal commas', Buffer.from('Name,1Y,5Y\nSociété €,"40,5",70')],
  ])('%s', async (_, bytes) => expect(curvesOf(await read(bytes))).toEqual(CURVES));

  test('a code page is announced as an assumption, and can be named', async () => {
    const bytes = Buffer.from('Name,5Y\n\xC8EZ,70', 'latin1');
    expect((await read(bytes)).notices.join()).toMatch(/Windows-1252/);
    expect(await read(bytes, {}, 'windows-1250')).toMatchObject({ sets: [{ name: 'ČEZ' }], notices: [] });
    await expect(read(bytes, {}, 'klingon')).rejects.toThrow(/not an encoding/);
  });

  test.each([
    ['Name,5Y\n"A,70\nB,80', /Row 2 has a quotation mark/],
    ['Name 1Y 3Y 5Y\nA 40 55 70\nB 40 70 80\nC 50 60', /Lines 1 and 4 have different numbers of cells/],
    ['\n'.repeat(1_100_000), /over 1,048,576 rows/],
    [`1,2${','.repeat(5_000)}${'\n1,2'.repeat(5_000)}`, /over 10,000,000 cells/],
  ])('refusal %#', (text, message) => expect(() => sourceFromText(text)).toThrow(message));

  test('more names than the limit are refused', () => {
    const rows = Array.from({ length: 20_001 }, (_, i) => `N${i},70`);
    expect(() => importQuotes(sourceFromText(`Name,5Y\n${rows.join('\n')}`))).toThrow(/over 20,000 names/);
  });
});

describe('workbooks', () => {
  const curve = (quote) => [
    ['Term', 'Spread'],
    [5, quote],
  ];

  slowTest('the one sheet with quotes is taken, and several are asked about', async () => {
    const Rates = [
      ['Term', 'Zero rate'],
      [1, 0.03],
    ];
    expect(curvesOf(await read(await workbookOf({ Rates, Quotes: curve(70) })))).toEqual({ '': { 5: 70 } });
    const bytes = await workbookOf({ Rates, Senior: curve(70), Sub: curve(90) });
    expect((await read(bytes)).question.answers.map(({ value }) => value)).toEqual(['Senior', 'Sub']);
    expect(curvesOf(await read(bytes, { sheet: 'sub' }))).toEqual({ '': { 5: 90 } });
  });

  test('a percent format settles the unit', async () => {
    const result = await read(await workbookOf({ A: curve({ value: 0.25, numFmt: '0.00%' }) }));
    expect(result).toMatchObject({ unitFrom: 'cells', sets: [{ quotes: [0.25] }] });
  });

  test('a formula gives its result, and one never calculated is not taken for a blank', async () => {
    const A = [...curve({ value: { formula: '35*2', result: 70 } }), [7, { value: { formula: 'B2+5' } }]];
    expect((await read(await workbookOf({ A }))).sets[0]).toMatchObject({
      quotes: [0.007],
      problem: '"=B2+5" in B3 is not a number.',
    });
  });

  test.each([
    ['over 50 MB', () => new Uint8Array(50_000_001), /limit of 50 MB/],
    ['cut short', async () => (await workbookOf({ A: curve(70) })).subarray(0, 900), /damaged/],
    [
      'that is old or locked',
      () => Buffer.from('d0cf11e0a1b11ae1', 'hex'),
      /old .xls file, or has a password/,
    ],
    [
      'that is binary',
      () => Buffer.from('89504e470d0a1a0a0000000d49484452aabbccddeeffaabbccddeeff', 'hex'),
      /neither text nor a workbook/,
    ],
  ])('a file %s is refused', async (_, bytes, message) => {
    await expect(sourceFromFile(await bytes())).rejects.toThrow(message);
  });
});
