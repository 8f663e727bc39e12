import Papa from 'papaparse';
import { isoText } from '../engine/dates/day';
import { bootstrapAll, type NameRow } from '../functions/curves/bootstrapAll';
import { Layout } from '../functions/layer/layout';

/** What a spreadsheet would run. Such text is written after an apostrophe. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

/** The table of HAZARD.BOOTSTRAPALL, with every digit of its figures and its dates as text. */
export function csvOf(rows: readonly NameRow[], spreadScale: number): string {
  const layout = new Layout(bootstrapAll, undefined, spreadScale);
  const withDateText = (row: NameRow): NameRow =>
    typeof row.Date === 'number' ? { ...row, Date: isoText(row.Date) } : row;
  const cells = layout.withHeader(rows.map((row) => layout.valuesOf(withDateText(row))));
  // Where a semicolon or a tab separates cells, a formula could follow one in the middle of a name.
  const quotes = (cell: unknown): boolean => typeof cell === 'string' && /[;\t]/.test(cell);
  return `${Papa.unparse(cells, { newline: '\n', escapeFormulae: FORMULA, quotes })}\n`;
}
