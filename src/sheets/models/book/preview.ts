// A book's report as the pane shows it, read off the sheet.
import type { Cell, Grid } from '../../../read/grid';
import type { Range } from '../../builder/range';
import type { ModelSheet } from '../modelSheet';
import type { ResultTable } from '../preview';
import type { BookTable } from './inputTables';

const FAILED = 'Incomplete';

const NOT_ALL_MARKED = `${FAILED}, as not every trade can be marked. See Check; the sheet gives each trade its reason.`;

const shown = (cell: Cell): Cell => (cell === '#VALUE!' ? FAILED : cell);

const tableOf = (title: string, [header, ...rows]: Grid): ResultTable => ({
  title,
  header: header.map((cell) => String(cell ?? '')),
  rows: rows.map((row) => row.map(shown)),
  isOpen: true,
  formatAt: () => 'count',
});

/** The sheet's formulas cannot know what the source held, so the first remark beside a table of inputs says it. */
export function warnOfRemarks(
  sheet: ModelSheet,
  { title, columns: [{ entries }], remarks = [] }: BookTable,
): void {
  const [first, ...others] = [...remarks.keys()].filter((row) => remarks[row]);
  if (first === undefined) return;
  const more = others.length > 0 ? ` and ${others.length} more` : '';
  sheet.preview.warnings.push(`${title}, ${entries[first].value}${more}. ${remarks[first]}`);
}

export function previewTable(sheet: ModelSheet, title: string, cells: Range): void {
  sheet.preview.tables.push(tableOf(title, sheet.valuesOf(cells)));
}

/** Totals by currency, turned so that a narrow pane has a column for each. A Status but OK is a warning. */
export function previewTotals(sheet: ModelSheet, title: string, totals: Range, headline: string): void {
  const cells = sheet.valuesOf(totals);
  const [header, ...rows] = cells;
  const turned = header.slice(0, -1).map((_, column) => cells.map((row) => row[column]));
  sheet.preview.tables.push(tableOf(title, turned));
  for (const row of rows) {
    const [currency, own] = [row[0], row[row.length - 1]];
    // A failure's Status advises as a formula does. The step before gives the same cause with its remedy.
    const status = shown(row[header.indexOf(headline)]) === FAILED ? NOT_ALL_MARKED : own;
    const label = `${headline === 'Total' ? 'P&L' : headline}${currency && `, ${currency}`}`;
    sheet.preview.headlines.push({ label, value: shown(row[header.indexOf(headline)]), format: 'count' });
    const { warnings } = sheet.preview;
    if (status !== 'OK' && !warnings.some((warning) => warning.endsWith(`${currency}: ${status}`)))
      warnings.push(`${label}: ${status}`);
  }
}

/** A chart for each currency that is complete. `figures` has the labels of its bars as a header. */
export function previewBars(
  sheet: ModelSheet,
  title: string,
  across: string,
  currencies: readonly string[],
  figures: Range,
): void {
  const [header, ...rows] = sheet.valuesOf(figures);
  rows.forEach((values, i) => {
    if (!values.every((value) => typeof value === 'number')) return;
    sheet.preview.charts.push({
      title: `${currencies[i]} ${title}`.trim(),
      across,
      x: [...header.keys()],
      labels: header.map(String),
      format: 'count',
      series: [{ label: title, values, shape: 'bars' }],
    });
  });
}
