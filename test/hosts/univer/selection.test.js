import { headlessSheet } from '../../support/headlessSheet';

test('hidden rows and columns are left out of the selection, which says so', async () => {
  const sheet = await headlessSheet();
  await sheet.type({
    'B2:D5': [
      ['Term', 'Bid', 'Mid'],
      [1, 8, 9],
      [2, 12, 13],
      [3, 19, 20],
    ],
  });
  sheet.spreadsheet.book.getActiveSheet().hideRows(3, 1).hideColumns(2, 1);
  sheet.rangeAt('A1:E9').activate();
  expect(await sheet.workbook.readSelection()).toMatchObject({
    address: 'Sheet1!B2:D5',
    values: [
      ['Term', 'Mid'],
      [1, 9],
      [3, 20],
    ],
    rowNumbers: [1, 2, 4],
    columnNumbers: [1, 3],
    notices: [
      expect.stringMatching(/1 hidden or filtered row was left out/),
      expect.stringMatching(/1 hidden column/),
    ],
  });
});
