import { ICommandService } from '@univerjs/core';
import { SetFormulaCalculationStopMutation } from '@univerjs/engine-formula';
import { MoveRangeCommand } from '@univerjs/sheets';
import { DISNEY_SPREADS, DISNEY_TERMS } from '../../../src/functions/examples';
import { headlessSheet, planOf } from '../../support/headlessSheet';
import { expectClose } from '../../support/worksheet';
import { slowTest } from '../../support/runs';

const column = (length, value) => Array.from({ length }, () => [value]);

test('every row of a formula filled down over a spill follows its quotes', async () => {
  const sheet = await headlessSheet();
  await sheet.type({
    'A1:A7': DISNEY_TERMS,
    'B1:B7': DISNEY_SPREADS,
    D1: '=HAZARD.BOOTSTRAP(A1:A7,B1:B7,5%,40%)',
    M1: '=CDS.PARSPREAD(5,$D$1#,5%,40%)*10000',
  });
  await sheet.fill('M1', 'M1:M20');
  await sheet.type({ B5: 40 });
  expectClose(sheet.values('M1:M20'), column(20, 40), { abs: 1e-8 });
});

test.each([
  ['a row is inserted above', (sheet) => sheet.insertRows(0, 1), 'A2', 'E2:E7'],
  ['a column is inserted', (sheet) => sheet.insertColumns(1, 1), 'A1', 'F1:F6'],
  ['the sheet is renamed', (sheet) => sheet.setName("Bob's curve"), 'A1', 'E1:E6'],
  ['its first cell is cleared', (sheet) => sheet.getRange('E1').clearContent(), 'A1', 'E2:E6'],
  ['its first cells are cut away', (_, move) => move('E1:E2', 'H8:H9'), 'A1', 'E3:E6'],
  ['it is cut and pasted', (_, move) => move('E1:E6', 'H3:H8'), 'A1', 'H3:H8'],
  ['the spill is cut and pasted', (_, move) => move('C1:C3', 'G9:G11'), 'A1', 'E1:E6'],
])('a filled formula keeps to its spill after %s', async (_, edit, input, results) => {
  const sheet = await headlessSheet();
  const { api, book } = sheet.spreadsheet;
  const move = (from, to) =>
    api.executeCommand(MoveRangeCommand.id, {
      fromRange: sheet.rangeAt(from).getRange(),
      toRange: sheet.rangeAt(to).getRange(),
    });
  await sheet.type({ A1: 3, C1: '=SEQUENCE($A$1)', E1: '=SUM(Sheet1!$C$1#)' });
  await sheet.fill('E1', 'E1:E6');
  await edit(book.getActiveSheet(), move);
  await sheet.type({ [input]: 4 });
  expect(new Set(sheet.values(results).flat())).toEqual(new Set([10]));
});

describe('a filled formula survives the deletion of any of its rows', () => {
  async function expectToFollow(sheet, row) {
    sheet.spreadsheet.book.getActiveSheet().deleteRows(row, 1);
    await sheet.type({ 'Sheet1!A1': 3 });
    expect(sheet.values('B1:B4')).toEqual(column(4, 6));
  }

  test.each([0, 1, 2])('just filled: row %i', async (row) => {
    const sheet = await headlessSheet(planOf('Main'));
    await sheet.type({ 'Sheet1!A1': 1, B1: '=Sheet1!$A$1*2' });
    await sheet.fill('B1', 'B1:B5');
    await expectToFollow(sheet, row);
  });

  test('stored as one text that the others share', async () => {
    const sheet = await headlessSheet(planOf('Main'));
    const snapshot = sheet.spreadsheet.snapshot();
    const cells = [{ f: '=Sheet1!$A$1*2+A1' }, {}, {}, {}, {}].map((cell) => ({
      1: { ...cell, si: 'a', v: 0 },
    }));
    snapshot.sheets[snapshot.sheetOrder[1]].cellData = { ...cells };
    sheet.spreadsheet.restore(snapshot);
    sheet.spreadsheet.book.getSheetByName('Main').activate();
    expect(sheet.cell('B5').formula).toBe('Sheet1!$A$1*2+A5');
    await expectToFollow(sheet, 0);
  });
});

slowTest('a long chain calculates against the order of reading', async () => {
  const sheet = await headlessSheet();
  await sheet.type({ A1: '=A2+1' });
  await sheet.fill('A1', 'A1:A900');
  await sheet.type({ A901: 100 });
  expect(sheet.value('A1')).toBe(1000);
});

test('SUBTOTAL follows rows that are hidden', async () => {
  const sheet = await headlessSheet();
  await sheet.type({ 'A1:A3': [[1], [2], [4]], B1: '=SUBTOTAL(109,A1:A3)' });
  sheet.spreadsheet.book.getActiveSheet().hideRows(1, 1);
  await sheet.spreadsheet.calculated();
  expect(sheet.value('B1')).toBe(5);
});

test('IF gives the whole of the range that it picks', async () => {
  const sheet = await headlessSheet();
  await sheet.type({ A1: '=SEQUENCE(3)', B1: '=IF(1>0,A1#)', C2: '=SUM(IF(1>0,A1:A3))', D9: '=IF(1>0,Z9)' });
  expect([...sheet.values('B1:B3').flat(), sheet.value('C2'), sheet.value('D9')]).toEqual([1, 2, 3, 6, 0]);
});

describe('a blocked spill', () => {
  test('says what is in its way', async () => {
    const sheet = await headlessSheet();
    await sheet.type({ A1: '=SEQUENCE(3,2)', B3: 'x' });
    expect(sheet.message('A1')).toMatch(/needs A1:B3, but B3 is not empty/);
  });

  test('gives way to the first in reading order, whichever was typed first', async () => {
    const sheet = await headlessSheet();
    await sheet.type({ A2: '=SEQUENCE(1,3)' });
    await sheet.type({ B1: '=SEQUENCE(3)*10' });
    expect(sheet.values('A2:C2')).toEqual([['#SPILL!', 20, null]]);
    await sheet.type({ B1: null });
    expect(sheet.values('A2:C2')).toEqual([[1, 2, 3]]);
  });

  test('is what a whole column gives below the first row', async () => {
    const sheet = await headlessSheet();
    await sheet.type({ A1: 1, B2: '=A:A' });
    expect([sheet.value('B2'), sheet.message('B2')]).toEqual([
      '#SPILL!',
      expect.stringMatching(/sheet ends/),
    ]);
  });
});

describe('a circular reference', () => {
  const names = [{ name: 'Total', area: { row: 0, column: 0, rows: 1, columns: 1 } }];

  test.each([
    ['to its own cell', { J4: '=J4+1' }, 'J4', { J4: '=J5+1' }, 1],
    ['through several cells', { A1: '=B1+1', B1: '=C1+1', C1: '=A1+1' }, 'A1', { C1: 5 }, 7],
    ['through a range', { A1: 2, A3: '=SUM(A1:A9)' }, 'A3', { A3: '=SUM(A1:A2)' }, 2],
    ['through a whole column', { A1: 2, A3: '=SUM(A:A)' }, 'A3', { A3: '=SUM(B:B)' }, 0],
    ['across sheets', { A1: '=Sheet1!A1+1', 'Sheet1!A1': '=Main!A1' }, 'A1', { 'Sheet1!A1': 2 }, 3],
    ['through a name', { A1: '=B1*2', B1: '=Total+1' }, 'A1', { B1: 4 }, 8],
    ['through a spill reference', { A1: '=SEQUENCE(3)*B1', B1: '=SUM(A1#)' }, 'A1', { B1: 2 }, 2],
    ['through a spilled cell', { A1: '=SEQUENCE(3)*B1', B1: '=A3+1' }, 'B1', { B1: '=A4+1' }, 1],
    ['to its own spill', { A1: '=SEQUENCE(3)+A2' }, 'A1', { A1: '=SEQUENCE(3)+A4' }, 1],
    ['through the size of a spill', { A1: '=SEQUENCE(B1)', B1: '=3-A3' }, 'B1', { B1: '=3-A4' }, 3],
    ['through INDIRECT', { A1: '=INDIRECT("B"&1)', B1: '=A1' }, 'A1', { B1: 6 }, 6],
    ['through one of our functions', { A1: '=HAZARD.SURVIVAL(B1,0)', B1: '=A1' }, 'A1', { B1: 1 }, 1],
    ['under IFERROR', { A1: '=IFERROR(A1+1,0)' }, 'A1', { A1: '=IFERROR(A2+1,0)' }, 1],
  ])('%s says so, and recovers when broken', async (_, circle, address, cut, value) => {
    const sheet = await headlessSheet(planOf('Main', { names }));
    await sheet.type({ ...circle, Z1: `=IFERROR(${address}*2,-1)` });
    for (const each of [address, 'Z1']) {
      expect([sheet.value(each), sheet.message(each)]).toEqual([
        '#REF!',
        expect.stringMatching(`^Circular reference: .*Main!${address}`),
      ]);
    }
    await sheet.type(cut);
    expect([sheet.value(address), sheet.value('Z1'), await sheet.errors()]).toEqual([value, 2 * value, []]);
  });

  test('is not a formula that asks only where it is', async () => {
    const sheet = await headlessSheet();
    await sheet.type({ A3: '=ROW(A3)', B3: '=ROWS(B$1:B3)', C3: '=COLUMN(C3)+COLUMNS(A3:C3)' });
    await sheet.type({ D2: 5, D3: '=OFFSET(D3,-1,0)', E1: 7, E3: '=INDEX(E1:E3,1)' });
    expect(sheet.values('A3:E3')).toEqual([[3, 3, 6, 5, 7]]);
  });

  test('is iterated in a workbook that asks for that', async () => {
    const sheet = await headlessSheet();
    const calculationSettings = { iterativeCalculation: true, maxIterations: 100, maxChange: 1e-9 };
    sheet.spreadsheet.restore({ ...sheet.spreadsheet.snapshot(), calculationSettings });
    await sheet.type({ A1: '=1+B1/2', B1: '=A1' });
    expectClose(sheet.value('A1'), 2, { abs: 1e-8 });
  });
});

test('a calculation that the user stops leaves errors, not old numbers, until the next edit', async () => {
  const sheet = await headlessSheet();
  const { api, injector } = sheet.spreadsheet;
  await sheet.type({ A1: 1, B1: '=A1*2' });
  const watcher = injector.get(ICommandService).onCommandExecuted(({ params }) => {
    if (!params?.stageInfo?.totalFormulasToCalculate) return;
    watcher.dispose();
    api.syncExecuteCommand(SetFormulaCalculationStopMutation.id, {}, { onlyLocal: true });
  });
  let now = Date.now();
  const clock = jest.spyOn(Date, 'now').mockImplementation(() => (now += 100));
  await sheet.type({ A1: 2 });
  clock.mockRestore();
  expect([sheet.value('B1'), sheet.message('B1')]).toEqual(['#CALC!', expect.stringMatching(/stopped/)]);
  await sheet.type({ C1: 0 });
  expect(sheet.value('B1')).toBe(4);
});

test('the normal distribution keeps its digits far in the tail', async () => {
  const sheet = await headlessSheet();
  await sheet.type({
    'A1:A2': [[-9], ['x']],
    B1: '=NORMSDIST(A1:A2)',
    C1: '=NORM.S.DIST(A1,TRUE)',
    D1: '=NORM.S.DIST(0,FALSE)',
  });
  // N(−9) = erfc(9/√2)/2 = 1.128588e−19, by Python’s math.erfc.
  expect(['B1', 'C1'].map((address) => Math.log10(sheet.value(address)))).toEqual([
    expect.closeTo(-18.94746, 5),
    expect.closeTo(-18.94746, 5),
  ]);
  expect([sheet.value('B2'), sheet.value('D1')]).toEqual(['#VALUE!', expect.closeTo(0.398942, 6)]);
});
