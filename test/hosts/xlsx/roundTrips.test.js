// LibreOffice calculates each workbook before it is opened, and again after it is edited and downloaded.
import { cellName } from '../../../src/hosts/contents';
import { columnLetters } from '../../../src/sheets/address';
import { resaved } from '../../support/libreOffice';
import { describeWithLibreOffice } from '../../support/programs';
import { downloaded, fixedArray, foreignFile, opened, valuesInFile } from '../../support/workbookFiles';

const INPUTS = { A1: 10, A2: -40, A3: 20, A4: 30, B1: 1, B2: 2, B3: 3, B4: 5 };

/** Each formula in a column of its own, from D on, in each of the rows. */
const across = (formulas, rows = [2]) =>
  Object.fromEntries(
    formulas.flatMap((formula, i) => rows.map((row) => [`${columnLetters(3 + i)}${row}`, `=${formula}`])),
  );

const WORKBOOKS = {
  'sheet-level names': () => {
    const uses = across([
      'Rate',
      '-Rate*2',
      'Twice',
      'SUM(Quotes)',
      'Other!Rate',
      "'Bob''s desk'!Rate",
      '1-Other!Twice',
      'SUM(Other!Quotes)',
      'Everywhere',
      'rate+RATE',
      'Beside',
      'Above',
      'IF(Rate>0,"Rate",Rate)',
    ]);
    return foreignFile(
      {
        Main: { ...INPUTS, ...uses },
        Other: { A1: 100, A2: 101, D1: 3, A5: '=Overhead', B6: '=Overhead', ...uses },
        "Bob's desk": { A1: 200, ...uses },
      },
      {
        names: [
          ['Rate', 'Other!$A$1', 1],
          ['Rate', 'Main!$A$1'],
          ['Rate', "'Bob''s desk'!$A$1", 2],
          ['Twice', 'Rate*2', 1],
          ['Twice', 'Main!$A$1*2'],
          ['Quotes', 'Main!$A$1:$A$4'],
          ['Quotes', 'Other!$A$1:$A$2', 1],
          ['Everywhere', 'Main!$B$4+1'],
          ['Overhead', 'Main!A$1'],
          ['Beside', 'Main!$A1'],
          ['Above', 'SUM(Main!$A$1:$A1)'],
        ],
      },
    );
  },

  'implicit intersection': () =>
    foreignFile(
      {
        Main: {
          ...INPUTS,
          ...across(
            [
              'A1:A4',
              'A1:A4*B1:B4',
              '-A:A',
              'ABS(A1:A4)',
              'Spreads/10000',
              '-Spreads',
              'Other!A1:A4+1',
              'SUM(A1:A4)+A1:A4',
              'MAX(ABS(A1:A4))',
              'SUM(A1:A4*2)',
              'IF(A1:A4>0,B1:B4,0)',
              'SUM(IF(A1>0,A1:A4,B1:B4))',
              'VLOOKUP(A1:A4,A1:B4,2,FALSE)',
              'SUMIF(A1:A4,">"&B1:B4,B1:B4)',
              'COUNTIF(A1:A4,A1:A4)',
              'INDEX(A1:B4,0,2)',
              'OFFSET(A1,0,0,4,1)',
              'INDIRECT("A1:A4")',
              'SUMPRODUCT(ABS(A1:A4),B1:B4)',
              'SUMPRODUCT((A1:A4>0)*B1:B4)',
              'SUM({1,2,3}*2)',
              '{7,8}',
              'INDEX(B1:B4,MATCH(20,A1:A4,0))',
              'MMULT(A1:B2,A3:B4)',
              'ROUND(Spreads/7,B1:B4)',
              'A1:A4&" bp"',
              'CHOOSE(2,A1:A4,B1:B4)',
              'IFERROR(1/(B1:B4-2),0)',
              'NPV(0.1,A1:A4)',
              '+Spreads',
              'SUM(ROW(A1:A4))',
              '-INDEX(A1:B4,0,2)',
              'SUM(A1:A4+B1:B4)',
            ],
            [2, 3],
          ),
          D9: '=A1:A4',
          B9: '=A1:B1',
        },
        Other: { A1: 1, A2: 2, A3: 3, A4: 4 },
      },
      { names: [['Spreads', 'Main!$A$1:$A$4']] },
    ),

  'table references': () =>
    foreignFile(
      {
        Main: {
          A1: 10,
          ...across([
            'SUM(Quotes[Spread])*A1',
            'ROWS(Quotes[[#All],[Term]])',
            'Quotes[[#Headers],[Spread]]',
            'SUM(Quotes[[Term]:[Spread]])',
            'Quotes[[#Totals],[Spread]]',
            'VLOOKUP(5,Quotes[],2,FALSE)',
            'COUNT(Quotes[[#Data],[#Totals],[Spread]])',
            'SUM(Quotes[Bid (bp)])',
            'SUM(Terms)',
          ]),
        },
        'Market data': {},
      },
      {
        names: [['Terms', 'Quotes[Term]']],
        prepare: (book) =>
          book.getWorksheet('Market data').addTable({
            name: 'Quotes',
            ref: 'B2',
            totalsRow: true,
            columns: [
              { name: 'Term', totalsRowLabel: 'Total' },
              { name: 'Spread', totalsRowFunction: 'sum' },
              { name: 'Bid (bp)' },
            ],
            rows: [
              [1, 9],
              [5, 33],
              [10, 61],
            ].map((row) => [...row, { formula: 'Quotes[[#This Row],[Spread]]-Main!$A$1' }]),
          }),
      },
    ),

  'fixed array formulas': () =>
    foreignFile(
      {
        Main: {
          ...INPUTS,
          ...Object.fromEntries(
            [
              ['MAX(ABS(A1:A4))', 'D2'],
              ['SUM(IF(A1:A4>0,B1:B4))', 'D3'],
              ['A1:A4*2', 'D4'],
              ['A1:A4*2', 'E1:E4'],
              ['A1:A4*2', 'F1:F2'],
              ['A1:A4*2', 'G1:G6'],
              ['SUM(A1:A4)', 'H1:I2'],
              ['A1:A4', 'J1:K4'],
              ['TRANSPOSE(A1:A4)', 'A8:D8'],
              ['MMULT(A1:B2,A3:B4)', 'A10:B11'],
              ['MINVERSE(A1:B2)', 'D10:E11'],
              ['LINEST(A1:A4,B1:B4)', 'A13:B13'],
              ['LINEST(A1:A4,B1:B4)', 'D13'],
              ['INDEX(B1:B4,MATCH(1,(A1:A4>0)*(B1:B4>2),0))', 'A15'],
              ['SUM(LEN(A1:A4))', 'B15'],
              ['SUM(ROW(A1:A4))', 'C15'],
              ['SUMPRODUCT(IF(A1:A4>0,1,0))', 'D15'],
              ['SUM(Spreads*B1:B4)', 'E15'],
              ['SUM(A1:A4+B1:B4)', 'L2'],
              ['AVERAGE(A1:A4+B1:B4)', 'L3'],
              ['SUM(SUMIFS(A1:A4,B1:B4,B1:B4+1))', 'L4'],
              ['SUM(COUNTIF(A1:A4,A1:A4))', 'F15'],
            ].map(([formula, ref]) => [ref.split(':')[0], fixedArray(formula, ref)]),
          ),
          M1: '=SUM(F1:F4)',
        },
      },
      { names: [['Spreads', 'Main!$A$1:$A$4']] },
    ),

  'an ordinary model': () =>
    foreignFile(
      {
        Main: {
          ...INPUTS,
          A6: 46_377,
          A7: 'Société & <Co>',
          A8: true,
          ...across([
            'EDATE(A6,B3)',
            'YEARFRAC(A6,A6+400,2)',
            '_xlfn.NORM.S.INV(A1/100)',
            'NORMSDIST(-B2)',
            'IRR(A2:A4)',
            'PMT(5%,A1,-1000)',
            'TEXT(A1/3,"0.00")&" "&UPPER(A7)',
            'IF(A8,1/0,0)',
            '_xlfn.IFNA(MATCH(7,A1:A4,0),"none")',
            'SUM(Jan:Feb!A1)',
            "'Q1'!A1*A1",
            'SUMIFS(B1:B4,A1:A4,">0",B1:B4,"<5")',
            'SUM(A1:INDEX(A1:A4,3))',
            'LOOKUP(2.5,B1:B4,A1:A4)',
            '-2^2+A1%',
            '_xlfn.STDEV.S(A1:A4)',
            'WORKDAY(A6,A1)',
            'SLOPE(A1:A4,B1:B4)',
            'SUM(A1,\n  A2)',
            'RANK(A3,A1:A4)',
          ]),
        },
        Q1: { A1: 2 },
        Jan: { A1: 3 },
        Feb: { A1: 4 },
      },
      { prepare: (book) => book.worksheets[0].fillFormula('C1:C4', 'EXP(-B1*$A$1/100)') },
    ),
};

async function valuesIn({ spreadsheet }) {
  const { plans } = await spreadsheet.contents();
  const shown = plans.flatMap(({ name, cells }) =>
    cells.map((cell) => [cellName(name, cell), cell.value ?? '']),
  );
  return Object.fromEntries(shown.filter(([, value]) => value !== ''));
}

const nearly = (values) =>
  Object.fromEntries(
    Object.entries(values).map(([cell, value]) => [
      cell,
      typeof value === 'number' ? expect.closeTo(value, 8) : value,
    ]),
  );

describeWithLibreOffice('a round trip', () => {
  test.each(Object.keys(WORKBOOKS))(
    'changes no result of %s',
    async (kind) => {
      const original = await WORKBOOKS[kind]();
      const calculated = await resaved(original);
      const expected = nearly(await valuesInFile(calculated));
      expect((await opened(calculated)).differences).toEqual([]);

      const playground = await opened(original);
      expect(await valuesIn(playground)).toEqual(expected);
      await playground.type({ 'Main!A1': 55 });
      const { bytes } = await downloaded(playground);
      const edited = await valuesIn(playground);
      expect(await valuesInFile(await resaved(bytes))).toEqual(nearly(edited));

      const again = await opened(bytes);
      expect([again.differences, await valuesIn(again)]).toEqual([[], edited]);
    },
    120_000,
  );
});
