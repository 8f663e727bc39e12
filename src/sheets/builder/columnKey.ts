import type { Range } from './range';
import type { SheetBuilder } from './sheetBuilder';
import { STYLES } from './style';

const SHORT_HEADERS: Readonly<Record<string, string>> = {
  'Market spread (bp)': 'market (bp)',
  'Market spread': 'market (bp)',
  'Discount factor': 'discount',
  'Period default probability': 'period PD',
  'Risky discount factor': 'risky factor',
  'Discounted default probability': 'disc. PD',
  'Par spread (bp)': 'par (bp)',
  'Par spread': 'par (bp)',
  'Conditional default probability': 'cond. PD',
  'Accrual on default': 'accrual',
};

/**
 * Repeats the bootstrapping table's headers, in short, on a frozen row. The table's own header cannot be
 * frozen, as the inputs and charts stand above it.
 */
export function writeColumnKey(sheet: SheetBuilder, row: number, table: Range): void {
  const [headers] = sheet.valuesOf(table.slice(0, 1));
  headers.map(String).forEach((header, i) => {
    const label = SHORT_HEADERS[header] ?? header.toLowerCase();
    sheet.put(
      { row, column: table.column + i },
      i === 0 ? `Table below: ${label}` : label,
      'text',
      STYLES.key,
    );
  });
}
