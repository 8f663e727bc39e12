// The playground's spreadsheet calculates each case. The stand-in gets a copy of its values, and both are formatted.
import { excelWorkbook } from '../../src/hosts/excel/workbook';
import { formatResult } from '../../src/hosts/result/formatResult';
import { parseArea } from '../../src/sheets/address';
import { headlessSheet } from '../support/headlessSheet';
import { useExcel } from '../support/office/useExcel';
import { DISNEY } from '../taskpane/support/disney';

const excel = useExcel();

const TICKET = '=CDS.TICKET(10000000,"5Y","100bp","200bp",3%,40%,DATE(2025,10,15))';
const NAMES = { Recovery: 'Sheet1!$C$1', InBp: '"unit=bp"' };

async function playground(entries) {
  const sheet = await headlessSheet();
  for (const [name, formula] of Object.entries(NAMES)) sheet.spreadsheet.names.add({ name, formula });
  await sheet.type(entries);
  return {
    sheet,
    workbook: sheet.workbook,
    select: (address) => sheet.rangeAt(address).activate(),
    cellAt({ row, column }) {
      const { spreadsheet } = sheet;
      return spreadsheet.view(spreadsheet.book.getActiveSheet().getSheet()).cellAt(row, column);
    },
  };
}

async function standIn(entries) {
  const { sheet: calculated } = await playground(entries);
  const { workbook } = excel.host;
  const sheet = excel.host.sheet('Sheet1');
  for (const cell of (await calculated.readSheet('Sheet1')).cells) sheet.put({ ...cell, format: undefined });
  for (const [name, formula] of Object.entries(NAMES)) workbook.names.add(name, `=${formula}`);
  return {
    sheet,
    workbook: excelWorkbook,
    select: (address) => workbook.select(sheet.getCell(parseArea(address).row, parseArea(address).column)),
    cellAt: ({ row, column }) => sheet.cellAt(row, column),
  };
}

async function open(host, entries) {
  const { workbook, select, cellAt, sheet } = await host(entries);
  return {
    sheet,
    formatOf: (address) => cellAt(parseArea(address)).format,
    format(address, replacingAt) {
      select(address);
      return formatResult(workbook, replacingAt);
    },
    setFormat: (address, format) =>
      workbook.format({
        sheet: 'Sheet1',
        area: parseArea(address),
        formats: [[format]],
        columnWidths: [null],
      }),
  };
}

describe.each([
  ['Excel', standIn],
  ['the playground', playground],
])('in %s', (_, host) => {
  test('a ticket is formatted from any of its cells', async () => {
    const { format, formatOf } = await open(host, { C2: TICKET });
    expect(await format('D9')).toEqual({ address: 'Sheet1!C2:D17', kept: 0 });
    expect(['C2', 'D2', 'D3', 'D5', 'D7', 'D15', 'D18'].map(formatOf)).toEqual([
      ...[undefined, '0.0000', '0.0000%', '#,##0.00', '#,##0', 'yyyy-mm-dd', undefined],
    ]);
  });

  test("the user's formats are kept until they ask, and then only in that result", async () => {
    const { format, formatOf, setFormat } = await open(host, { C2: TICKET });
    await setFormat('D15', 'd mmm yy');
    expect((await format('C2')).kept).toBe(1);
    expect((await format('C2', 'Sheet1!A1:B16')).kept).toBe(1);
    expect([formatOf('D15'), formatOf('D16')]).toEqual(['d mmm yy', 'yyyy-mm-dd']);
    expect((await format('C2', 'Sheet1!C2:D17')).kept).toBe(0);
    expect(formatOf('D15')).toBe('yyyy-mm-dd');
  });

  test('the options decide the format, however they are given', async () => {
    const options = ['', '"unit=bp"', 'G1', 'G2:H2', 'InBp', '"unit="&H2', '{"unit","bp"}', 'Sheet1!$G$1'];
    const formulas = options.map((each) => [`=CDS.PARSPREAD(5,2%,5%,40%,,${each})`]);
    const { format, formatOf } = await open(host, {
      G1: 'unit=bp',
      'G2:H2': [['unit', 'bp']],
      'A1:A8': formulas,
    });
    const addresses = options.map((_, i) => `A${i + 1}`);
    for (const address of addresses) expect(await format(address)).toMatchObject({ kept: 0 });
    expect(addresses.map(formatOf)).toEqual(['0.0000%', ...Array(7).fill('#,##0.00" bp"')]);
  });

  test('a call inside a longer formula is left alone, and so is any other cell', async () => {
    const call = 'CDS.PARSPREAD(5,2%,5%,40%)';
    const longer = [`=${call}*10000`, `=(${call})*(10000)`, `=${call}/${call}`, `=ROUND(${call},4)`];
    const others = ['=1+1', 5, '="CDS.PARSPREAD(5)"'];
    const entries = [...longer, ...others, `=+(${call})`];
    const { format, formatOf } = await open(host, { 'A1:A8': entries.map((entry) => [entry]) });
    for (const i of [1, 2, 3, 4])
      expect((await format(`A${i}`)).obstacle).toMatch(/part of a longer formula/);
    for (const i of [5, 6, 7, 9]) expect((await format(`A${i}`)).obstacle).toMatch(/no Hazardline formula/);
    expect([1, 2, 3, 4, 5, 6, 7].map((i) => formatOf(`A${i}`))).toEqual(Array(7).fill(undefined));
    await format('A8');
    expect(formatOf('A8')).toBe('0.0000%');
  });

  test("an error's message is found through references, names, spills and inner calls", async () => {
    const formulas = [
      '=CDS.PARSPREAD(5,D1#,5%,Recovery)*10000',
      '=CDS.PARSPREAD(5,HAZARD.BOOTSTRAP(A1:A7,B1:B7,5%,C1),5%,40%)',
      '=HAZARD.BOOTSTRAP(A:A,B:B,5%,-(-C1/2)*2)',
      '=cds.upfront("5Y","100bp","200bp",3%,40,TODAY())',
    ];
    const { format } = await open(host, {
      'A1:B7': DISNEY,
      C1: 40,
      D1: '=HAZARD.BOOTSTRAP(A1:A7,B1:B7,5%,40%)',
      'K1:K4': formulas.map((formula) => [formula]),
    });
    for (const i of [1, 2, 3, 4]) {
      const error = {
        address: `K${i}`,
        code: '#VALUE!',
        message: expect.stringMatching(/^recovery: .*40/),
        others: 0,
      };
      expect(await format(`K${i}`)).toEqual({ address: `Sheet1!K${i}`, error });
    }
  });

  test('in a spill, the selected error is explained and the figures are formatted', async () => {
    const { format, formatOf } = await open(host, {
      'A1:A4': [[1], ['soon'], [-3], [4]],
      C1: '=HAZARD.SURVIVAL(A1:A4,5%)',
    });
    expect((await format('C3')).error).toMatchObject({
      address: 'C3',
      message: expect.stringMatching(/^term.*[-−]3/),
      others: 1,
    });
    expect((await format('C4')).error).toMatchObject({
      address: 'C2',
      message: expect.stringMatching(/^term.*"soon"/),
    });
    expect(formatOf('C4')).toBe('0.0000%');
  });

  test('an error among the arguments, and a blocked spill, are named as the cause', async () => {
    const { format } = await open(host, {
      A1: '=1/0',
      B1: '=HAZARD.SURVIVAL(A1,5%)',
      C3: 'x',
      C2: TICKET,
      F1: '=HAZARD.SURVIVAL(1,C2)',
    });
    expect((await format('B1')).error.message).toMatch(/^term: .*holds the error #DIV\/0!/);
    expect((await format('C2')).error.message).toMatch(/^The result needs /);
    expect((await format('F1')).error.message).toMatch(/^hazard: .*holds the error #SPILL!/);
  });
});

describe('in Excel, which keeps no message', () => {
  test('what the pane cannot calculate is not guessed', async () => {
    const { format, formatOf } = await open(standIn, {
      A1: '=HAZARD.SURVIVAL(PRODUCT(1,-1),5%)',
      A2: '=CDS.PARSPREAD(5,2%,5%,40%,,LOWER("UNIT=BP"))',
    });
    expect((await format('A1')).error.message).toMatch(/cannot calculate PRODUCT.*errors=text/);
    expect((await format('A2')).obstacle).toMatch(/cannot calculate LOWER/);
    expect(formatOf('A2')).toBeUndefined();
  });

  test("a sheet's own name comes before the workbook's", async () => {
    const { format, formatOf, sheet } = await open(standIn, { A1: '=CDS.PARSPREAD(5,2%,5%,40%,,InBp)' });
    sheet.names.add('InBp', '="unit=decimal"');
    await format('A1');
    expect(formatOf('A1')).toBe('0.0000%');
  });

  test('only a column that is too narrow is widened, and a hidden one stays hidden', async () => {
    const { format, sheet } = await open(standIn, { A1: TICKET, C1: '=HAZARD.SURVIVAL(1,{0.01,0.02})' });
    sheet.widths = [300, 48, 0, 54];
    await format('A1');
    await format('D1');
    // 5,553,900.00 has 12 characters, of 5.25 points each.
    expect(sheet.widths[1]).toBeGreaterThan(12 * 5.25);
    expect(sheet.widths.toSpliced(1, 1)).toEqual([300, 0, 54]);
    // Its labels may have been wrapped since.
    sheet.widths[0] = 40;
    await format('A1');
    expect(sheet.widths[0]).toBe(40);
  });

  test('a protected sheet is explained', async () => {
    const { format, sheet } = await open(standIn, { A1: TICKET });
    sheet.isProtected = true;
    await excel.expectRefusal(format('A1'), /sheet or the workbook is protected/);
  });
});
