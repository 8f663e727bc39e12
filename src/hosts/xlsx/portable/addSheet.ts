// Appends a plan to a user's file. The writer of whole workbooks cannot, as it numbers formats and strings its own way.
import type { Work } from '../../../engine/work';
import { cellAddress } from '../../../sheets/address';
import { SheetError } from '../../../sheets/formula/operations';
import type { PlanCell, SheetPlan } from '../../../sheets/plan';
import { elementsIn } from '../parts';
import { rowHeightsOf } from '../../../sheets/builder/columnWidths';
import { cellContent, formulaXml } from './cellXml';
import { addPart } from './packageEdits';
import type { StoredBook } from './storedBook';
import type { StyleSheet } from './styleSheet';
import { escaped, firstOf, inNamespaceOf, withElements, withInner, type Element } from './xml';

const CELLS_PER_SLICE = 1_000;

function cellXml(cell: PlanCell, styles: StyleSheet, spelled: (formula: string) => string): string {
  const { value = null, isError, formula, format, style } = cell;
  const { type, inner } = cellContent(
    isError ? new SheetError(String(value)) : value,
    formula && formulaXml(spelled(formula)),
  );
  return `<c r="${cellAddress(cell)}" s="${styles.indexOf(format, style)}"${type ? ` t="${type}"` : ''}>${inner}</c>`;
}

/** `spelled` gives a formula as the file must hold it. */
export function* addSheet(
  book: StoredBook,
  plan: SheetPlan,
  spelled: (formula: string) => string,
): Work<void> {
  const heights = rowHeightsOf(plan);
  const pieces: string[] = [];
  for (const [i, cell] of plan.cells.entries()) {
    const { row } = cell;
    if (plan.cells[i - 1]?.row !== row)
      pieces.push(
        `<row r="${row + 1}"${heights.has(row) ? ` ht="${heights.get(row)}" customHeight="1"` : ''}>`,
      );
    pieces.push(cellXml(cell, book.styles, spelled));
    if (plan.cells[i + 1]?.row !== row) pieces.push('</row>');
    if (i % CELLS_PER_SLICE === 0) yield;
  }
  const columns = plan.columnWidths.map(
    (width, i) => `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`,
  );
  const content =
    '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>' +
    '<sheetViews><sheetView showGridLines="0" workbookViewId="0"/></sheetViews>' +
    `<cols>${columns.join('')}</cols><sheetData>${pieces.join('')}</sheetData>` +
    '<pageSetup orientation="landscape" fitToHeight="0"/>';
  const hasViews = firstOf(book.file.text(book.path) ?? '', 'workbookView') !== undefined;
  const xml = book.newPart(
    'worksheet',
    hasViews ? content : content.replace(/<sheetViews>.*?<\/sheetViews>/, ''),
  );
  const { id } = addPart(book.file, book.path, 'worksheet', 'worksheets/sheet', xml);
  book.file.rewrite(book.path, (text) =>
    withElements(text, 'sheets', (sheets) => {
      const number =
        Math.max(...elementsIn(sheets.inner, 'sheet').map(({ sheetId }) => Number(sheetId) || 0)) + 1;
      // The prefix of the id may be declared on each sheet alone.
      const { opening } = firstOf(sheets.inner, 'sheet') as Element;
      const declarations = opening.match(/\sxmlns:\w+\s*=\s*("[^"]*"|'[^']*')/g)?.join('') ?? '';
      const link = `${/\s(\w+):id\s*=/.exec(opening)?.[1]}:id="${id}"${declarations}`;
      return withInner(
        sheets,
        sheets.inner +
          inNamespaceOf(sheets, `<sheet name="${escaped(plan.name)}" sheetId="${number}" ${link}/>`),
      );
    }),
  );
}
