// Calls as analysts write them: with lookups and date functions inside, and error handling around.
import { portableCopy } from '../../../../src/hosts/xlsx/portable/portableCopy';
import { resaved } from '../../../support/libreOffice';
import { describeWithLibreOffice } from '../../../support/programs';
import { valuesInFile } from '../../../support/workbookFiles';
import { calculatedFile, misses, placesOf, reasonsOf, retypedFile, sheetXml } from './support';

const SLOW = 300_000;
const column = (formulas) => formulas.map((formula) => [`=${formula}`]);
const own = (values) => Object.fromEntries(Object.entries(values).filter(([place]) => /^Calls!/.test(place)));

const MARKET = {
  A1: [['ACME'], [45945], [47837], [4.2], [null]],
  C1: [
    ['Name', '1Y', '3Y', '5Y'],
    ['ACME', 0.005, 0.008, 0.011],
    ['BETA', 0.02, 0.025, 0.03],
  ],
};
const ARGUMENTS = [
  'HAZARD.FROMSPREAD(XLOOKUP(M!A1,M!C2:C3,M!F2:F3),40%)',
  'HAZARD.FROMSPREAD(LOOKUP(M!E2,M!D2:F2,M!D3:F3),40%)',
  'HAZARD.FROMSPREAD(XLOOKUP(M!A1,M!C:C,M!F:F,0.01,0),40%)',
  'HAZARD.FROMSPREAD(XLOOKUP("none",M!C2:C3,M!F2:F3,0.01),40%)',
  'HAZARD.FROMSPREAD(2*XLOOKUP("3Y",M!D1:F1,M!D3:F3),40%)',
  'CDS.PARSPREAD(4,HAZARD.BOOTSTRAP(M!D1:F1,XLOOKUP(M!A1,M!C2:C3,M!D2:F3),4%,40%),4%,40%)',
  'HAZARD.FROMSPREAD(SUMIF(M!C2:C3,M!A1,M!E2:E3),40%)',
  'HAZARD.FROMSPREAD(SUMIFS(M!E2:E3,M!C2:C3,UPPER(TRIM(M!A1))),40%)',
  'HAZARD.SURVIVAL(YEARFRAC(M!A2,M!A3),0.02)',
  'HAZARD.SURVIVAL(DAYS(M!A3,M!A2)/365,POWER(0.1,2))',
  'HAZARD.SURVIVAL(EOMONTH(M!A2,16),0.02,WORKDAY(M!A2,-3))',
  'HAZARD.SURVIVAL(CONCATENATE(ROUNDUP(M!A4,0),"Y"),0.02)',
  'HAZARD.SURVIVAL(IF(ISBLANK(M!A5),ROUNDDOWN(M!A4,0),M!A5),0.02)',
];

describeWithLibreOffice('a copy calculated by LibreOffice', () => {
  test(
    "follows lookups and date functions in a call's arguments",
    async () => {
      const Calls = { A1: column(ARGUMENTS) };
      const copy = await portableCopy(await calculatedFile({ M: MARKET, Calls }));
      expect(reasonsOf(copy)).toEqual({});

      const retyped = { A1: [['BETA'], [46081], [48568], [2.5], [6]] };
      const expected = own(await valuesInFile(await calculatedFile({ M: { ...MARKET, ...retyped }, Calls })));
      expect(Object.values(expected).filter(Number.isFinite)).toHaveLength(ARGUMENTS.length);
      const actual = await valuesInFile(await resaved(retypedFile(copy.bytes, { M: retyped })));
      expect(misses(actual, expected)).toEqual([]);
    },
    SLOW,
  );

  test(
    "shows #N/A through the formula's own error handling, where it cannot follow",
    async () => {
      const call = 'CDS.UPFRONT(M!A1,1%,2%,4%,40%)';
      const Calls = {
        A1: column([
          `IFERROR(${call},0)`,
          `IFERROR(1+IFNA(${call},0),"")`,
          `IF(ISNUMBER(${call}),${call},0)`,
          `COUNT(CDS.UPFRONT(M!A1:A2,1%,2%,4%,40%))`,
          `HAZARD.SURVIVAL(5,IFERROR(${call},0.01))`,
          `IF(M!A1>20,"too long",IFERROR(${call},0))`,
          `IFERROR(1/M!A2,${call})`,
        ]),
      };
      const original = await calculatedFile({ M: { A1: [[5], [4]] }, Calls });
      const copy = await portableCopy(original);
      expect(reasonsOf(copy)).toEqual({});
      expect(
        misses(await valuesInFile(await resaved(copy.bytes)), own(await valuesInFile(original))),
      ).toEqual([]);

      // The add-in values a contract of 25 years, for which the copy has no room.
      const after = await valuesInFile(await resaved(retypedFile(copy.bytes, { M: { A1: 25 } })));
      expect(Object.values(own(after))).toEqual([...Array(5).fill('#N/A'), 'too long', 0.25]);
    },
    SLOW,
  );

  test(
    'gives a dated table the rows of another quarter, where the cells under it are free and unread',
    async () => {
      const table = '=HAZARD.TABLE({1;2},{0.005;0.008},4%,40%,M!A1)';
      const Calls = { A1: table, A20: '=CDS.CASHFLOWS("2Y",1%,2%,4%,40%,M!A1)' };
      // On 19 March 2026 a 2Y contract has 7 payments to come, and a day later 9.
      const [before, after] = [46100, 46101];
      const hemmed = {
        Noted: { A1: table, A9: 'A note' },
        Counted: { A1: table, Z1: '=ROWS(A1#)' },
        Read: { A1: table, Z1: '=COUNTA(A:A)' },
      };
      const original = await calculatedFile({ M: { A1: before }, Calls, ...hemmed });
      const copy = await portableCopy(original);
      expect(reasonsOf(copy)).toEqual({});
      const [first, same] = [await valuesInFile(original), await valuesInFile(await resaved(copy.bytes))];
      expect(misses(same, first)).toEqual([]);
      expect(Object.keys(own(same))).toEqual(Object.keys(own(first)));

      const expected = await valuesInFile(await calculatedFile({ M: { A1: after }, Calls }));
      expect([first['Calls!A9'], expected['Calls!A10']]).toEqual([undefined, expect.any(Number)]);
      const actual = await valuesInFile(await resaved(retypedFile(copy.bytes, { M: { A1: after } })));
      expect(misses(actual, expected)).toEqual([]);
      expect(Object.keys(hemmed).map((name) => actual[`${name}!A2`])).toEqual(['#N/A', '#N/A', '#N/A']);
    },
    SLOW,
  );
});

test('a call that turns out to need freezing leaves no live workings, and later calls write their own', async () => {
  const Calls = {
    A1: [[5], [null]],
    B1: column([
      'CDS.UPFRONT(A1,1%,2%,4%,40%)+HAZARD.SURVIVAL(LEN(REPT("x",A1)),0.02)',
      'IF(A2="","",CDS.UPFRONT(A2,1%,2%,4%,40%))',
      'CDS.UPFRONT(A1,1%,2%,4%,40%)',
    ]),
  };
  const copy = await portableCopy(await calculatedFile({ Calls }));
  expect(reasonsOf(copy)).toEqual({
    'Calls!B1': 'it needs the add-in for REPT in an argument',
    'Calls!B2': 'a call inside it gives an error, as it does on blank inputs',
  });
  expect(placesOf(copy.live)).toEqual(['Calls!B3']);
  const working = sheetXml(copy.bytes, 'Working');
  expect(working.match(/Calls!B\d: /g)).toEqual(['Calls!B3: ', 'Calls!B1: ', 'Calls!B2: ']);
  expect(working.match(/Pieces of the contract/g)).toHaveLength(1);
});
