import { WorkbookError } from '../../../src/hosts/workbook';
import { headlessSheet, planOf } from '../../support/headlessSheet';

const area = (row, column, rows = 1, columns = 1) => ({ row, column, rows, columns });

const STYLE = {
  bold: true,
  italic: true,
  size: 14,
  color: '#0000FF',
  fill: '#FFF2CC',
  ruleBelow: '#999999',
  align: 'left',
  indent: true,
  wrap: true,
};

const CHART = {
  title: 'Survival',
  xTitle: 'Years',
  yFormat: '0%',
  series: [{ name: 'Survival', x: area(1, 0, 2), y: area(1, 1, 2) }],
  place: area(4, 3, 10, 5),
};

const PLAN = planOf("Bob's curve", {
  cells: [
    { row: 0, column: 0, value: 0.1 + 0.2, format: '0.00%', style: STYLE },
    { row: 0, column: 1, value: true },
    { row: 0, column: 2, value: '#N/A', isError: true },
    { row: 1, column: 0, value: 1 },
    {
      row: 1,
      column: 1,
      value: 1,
      formula: 'HAZARD.SURVIVAL(A2:A3,0)',
      format: '0%',
      spill: { rows: 2, columns: 1 },
    },
    { row: 2, column: 0, value: 2 },
    { row: 2, column: 1, value: 1, isSpilled: true, format: '0.0' },
    { row: 3, column: 0, value: 0.1 + 0.2, formula: 'Rate', format: '0.0' },
    { row: 3, column: 1, value: 2, formula: 'SUM(B2#)', spill: { rows: 1, columns: 1 } },
    { row: 3, column: 2, style: { fill: '#EEEEEE' } },
  ],
  columnWidths: [20, 0, 9.5],
  frozenRows: 1,
  hidesGridlines: true,
  printedColumns: 3,
  names: [{ name: 'Rate', area: area(0, 0) }],
  charts: [CHART],
});

describe('writing plans', () => {
  test('gives sheets that read back as their plans, and shows the first', async () => {
    const { workbook, spreadsheet, readSheet } = await headlessSheet(PLAN, planOf('Second'));
    expect(await readSheet(PLAN.name)).toEqual(PLAN);
    expect(spreadsheet.book.getActiveSheet().getSheetName()).toBe(PLAN.name);
    expect(await workbook.readState()).toMatchObject({
      sheetNames: ['Sheet1', PLAN.name, 'Second'],
      definedNames: ['Rate'],
    });
  });

  test.each(['=1+1', '0012', '5%', '2026-03-20', 'TRUE', '#N/A', '<b>', "'quoted", '{1,2}'])(
    'keeps %s as text',
    async (text) => {
      const cells = [
        { row: 0, column: 0, value: text },
        { row: 0, column: 1, value: true, formula: 'ISTEXT(A1)' },
      ];
      const { readSheet } = await headlessSheet(planOf('Text', { cells }));
      expect((await readSheet('Text')).cells).toEqual(cells);
    },
  );

  test('takes a name that is also a sheet’s', async () => {
    const cells = [
      { row: 0, column: 0, value: 3 },
      { row: 0, column: 1, formula: 'Disney*2' },
    ];
    const sheet = await headlessSheet(
      planOf('Disney', { cells, names: [{ name: 'Disney', area: area(0, 0) }] }),
    );
    expect(sheet.value('B1')).toBe(6);
  });

  test.each([
    ['sheet "SHEET1"', planOf('SHEET1')],
    ['name "rate"', planOf('Other', { names: [{ name: 'rate', area: area(0, 0) }] })],
  ])('leaves nothing behind when there is already a %s', async (clash, plan) => {
    const { workbook } = await headlessSheet();
    const before = await workbook.readState();
    const failure = await workbook.addSheets([PLAN, plan]).catch((error) => error);
    expect(failure).toBeInstanceOf(WorkbookError);
    expect(failure.message).toContain(`already a ${clash}`);
    expect(await workbook.readState()).toEqual(before);
  });
});

test('a whole-column selection is trimmed, and read with its formats', async () => {
  const sheet = await headlessSheet({ ...PLAN, columnWidths: [] });
  sheet.rangeAt('B:D').activate();
  expect(await sheet.workbook.readSelection()).toMatchObject({
    address: "'Bob''s curve'!B1:C4",
    values: [
      [true, '#N/A'],
      [1, null],
      [1, null],
      [2, null],
    ],
    formats: ['General', '0%', '0.0', 'General'].map((format) => [format, 'General']),
  });
});

test('a missing sheet is refused by name', async () => {
  const { workbook } = await headlessSheet();
  await expect(workbook.readValues('Gone', area(0, 0), false)).rejects.toThrow('There is no sheet "Gone".');
});

test.each([
  ['SUM(A1#)', { rows: 1, columns: 1 }],
  ['hazard.survival(1,0.02)', { rows: 1, columns: 1 }],
  ['SUM(A1:A3)*2', undefined],
  ['SUMPRODUCT(A1:A3,EXP(-B1:B3))', undefined],
  ['"HAZARD.SURVIVAL("', undefined],
])('%s is read with the spill %j', async (formula, spill) => {
  const sheet = await headlessSheet();
  await sheet.type({ D1: `=${formula}` });
  expect((await sheet.readSheet('Sheet1')).cells[0].spill).toEqual(spill);
});

test('charts and names stay on their cells as rows and columns come and go', async () => {
  const { readSheet, spreadsheet } = await headlessSheet(PLAN);
  spreadsheet.book.getActiveSheet().insertRows(2, 3).insertColumns(0, 1).deleteRows(8, 2);
  const { charts, names } = await readSheet(PLAN.name);
  expect(charts).toEqual([
    { ...CHART, series: [{ name: 'Survival', x: area(1, 1, 5), y: area(1, 2, 5) }], place: area(7, 4, 8, 5) },
  ]);
  expect(names).toEqual([{ name: 'Rate', area: area(0, 1) }]);
});

test('a snapshot keeps everything, and so do the contents', async () => {
  const { workbook, spreadsheet } = await headlessSheet(PLAN);
  await workbook.saveSettings('{"version":1}');
  spreadsheet.names.add({ name: 'Half', formula: '1/2' });
  spreadsheet.names.add({ name: 'Local', formula: 'Sheet1!$A$1', sheet: 'Sheet1' });
  const contents = await spreadsheet.contents();
  expect(contents).toMatchObject({
    settings: '{"version":1}',
    names: [{ name: 'Half' }, { sheet: 'Sheet1' }],
  });

  spreadsheet.restore(JSON.parse(JSON.stringify(spreadsheet.snapshot())));
  expect(await spreadsheet.contents()).toEqual(contents);
  spreadsheet.open(contents);
  expect(await spreadsheet.contents()).toEqual(contents);
});
