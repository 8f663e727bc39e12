import { headlessSheet, planOf } from '../../support/headlessSheet';

const cellsOn = ({ cells }) =>
  [...cells.values()].map(({ row, column, formula, value }) =>
    formula ? { row, column, formula } : { row, column, value },
  );

/** What Office.js was told to enter on a sheet, calculated from nothing by the playground's spreadsheet beside Sheet1. */
export async function calculated(host, sheet) {
  const names = host.workbook.names.items.map(({ name, range }) => ({
    name,
    area: {
      row: range.rowIndex,
      column: range.columnIndex,
      rows: range.rowCount,
      columns: range.columnCount,
    },
  }));
  const spreadsheet = await headlessSheet(planOf(sheet.name, { cells: cellsOn(sheet), names }));
  const source = spreadsheet.spreadsheet.book.getSheetByName('Sheet1');
  for (const { row, column, value } of cellsOn(host.sheet('Sheet1')))
    source.getRange(row, column).setValue(value);
  await spreadsheet.spreadsheet.calculated();
  return spreadsheet;
}
