import { headlessSheet, planOf } from '../../support/headlessSheet';

describe('a spill reference', () => {
  test('follows a spill that grows, shrinks and becomes one cell', async () => {
    const sheet = await headlessSheet();
    await sheet.type({ A1: 3, B1: '=SEQUENCE(A1)', C1: '=SUM(B1#)' });
    expect(sheet.value('C1')).toBe(6);
    for (const size of [5, 2, 1, 4]) {
      await sheet.type({ A1: size });
      expect(sheet.value('C1')).toBe((size * (size + 1)) / 2);
    }
  });

  test('works when typed after the spill, across sheets, and through a name', async () => {
    const area = { row: 0, column: 1, rows: 1, columns: 1 };
    const sheet = await headlessSheet(planOf('My curve', { names: [{ name: 'Anchor', area }] }));
    await sheet.type({ A1: 3, B1: '=SEQUENCE(A1)' });
    await sheet.type({ 'Sheet1!A1': "=SUM('My curve'!$B$1#)", 'Sheet1!A2': '=SUM(Anchor#)' });
    await sheet.type({ 'My curve!C1': '=SUM(Sheet1!C1#)', 'Sheet1!C1': "='My curve'!B1#*2" });
    expect(sheet.values('Sheet1!A1:A2')).toEqual([[6], [6]]);
    await sheet.type({ A1: 4 });
    expect([...sheet.values('Sheet1!A1:A2').flat(), sheet.value('C1')]).toEqual([10, 10, 20]);
  });

  test('moves when it is filled across, and when rows are inserted', async () => {
    const sheet = await headlessSheet();
    await sheet.type({
      'A2:B2': [['=SEQUENCE(2)', '=SEQUENCE(3)']],
      'A1:B1': [[{ f: '=SUM(A2#)', si: 'shared' }, { si: 'shared' }]],
    });
    expect(sheet.values('A1:B1')).toEqual([[3, 6]]);
    await sheet.type({ D1: '=SUM(B2#)' });
    sheet.spreadsheet.book.getActiveSheet().insertRows(1, 2);
    await sheet.spreadsheet.calculated();
    expect([sheet.rangeAt('D1').getFormula(), sheet.value('D1')]).toEqual(['=SUM(B4#)', 6]);
  });

  test('to a blocked spill is an error, until the way is cleared', async () => {
    const sheet = await headlessSheet();
    await sheet.type({ A1: '=SEQUENCE(3)', B1: '=SUM(A1#)' });
    await sheet.type({ A3: 100 });
    expect(sheet.values('A1:B1')).toEqual([['#SPILL!', '#SPILL!']]);
    await sheet.type({ A3: null });
    expect(sheet.value('B1')).toBe(6);
  });
});

test('spills that read the cells of other spills all calculate, whatever their order', async () => {
  const sheet = await headlessSheet();
  await sheet.type({
    A1: '=SUM(B2:B3)',
    B1: '=VSTACK(0, C2:C3*2)',
    C1: '=VSTACK(0, D2:D3*2)',
    D1: '=VSTACK(0, E2:E3*2)',
    E1: '=SEQUENCE(3)*F1',
    F1: 1,
  });
  expect(sheet.value('A1')).toBe(40);
  await sheet.type({ F1: 2 });
  expect(sheet.value('A1')).toBe(80);
  sheet.spreadsheet.restore(sheet.spreadsheet.snapshot());
  await sheet.spreadsheet.calculated();
  expect([sheet.value('A1'), sheet.value('B3')]).toEqual([80, 48]);
});

test('the sheet grows to hold a spill', async () => {
  const sheet = await headlessSheet();
  await sheet.type({
    A1: '=SUM(B2#)',
    B2: '=HAZARD.SURVIVAL(VSTACK(SEQUENCE(900), SEQUENCE(900)) / 100, 0)',
    Y1: '=HAZARD.SURVIVAL({1,2,3,4}, 0)',
  });
  expect([sheet.value('A1'), sheet.value('AB1')]).toEqual([1800, 1]);
});

test('a spill survives the formatting of its cells', async () => {
  const sheet = await headlessSheet();
  await sheet.type({ A1: '=SEQUENCE(3)', B1: '=SUM(A1#)' });
  sheet.rangeAt('A1:A3').setFontWeight('bold');
  await sheet.type({ C1: '=SUM(A1#)' });
  expect(sheet.values('A1:C3')).toEqual([
    [1, 6, 6],
    [2, null, null],
    [3, null, null],
  ]);
});
