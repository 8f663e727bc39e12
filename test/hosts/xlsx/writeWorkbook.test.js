import ExcelJS from 'exceljs';
import { storedFormula, typedFormula } from '../../../src/hosts/xlsx/storedFormula';
import { writeWorkbook } from '../../../src/hosts/xlsx/writeWorkbook';
import { ZipPackage } from '../../../src/read/files/zipPackage';
import { curveSheet } from '../../../src/sheets/models/curve/curveSheet';
import { NOTHING_TAKEN } from '../../../src/sheets/names';
import { DISNEY } from '../../sheets/models/liveCurve/scenarios';
import { withoutCachedValues } from '../../support/plans';
import { slowTest } from '../../support/runs';

const columnOf = (cells) => ({
  name: 'Cells',
  cells: cells.map((cell, row) => ({ row, column: 0, ...cell })),
  columnWidths: [],
  frozenRows: 0,
  names: [],
  charts: [],
});

/** The file as an independent reader sees it, and its parts as text. */
async function written(plans, extras) {
  const bytes = await writeWorkbook(plans, extras);
  const book = await new ExcelJS.Workbook().xlsx.load(bytes);
  const part = async (path) => new ZipPackage(bytes).text(path);
  return { book, sheet: book.worksheets[0], part };
}

slowTest('a live sheet keeps its formulas, values, formats, names, widths and frozen rows', async () => {
  const plan = curveSheet({ ...DISNEY, name: "O'Neil & <Co>" }, 'live', NOTHING_TAKEN);
  const { book, sheet } = await written([plan]);
  expect(sheet.name).toBe("O'Neil & <Co>");
  for (const { row, column, formula, value = null, format } of plan.cells) {
    const cell = sheet.getCell(row + 1, column + 1);
    const read = formula ? (cell.result ?? '') : cell.value;
    expect([cell.formula, read, cell.numFmt]).toEqual([formula, value, format]);
  }
  expect(book.definedNames.getRanges('Recovery').ranges).toEqual([
    expect.stringMatching(/Neil & <Co>'!\$B\$9$/),
  ]);
  expect(sheet.getCell('B9').font.color.argb).toMatch(/0000FF$/);
  expect(sheet.getCell('B9').fill.fgColor.argb).toMatch(/FFF8E1$/);
  expect(sheet.views[0]).toMatchObject({ state: 'frozen', ySplit: 3, showGridLines: false });
  expect(sheet.getColumn(1).width).toBe(plan.columnWidths[0]);
  expect(sheet.getRow(17).height).toBe(30);
});

test('charts are joined by straight lines', async () => {
  const { part } = await written([curveSheet(DISNEY, 'live', NOTHING_TAKEN)]);
  for (const number of [1, 2]) {
    const chart = await part(`xl/charts/chart${number}.xml`);
    expect(chart.match(/<c:smooth [^>]*>/g)).toEqual(['<c:smooth val="0"/>']);
    expect(chart).toMatch(/<c:xVal><c:numRef><c:f>'Disney'!\$Q\$6:\$Q\$35</);
  }
});

test("the add-in's calls are dynamic arrays under their stored names, with every value cached", async () => {
  const { sheet, part } = await written([curveSheet(DISNEY, 'addin', NOTHING_TAKEN)]);
  const xml = await part('xl/worksheets/sheet1.xml');
  expect(xml).toMatch(/<c r="D17"[^>]* cm="1"[^>]*><f t="array" ref="D17:H23">_xldudf_HAZARD_BOOTSTRAP\(/);
  expect(xml).toMatch(
    /cm="1"><f t="array" ref="B\d+">_xldudf_CDS_PARSPREAD\(\$B\$\d+,_xlfn.ANCHORARRAY\(D17\),/,
  );
  expect(await part('xl/metadata.xml')).toContain('fDynamic="1"');
  expect(sheet.getCell('F23').value).toBeCloseTo(0.894751, 6);
});

test('a calculation on opening is asked for only if some value is missing', async () => {
  const plan = columnOf([{ formula: '1+1', value: 2 }]);
  const asks = async (each) =>
    (await (await written([each])).part('xl/workbook.xml')).includes('fullCalcOnLoad');
  expect([await asks(plan), await asks(withoutCachedValues(plan))]).toEqual([false, true]);
});

test('errors are errors, and text that looks like one is text', async () => {
  const { sheet } = await written([
    columnOf([
      { formula: '1/0', value: '#DIV/0!', isError: true },
      { value: '#VALUE!', isError: true, isSpilled: true },
      { formula: '"#N/A"', value: '#N/A' },
      { value: '#N/A' },
    ]),
  ]);
  expect(sheet.getCell('A1').result).toEqual({ error: '#DIV/0!' });
  expect(sheet.getCell('A2').value).toEqual({ error: '#VALUE!' });
  expect(sheet.getCell('A3').result).toBe('#N/A');
  expect(sheet.getCell('A4').value).toEqual({ richText: [{ text: '#N/A' }] });
});

test('text stays text', async () => {
  const texts = [
    '=1+1',
    '+1',
    '@SUM(A1)',
    "'a",
    '<b>&amp;',
    '0012',
    ' padded ',
    'a\nb\tc',
    'bell\u0007\r',
    '_x0041_',
    '\uffff',
    '株式会社 😀',
  ];
  const { sheet } = await written([columnOf([...texts, 'x'.repeat(40_000)].map((value) => ({ value })))]);
  expect(sheet.getColumn(1).values.slice(1)).toEqual([...texts, `${'x'.repeat(32_766)}…`]);
});

test('settings, other names and hidden columns are kept', async () => {
  const plan = { ...columnOf([{ value: 1 }]), columnWidths: [0] };
  const { sheet, part } = await written([plan], {
    settings: '{"version":1}',
    names: [{ name: 'Curve', formula: 'Cells!$A$1#' }],
  });
  expect(sheet.getColumn(1).hidden).toBe(true);
  expect(await part('docProps/custom.xml')).toMatch(/name="hazardline.settings".*\{"version":1\}/);
  expect(await part('xl/workbook.xml')).toContain('>_xlfn.ANCHORARRAY(Cells!$A$1)<');
});

test.each([
  [
    'CDS.PARSPREAD(4,D1#,5%,,"D1# CDS.VALUE(")',
    '_xldudf_CDS_PARSPREAD(4,_xlfn.ANCHORARRAY(D1),5%,,"D1# CDS.VALUE(")',
  ],
  [
    "SUM('It''s CDS.VALUE('!$D$1#, Curve#)",
    "SUM(_xlfn.ANCHORARRAY('It''s CDS.VALUE('!$D$1), _xlfn.ANCHORARRAY(Curve))",
  ],
  ['NORM.S.DIST(1,TRUE)+SORT(SEQUENCE(3))', '_xlfn.NORM.S.DIST(1,TRUE)+_xlfn._xlws.SORT(_xlfn.SEQUENCE(3))'],
  [
    'LET(x,Rate,f,LAMBDA(y,x*y),f(2))',
    '_xlfn.LET(_xlpm.x,Rate,_xlpm.f,_xlfn.LAMBDA(_xlpm.y,_xlpm.x*_xlpm.y),_xlpm.f(2))',
  ],
  ['IFERROR(LOG10(A1),#N/A)+Table[[#All],[Rate]]', 'IFERROR(LOG10(A1),#N/A)+Table[[#All],[Rate]]'],
])('=%s is stored as Excel stores it', (typed, stored) => {
  expect([storedFormula(typed), typedFormula(stored)]).toEqual([stored, typed]);
});

test('a file opens on the sheet that was on show', async () => {
  const plans = ['First', 'Second'].map((sheetName) =>
    curveSheet({ ...DISNEY, sheetName }, 'values', NOTHING_TAKEN),
  );
  const bytes = await writeWorkbook(
    plans.map((plan) => ({ ...plan, names: [] })),
    { activeSheet: 1 },
  );
  expect((await new ExcelJS.Workbook().xlsx.load(bytes)).views[0].activeTab).toBe(1);
});
