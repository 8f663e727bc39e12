// Workbooks as other programs write them, and their way through the playground.
import ExcelJS from 'exceljs';
import { fileOf } from '../../src/hosts/univer/file';
import { readWorkbook } from '../../src/hosts/xlsx/readWorkbook';
import { reportOnOpening } from '../../src/playground/files';
import { ZipPackage } from '../../src/read/files/zipPackage';
import { headlessSheet } from './headlessSheet';

/** A formula entered with Ctrl+Shift+Enter. */
export const fixedArray = (formula, ref, result) => ({ formula, shareType: 'array', ref, result });

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/**
 * `sheets` is { Name: { A1: 5, B1: '=A1*2', C1: { formula, result } } }, and `names` is [name, formula, sheet index?].
 * `prepare` is given ExcelJS's workbook, and `edits` rewrites or adds parts, by path.
 */
export async function foreignFile(sheets, { names = [], prepare, edits = {} } = {}) {
  const book = new ExcelJS.Workbook();
  for (const [name, cells] of Object.entries(sheets)) {
    const sheet = book.addWorksheet(name);
    for (const [address, value] of Object.entries(cells))
      sheet.getCell(address).value = value?.[0] === '=' ? { formula: value.slice(1) } : value;
  }
  prepare?.(book);
  const file = new ZipPackage(new Uint8Array(await book.xlsx.writeBuffer()));
  const defined = names.map(
    ([name, formula, sheet]) =>
      `<definedName name="${name}"${sheet === undefined ? '' : ` localSheetId="${sheet}"`}>${escaped(formula)}</definedName>`,
  );
  if (defined.length > 0)
    file.rewrite('xl/workbook.xml', (xml) =>
      xml.replace('</sheets>', () => `</sheets><definedNames>${defined.join('')}</definedNames>`),
    );
  for (const [path, edit] of Object.entries(edits)) file.write(path, edit(file.text(path)));
  return file.zipped();
}

/** The headless playground with the file open, and its report. */
export async function opened(bytes) {
  const sheet = await headlessSheet();
  const file = await readWorkbook(bytes);
  sheet.spreadsheet.open(file);
  return { ...sheet, ...(await reportOnOpening(sheet.spreadsheet, file, 'book.xlsx')) };
}

/** Its download, with the first sheet's XML and ExcelJS's reading of it. */
export async function downloaded({ spreadsheet }) {
  const { bytes, notices: sentences } = await fileOf(spreadsheet);
  const part = (path) => new ZipPackage(bytes).text(path);
  const book = await new ExcelJS.Workbook().xlsx.load(bytes);
  return { bytes, sentences, part, book, xml: part('xl/worksheets/sheet1.xml') };
}

/** { 'Sheet!A1': value } for every cell that shows something, read by ExcelJS. */
export async function valuesInFile(bytes) {
  const values = {};
  for (const sheet of (await new ExcelJS.Workbook().xlsx.load(bytes)).worksheets) {
    sheet.eachRow((row) =>
      row.eachCell(({ address, formula, result, value }) => {
        const shown = (formula ? result : value) ?? '';
        const plain = shown instanceof Date ? shown / 86_400_000 + 25_569 : (shown.error ?? shown);
        if (plain !== '') values[`${sheet.name}!${address}`] = plain;
      }),
    );
  }
  return values;
}
