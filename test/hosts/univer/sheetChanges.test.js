import { downloaded, foreignFile, opened } from '../../support/workbookFiles';
import { slowTest } from '../../support/runs';

const MONTHS = { Jan: { A1: 1, A2: 2, A3: 4 }, Feb: { A1: 8, A2: 16, A3: 32 }, Total: {} };

async function open(sheets, options) {
  const sheet = await opened(await foreignFile(sheets, options));
  const { spreadsheet } = sheet;
  return {
    ...sheet,
    /** Runs `change` on the named sheet, and waits for the results. */
    async edit(name, change) {
      await change(spreadsheet.book.getSheetByName(name), spreadsheet.book, spreadsheet.api);
      await spreadsheet.calculated();
    },
  };
}

describe('a reference to another sheet', () => {
  test.each([
    ['a row is inserted', (sheet) => sheet.insertRowBefore(0), 'Total!E6'],
    ['a row is deleted', (sheet) => sheet.deleteRows(1, 1), 'Total!E4'],
    ['a column is inserted', (sheet) => sheet.insertColumnBefore(0), 'Total!F5'],
  ])('keeps its cells when %s beside the formula', async (_, change, address) => {
    const { type, edit, value } = await open(MONTHS);
    await type({ 'Total!E5': '=SUM(Jan:Feb!A2)+feb!A3*100+SUM(JAN!A1:A2)*10000' });
    await edit('Total', change);
    expect(value(address)).toBe(18 + 3200 + 30000);
  });

  test('follows its cell, whatever the case of the sheet’s name', async () => {
    const { type, edit, value } = await open(MONTHS);
    await type({ 'Total!A1': '=feb!A2', 'Total!A2': '=SUM( FEB!A1:A3 )' });
    await edit('Feb', (sheet) => sheet.insertRowBefore(0));
    expect([value('Total!A1'), value('Total!A2')]).toEqual([16, 56]);
  });

  test('to a run of sheets still moves when it is filled', async () => {
    const { type, fill, values, edit } = await open(MONTHS);
    await edit('Total', (sheet) => sheet.activate());
    await type({ A1: '=SUM(Jan:Feb!A1)' });
    await fill('A1', 'A1:A3');
    expect(values('A1:A3').flat()).toEqual([9, 18, 36]);
  });
});

describe('a sheet with names', () => {
  const SHEETS = {
    Base: { A1: 2, A2: 3, B1: '=Rate*10', B2: '=Own*10', B3: '=Base!A1*10', B4: '=Twice', B5: '=Fee' },
    Other: { A1: 7, B1: '=Rate', B2: '=Own' },
  };
  const names = [
    ['Twice', 'Rate*2'],
    ['Rate', 'Base!$A$1'],
    ['Own', 'Base!$A$2', 0],
    ['Own', 'Other!$A$1'],
    ['Fee', 'Other!$A$1'],
  ];

  slowTest('is copied so that the copy reads its own inputs, in a download too', async () => {
    const sheet = await open(SHEETS, { names });
    await sheet.edit('Base', (base, book) => book.duplicateSheet(base).setName('Stress'));
    await sheet.type({ 'Stress!A1': 5, 'Stress!A2': 6 });
    const again = await opened((await downloaded(sheet)).bytes);
    for (const { values } of [sheet, again]) {
      expect(values('Stress!B1:B5').flat()).toEqual([50, 60, 50, 10, 7]);
      expect(values('Base!B1:B5').flat()).toEqual([20, 30, 20, 4, 7]);
      expect(values('Other!B1:B2').flat()).toEqual([2, 7]);
    }
  });

  test('leaves no names behind when its copy is undone', async () => {
    const { edit, spreadsheet } = await open(SHEETS, { names });
    const before = spreadsheet.names.read();
    await edit('Base', (base, book) => book.duplicateSheet(base));
    await edit('Base', (_, __, api) => api.undo());
    expect(spreadsheet.names.read()).toEqual(before);
  });

  test('takes its own names with it when it is deleted', async () => {
    const sheet = await open(SHEETS, { names: [...names, ['Unit', '100', 0]] });
    await sheet.edit('Base', (base, book) => book.deleteSheet(base));
    const again = await opened((await downloaded(sheet)).bytes);
    expect(again.spreadsheet.names.list().sort()).toEqual(['Fee', 'Own', 'Rate', 'Twice']);
    expect(again.values('Other!B1:B2').flat()).toEqual(['#REF!', 7]);
  });
});

describe('a name that a sheet also has for itself', () => {
  const SHEETS = {
    Base: { A1: 3, B1: '=-rate', B2: '=Stress!Rate', B3: '=Twice', B4: '=RATE(1,0,-1,2)>0' },
    Stress: { A1: 5, B1: '=Rate' },
  };
  const names = [
    ['Rate', 'Base!$A$1'],
    ['Rate', 'Stress!$A$1', 1],
    ['Twice', 'Rate*2'],
  ];
  const resultsOf = ({ values, value }) => [...values('Base!B1:B4').flat(), value('Stress!B1')];

  test.each([
    ['the workbook’s', 0, '-Carry'],
    ['the sheet’s', 1, '-rate'],
  ])('changes no result when %s is renamed, or that is undone', async (_, index, formula) => {
    const sheet = await open(SHEETS, { names });
    await sheet.edit('Base', (_, book) => book.getDefinedNames()[index].setName('Carry'));
    expect([sheet.cell('Base!B1').formula, resultsOf(sheet)]).toEqual([formula, [-3, 5, 6, true, 5]]);
    await sheet.edit('Base', (_, __, api) => api.undo());
    expect([sheet.cell('Base!B1').formula, resultsOf(sheet)]).toEqual(['-rate', [-3, 5, 6, true, 5]]);
  });

  test('can be deleted and defined again without harm to any formula', async () => {
    const sheet = await open(SHEETS, { names });
    await sheet.edit('Base', (_, book) => book.getDefinedNames()[0].delete());
    expect(resultsOf(sheet)).toEqual(['#NAME?', 5, '#NAME?', true, 5]);
    await sheet.edit('Base', () => sheet.spreadsheet.names.add({ name: 'Rate', formula: '4' }));
    expect(resultsOf(sheet)).toEqual([-4, 5, 8, true, 5]);
  });
});

test('a formula that has lost its spill is downloaded as a formula', async () => {
  const sheet = await open({ Curve: { A1: 1, A2: 2 } });
  await sheet.type({ B1: '=A1:A2', D1: '=SUM(B1#)' });
  await sheet.edit('Curve', (curve) => curve.deleteColumns(1, 1));
  const { sentences, xml } = await downloaded(sheet);
  expect(sentences).toEqual([]);
  expect(xml).toContain('>SUM(#REF!)</f>');
});

test('a number under the Text format is still added up', async () => {
  const prepare = (book) => (book.worksheets[0].getCell('A1').numFmt = '@');
  const { value } = await open({ Quotes: { A1: 5, A2: 6, B1: '=SUM(A1:A2)' } }, { prepare });
  expect(value('B1')).toBe(11);
});
