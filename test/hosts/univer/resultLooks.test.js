import { DISNEY_SPREADS, DISNEY_TERMS } from '../../../src/functions/examples';
import { headlessSheet } from '../../support/headlessSheet';

const TICKET = '=CDS.TICKET(10000000,"5Y","100bp","200bp",3%,40%,"2025-10-15")';

const formatsIn = (sheet, ...addresses) => addresses.map((address) => sheet.cell(address).format);
const shownIn = (sheet, address) => sheet.rangeAt(address).getDisplayValues();
const widthOf = (sheet, column) => sheet.spreadsheet.book.getActiveSheet().getColumnWidth(column);

async function disney(more) {
  const sheet = await headlessSheet();
  await sheet.type({
    'A1:A7': DISNEY_TERMS,
    'B1:B7': DISNEY_SPREADS,
    D1: '=HAZARD.BOOTSTRAP(A1:A7,B1:B7,5%,40%)',
  });
  await sheet.type(more);
  return sheet;
}

test('a typed ticket shows amounts and dates as such, in columns that hold them', async () => {
  const sheet = await headlessSheet();
  await sheet.type({ A1: TICKET });
  const shown = Object.fromEntries(shownIn(sheet, 'A1:B30'));
  expect(shown.Maturity).toBe('2030-12-20');
  expect(shown.Principal).toBe('446,113.63');
  expect(widthOf(sheet, 0)).toBeGreaterThan(7 * Math.max(...Object.keys(shown).map(({ length }) => length)));
});

test('a table has bold headers over its figures, each column in its format', async () => {
  const sheet = await disney({});
  expect(sheet.cell('E1').style).toEqual({ bold: true, align: 'right' });
  expect(formatsIn(sheet, 'D7', 'E7')).toEqual(['0.00', '0.0000%']);
});

test('formats follow a result that grows, shrinks, moves and is replaced', async () => {
  const sheet = await headlessSheet();
  await sheet.type({ A1: 2, B1: '=HAZARD.SURVIVAL(SEQUENCE(A1),2%)' });
  const formatted = () => formatsIn(sheet, 'B1', 'B2', 'B3', 'B4').map((format) => format === '0.0000%');
  expect(formatted()).toEqual([true, true, false, false]);
  await sheet.type({ A1: 4 });
  expect(formatted()).toEqual([true, true, true, true]);
  await sheet.type({ A1: 1 });
  expect(formatted()).toEqual([true, false, false, false]);
  sheet.spreadsheet.book.getActiveSheet().insertRows(0, 1);
  await sheet.spreadsheet.calculated();
  expect(formatted()).toEqual([false, true, false, false]);
  await sheet.type({ B2: '=A2*7' });
  expect(shownIn(sheet, 'B2')).toEqual([['7']]);
});

test('a call that is filled down is formatted in every row, and one inside arithmetic in none', async () => {
  const call = 'CDS.PARSPREAD(5,$D$1#,5%,40%)';
  const sheet = await disney({
    M1: `=${call}`,
    N1: `=${call}*10000`,
    O1: '=M1*10000',
    P1: `=IFERROR(${call},"")`,
  });
  await sheet.fill('M1:P1', 'M1:P9');
  expect(formatsIn(sheet, 'M9', 'N9', 'O9', 'P9')).toEqual(['0.0000%', undefined, undefined, '0.0000%']);
});

test('the format follows the options field and unit', async () => {
  const sheet = await disney({
    M1: '=CDS.PARSPREAD(5,D1#,5%,40%,,"bp")',
    M2: TICKET.replace(/\)$/, ',"field=Maturity")'),
    M3: '=CDS.PARSPREAD(5,D1#,5%,40%,,"errors=text; nonsense")',
  });
  expect(shownIn(sheet, 'M1:M3')).toEqual([
    ['33.00 bp'],
    ['2030-12-20'],
    [expect.stringMatching(/^options/)],
  ]);
});

test('the user’s own format stays, whether it was set before or after', async () => {
  const sheet = await headlessSheet();
  sheet.rangeAt('A2').setNumberFormat('0.0');
  await sheet.type({ A1: '=HAZARD.SURVIVAL({1;2;3},0)' });
  sheet.rangeAt('A3').setNumberFormat('0%');
  await sheet.spreadsheet.calculated();
  expect(shownIn(sheet, 'A1:A3')).toEqual([['100.0000%'], ['1.0'], ['100%']]);
});

test('one undo takes back a formula with its formats, and redo brings both back', async () => {
  const sheet = await headlessSheet();
  await sheet.type({ A1: '=HAZARD.SURVIVAL({1;2},0)' });
  await sheet.spreadsheet.api.undo();
  expect((await sheet.spreadsheet.contents()).plans[0].cells).toEqual([]);
  await sheet.spreadsheet.api.redo();
  await sheet.spreadsheet.calculated();
  expect(shownIn(sheet, 'A2')).toEqual([['100.0000%']]);
});

test('a column widens as figures grow, but stays as the user then sets it', async () => {
  const sheet = await headlessSheet();
  await sheet.type({ D1: 1e5, A1: TICKET.replace('10000000', 'D1') });
  const before = widthOf(sheet, 1);
  await sheet.type({ D1: 1e11 });
  expect(widthOf(sheet, 1)).toBeGreaterThan(before);
  sheet.spreadsheet.book.getActiveSheet().setColumnWidth(1, 50);
  await sheet.type({ D1: 1.01e11 });
  sheet.spreadsheet.restore(sheet.spreadsheet.snapshot());
  await sheet.spreadsheet.calculated();
  expect(widthOf(sheet, 1)).toBe(50);
});
