import { excelWorkbook } from '../../../src/hosts/excel/workbook';
import { useExcel } from '../../support/office/useExcel';
import { slowTest } from '../../support/runs';

const excel = useExcel();

describe('state', () => {
  test('of a new workbook', async () => {
    expect(await excelWorkbook.readState()).toEqual({
      sheetNames: ['Sheet1'],
      definedNames: [],
      isProtected: false,
      uses1904Dates: false,
      calculatesManually: false,
    });
  });

  test('tells of protection, 1904 dates, manual calculation, and the names of ranges and tables', async () => {
    const { workbook } = excel.host;
    workbook.names.add('Recovery', excel.host.fill([[0.4]]));
    workbook.tables.addNamed('Quotes');
    workbook.protection.protected = true;
    workbook.uses1904Dates = true;
    workbook.application.calculationMode = 'Manual';
    expect(await excelWorkbook.readState()).toMatchObject({
      definedNames: ['Recovery', 'Quotes'],
      isProtected: true,
      uses1904Dates: true,
      calculatesManually: true,
    });
  });
});

test('settings are kept with the workbook', async () => {
  expect(await excelWorkbook.readSettings()).toBeUndefined();
  await excelWorkbook.saveSettings('{"version":1}');
  await excelWorkbook.saveSettings('{"version":1,"name":"Date(0)"}');
  expect(await excelWorkbook.readSettings()).toBe('{"version":1,"name":"Date(0)"}');
  expect(excel.host.workbook.settings.items.map(({ name }) => name)).toEqual(['hazardline.settings']);
});

test.each(['readState', 'readSelection', 'readFile', 'readSettings', 'saveSettings'])(
  '%s says so while a cell is being edited',
  async (method) => {
    excel.host.editCell();
    await excel.expectRefusal(
      excelWorkbook[method]('Sheet1'),
      /^A cell is being edited\. Press Enter or Esc/,
    );
  },
);

describe('the selection', () => {
  const select = (...areas) =>
    excel.host.workbook.select(...areas.map((area) => excel.host.sheet('Sheet1').getRangeByIndexes(...area)));

  test('comes with null for blanks, text for errors, and its formats', async () => {
    excel.host.fill(
      [
        ['Term', 'Spread'],
        [1, null],
        [2, 0.0013],
      ],
      4,
      2,
    );
    excel.host.sheet('Sheet1').put({ row: 7, column: 3, value: '#N/A', isError: true, format: '0.00%' });
    select([4, 2, 4, 2]);
    const { address, values, formats } = await excelWorkbook.readSelection();
    expect(address).toBe('Sheet1!C5:D8');
    expect(values).toEqual([
      ['Term', 'Spread'],
      [1, null],
      [2, 0.0013],
      [null, '#N/A'],
    ]);
    expect(formats[3]).toEqual(['General', '0.00%']);
  });

  test('of whole columns is trimmed to the cells with values', async () => {
    excel.host.fill(
      [
        [1, 9, 'outside'],
        [2, 13, null],
      ],
      2,
      0,
    );
    excel.host.sheet('Sheet1').put({ row: 900_000, column: 0, format: '0.0' });
    select([0, 0, 1_048_576, 2]);
    expect(await excelWorkbook.readSelection()).toMatchObject({
      address: 'Sheet1!A3:B4',
      values: [
        [1, 9],
        [2, 13],
      ],
    });
  });

  test('of several areas is closed up, in the order of the sheet', async () => {
    excel.host.fill([
      ['Term', 'Bid', 'Mid'],
      [1, 8, 9],
      [2, 12, 13],
      [3, 19, 20],
    ]);
    select([0, 2, 1_048_576, 1], [0, 0, 3, 1], [0, 9, 5, 1]);
    expect((await excelWorkbook.readSelection()).values).toEqual([
      ['Term', 'Mid'],
      [1, 9],
      [2, 13],
      [null, 20],
    ]);
    select([0, 0, 1, 3], [3, 0, 1, 3]);
    expect(await excelWorkbook.readSelection()).toMatchObject({
      address: 'Sheet1!A1:C1, Sheet1!A4:C4',
      values: [
        ['Term', 'Bid', 'Mid'],
        [3, 19, 20],
      ],
      rowNumbers: [0, 3],
      columnNumbers: [0, 1, 2],
      notices: [],
    });
  });

  test('can be read again by its address, once other cells are selected', async () => {
    excel.host.fill([
      [1, 8, 9],
      [2, 12, 13],
    ]);
    select([0, 0, 2, 1], [0, 2, 2, 1]);
    const { address } = await excelWorkbook.readSelection();
    excel.host.fill([[10]], 0, 2);
    select([5, 5, 1, 1]);
    expect(await excelWorkbook.readAgain(address)).toMatchObject({
      address,
      values: [
        [1, 10],
        [2, 13],
      ],
    });
    await excel.expectRefusal(excelWorkbook.readAgain("'It''s gone, now'!A1:B2"), /./);
  });

  describe('of a filtered table', () => {
    const TABLE = [
      ['Name', 'Term', 'Bid', 'Mid'],
      ['Ford', 1, 290, 300],
      ['Disney', 1, 8, 9],
      ['Ford', 5, 490, 500],
      ['Disney', 5, 32, 33],
    ];
    beforeEach(() => excel.host.workbook.select(excel.host.fill(TABLE, 2, 1)));

    test('has the rows on show, with their places, and says so', async () => {
      excel.host.sheet('Sheet1').hiddenRows = new Set([3, 5]);
      expect(await excelWorkbook.readSelection()).toMatchObject({
        address: 'Sheet1!B3:E7',
        values: [TABLE[0], TABLE[2], TABLE[4]],
        rowNumbers: [2, 4, 6],
        columnNumbers: [1, 2, 3, 4],
        notices: ['Only the visible cells were read: 2 hidden or filtered rows were left out.'],
      });
    });

    test('lacks a hidden column too', async () => {
      excel.host.sheet('Sheet1').hiddenColumns = new Set([3]);
      const { values, columnNumbers, notices } = await excelWorkbook.readSelection();
      expect([values[1], columnNumbers]).toEqual([
        ['Ford', 1, 300],
        [1, 2, 4],
      ]);
      expect(notices).toEqual(['Only the visible cells were read: 1 hidden column was left out.']);
    });

    test('has no values if all are hidden', async () => {
      excel.host.sheet('Sheet1').hiddenRows = new Set([2, 3, 4, 5, 6]);
      expect(await excelWorkbook.readSelection()).toMatchObject({
        values: [],
        notices: [expect.stringMatching(/5 hidden/)],
      });
    });
  });

  test('of empty cells has no values', async () => {
    expect(await excelWorkbook.readSelection()).toMatchObject({
      address: 'Sheet1!A1',
      values: [],
      formats: [],
      notices: [],
    });
  });

  slowTest('of more than one answer can hold is read in parts', async () => {
    const grid = Array.from({ length: 20_000 }, (_, i) =>
      Array.from({ length: 10 }, (_, j) => Math.PI * (i + j / 7)),
    );
    excel.host.workbook.select(excel.host.fill(grid));
    expect(JSON.stringify((await excelWorkbook.readSelection()).values)).toBe(JSON.stringify(grid));
  });

  test('of too many cells is refused before they are read', async () => {
    excel.host.fill([[1]]);
    excel.host.fill([[1]], 999_999, 9);
    select([0, 0, 1_048_576, 16_384]);
    await excel.expectRefusal(excelWorkbook.readSelection(), /spans 10,000,000 cells.*Select only the table/);
  });

  test('of a chart is explained', async () => {
    select();
    await excel.expectRefusal(excelWorkbook.readSelection(), /A chart or another object is selected/);
  });
});

describe('the workbook as a file', () => {
  const bytes = Uint8Array.from({ length: 150_001 }, (_, i) => (i * 7) % 251);

  test('is read in slices, and closed so that it can be read again and again', async () => {
    excel.host.files.bytes = bytes;
    for (let i = 0; i < 3; i++) {
      const file = await excelWorkbook.readFile();
      expect([Buffer.compare(file.bytes, bytes), file.notices]).toEqual([0, []]);
    }
  });

  test('comes with a warning if calculation is manual', async () => {
    excel.host.files.bytes = bytes;
    excel.host.workbook.application.calculationMode = 'Manual';
    expect((await excelWorkbook.readFile()).notices).toEqual([expect.stringMatching(/Press F9/)]);
  });

  test('is asked for from the user where Excel will not give it', () =>
    excel.expectRefusal(excelWorkbook.readFile(), /Save it as an \.xlsx file, and choose that file/));

  test('opens as a new workbook', async () => {
    await excelWorkbook.openFile(bytes);
    expect(excel.host.workbook.opened.map((each) => Buffer.compare(each, bytes))).toEqual([0]);
  });
});
