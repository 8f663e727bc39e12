import ExcelJS from 'exceljs';
import { readTable } from '../../../src/read/readTable';
import { QUOTES } from '../../../src/read/schemas/quoteSets';
import { sourceFromText } from '../../../src/read/files/source';

export const importQuotes = (source, choices) => readTable(QUOTES, source, choices);

/** Lines are written with " / " between them, to keep a small table on one line. */
export const resultOf = (text, choices) =>
  importQuotes(sourceFromText(text.replaceAll(' / ', '\n')), choices);

export function imported(text, choices) {
  const result = resultOf(text, choices);
  if (result.status !== 'read') throw new Error(`Asked: ${result.question.text}`);
  return result;
}

export const questionOf = (text, choices) => resultOf(text, choices).question;

/** As { name: { term: basis points } }, or { name: problem }. */
export const curvesOf = ({ sets }) =>
  Object.fromEntries(
    sets.map(({ name, terms, quotes, problem }) => [
      name,
      problem ??
        Object.fromEntries(
          terms.map((term, i) => [term.date ?? term, Number((quotes[i] * 1e4).toPrecision(13))]),
        ),
    ]),
  );

export const curvesIn = (text, choices) => curvesOf(imported(text, choices));

/** An .xlsx file from another writer than ours. A cell is a value, or properties such as { value, numFmt }. */
export async function workbookOf(sheets, properties = {}) {
  const workbook = new ExcelJS.Workbook();
  Object.assign(workbook.properties, properties);
  for (const [name, rows] of Object.entries(sheets)) {
    const sheet = workbook.addWorksheet(name);
    rows.forEach((cells, row) =>
      cells.forEach((cell, column) =>
        Object.assign(sheet.getCell(row + 1, column + 1), cell?.value === undefined ? { value: cell } : cell),
      ),
    );
  }
  return Buffer.from(await workbook.xlsx.writeBuffer());
}
