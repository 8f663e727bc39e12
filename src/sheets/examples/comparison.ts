import type { Range } from '../builder/range';
import type { SheetBuilder } from '../builder/sheetBuilder';
import { STYLES } from '../builder/style';
import { readPrinted } from './printed';

/** What it is, our cell, the figure exactly as printed, and perhaps why the two differ. */
export type Comparison = readonly [label: string, ours: Range, printed: string, remark?: string];

/** A comparison for each row of a column, labelled "`label` 1" and so on. `printed` is figures between spaces. */
export const comparisons = (label: string, ours: Range, printed: string, remark?: string): Comparison[] =>
  printed.split(' ').map((text, i) => [`${label} ${i + 1}`, ours.cell(i), text, remark]);

/** Writes a figure as a number that looks just as it was printed. */
export function writePrinted(sheet: SheetBuilder, place: Range, text: string): void {
  const { value, format } = readPrinted(text);
  sheet.put(place, value);
  sheet.restyle(place, { format: format() });
}

/** Our figures beside the published ones, with a check that follows the inputs. */
export function writeComparisons(sheet: SheetBuilder, rows: readonly Comparison[]): void {
  sheet.heading('Ours beside the published figures');
  const area = sheet.reserve(rows.length + 1, 4);
  sheet.put(area, 'Figure', 'text', { ...STYLES.textHeader, indent: false });
  ['Ours', 'Published', 'Check'].forEach((header, i) =>
    sheet.put(area.cell(0, i + 1), header, 'text', STYLES.header),
  );
  rows.forEach(([label, source, text, remark], i) => {
    const [name, ours, published, check, beside] = [0, 1, 2, 3, 4].map((column) => area.cell(i + 1, column));
    const { scale, rounding, format } = readPrinted(text);
    sheet.put(name, label);
    sheet.put(ours, { formula: scale === 1 ? `${source}` : `${source}*${scale}` });
    sheet.restyle(ours, { format: format(2) });
    writePrinted(sheet, published, text);
    const gap = `ABS(${ours.relative}-${published.relative})`;
    const limit = String(rounding).toUpperCase();
    sheet.put(check, { formula: `IF(${gap}<=${limit},"Agrees","Differs")` }, 'text', STYLES.value);
    if (remark) sheet.put(beside, remark, 'text', STYLES.hint);
  });
}
