// What the two Disney tables share.
import { workedTable } from '../../functions/curves/bootstrap';
import { DISNEY_SPREADS, DISNEY_TERMS } from '../../functions/examples';
import type { Grid } from '../../read/grid';
import type { Arguments } from '../builder/arguments';
import type { LabelledRange } from '../builder/range';
import { STYLES } from '../builder/style';
import type { ModelSheet } from '../models/modelSheet';
import { writePrinted } from './comparison';
import { REDUCED_FORM_CHAPTER } from './sources';

export const DISNEY_SOURCE = `Model: Jarrow and Turnbull (1995). Quotes (23 Dec 2005) and figures: ${REDUCED_FORM_CHAPTER}.`;

const valuesIn = (column: Grid): Grid[number] => column.slice(1).flat();

export const DISNEY = {
  rate: 0.05,
  recovery: 0.4,
  terms: valuesIn(DISNEY_TERMS),
  spreads: valuesIn(DISNEY_SPREADS),
};

type TableArguments = Arguments<typeof workedTable>;

/** The terms are not for retyping, since they set the length of the table. */
export function disneyInputs(sheet: ModelSheet, given: typeof DISNEY): TableArguments {
  const discount = sheet.input('Interest rate', given.rate, 'rate', 'Continuous');
  const recovery = sheet.input('Recovery', given.recovery, 'rate');
  const quotes = sheet.skip().table([
    { header: 'Term', format: 'count', values: given.terms },
    { header: 'Spread (bp)', format: 'bp', values: given.spreads, style: STYLES.input },
  ]);
  return { terms: quotes.columnAt(0), quotes: quotes.columnAt(1), discount, recovery };
}

/** In decimals, as the page has it. */
export function solvedTable(sheet: ModelSheet, args: TableArguments, frequency: 1 | 4): LabelledRange {
  const table = sheet
    .heading('The bootstrap, a row per premium')
    .call(workedTable, args, { legs: 'end', frequency });
  sheet.restyle(table.body.columnAt(1, table.columns - 1), { format: '0.000000' });
  return table;
}

/** The page's table in the columns of ours. Each column is its figures between spaces; a dash is a gap. */
export function printedTable(
  sheet: ModelSheet,
  ours: LabelledRange,
  columns: Readonly<Record<string, string>>,
): void {
  const figures = Object.entries(columns).map(([header, texts]) => ({ header, texts: texts.split(' ') }));
  const area = sheet.heading('The published table').reserve(figures[0].texts.length + 1, ours.columns);
  sheet.put(area.cell(0, 1), null, 'text', STYLES.header);
  for (const { header, texts } of figures) {
    const column = area.columnAt(ours.field(header).column);
    sheet.put(column, header, 'text', STYLES.header);
    texts.forEach((text, i) => text !== '-' && writePrinted(sheet, column.cell(i + 1), text));
  }
}
