// What the two Disney tables share.
import { DISNEY_SPREADS, DISNEY_TERMS } from '../../functions/examples';
import type { Grid } from '../../read/grid';
import type { LabelledRange, Range } from '../builder/range';
import { STYLES } from '../builder/style';
import type { ExampleSheet } from './exampleSheet';
import { REDUCED_FORM_CHAPTER } from './sources';

export const DISNEY_SOURCE = `Model: Jarrow and Turnbull (1995). Quotes (23 Dec 2005) and figures: ${REDUCED_FORM_CHAPTER}.`;

const valuesIn = (column: Grid): Grid[number] => column.slice(1).flat();

/** The terms are no inputs, since they set the length of the table. */
export function disneyInputs(sheet: ExampleSheet): Range[] {
  const rate = sheet.input('Interest rate', 0.05, 'rate', 'Continuous');
  const recovery = sheet.input('Recovery', 0.4, 'rate');
  const quotes = sheet.skip().table([
    { header: 'Term', format: 'count', values: valuesIn(DISNEY_TERMS) },
    { header: 'Spread (bp)', format: 'bp', values: valuesIn(DISNEY_SPREADS), style: STYLES.input },
  ]);
  return [quotes.columnAt(0), quotes.columnAt(1), rate, recovery];
}

/** In decimals, as the page has it. */
export function solvedTable(sheet: ExampleSheet, inputs: readonly Range[], options: string): LabelledRange {
  const table = sheet
    .heading('The bootstrap, a row per premium')
    .callInOrder('HAZARD.TABLE', [...inputs, null, options]);
  sheet.restyle(table.body.columnAt(1, table.columns - 1), { format: '0.000000' });
  return table;
}

/** The page's table in the columns of ours. Each column is its figures between spaces; a dash is a gap. */
export function printedTable(
  sheet: ExampleSheet,
  ours: LabelledRange,
  columns: Readonly<Record<string, string>>,
): void {
  const figures = Object.entries(columns).map(([header, texts]) => ({ header, texts: texts.split(' ') }));
  const area = sheet.heading('The published table').reserve(figures[0].texts.length + 1, ours.columns);
  sheet.put(area.cell(0, 1), null, 'text', STYLES.header);
  for (const { header, texts } of figures) {
    const column = area.columnAt(ours.field(header).column);
    sheet.put(column, header, 'text', STYLES.header);
    texts.forEach((text, i) => text !== '-' && sheet.printed(column.cell(i + 1), text));
  }
}
