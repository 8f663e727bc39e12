import type { Format } from '../../functions/runner/result';
import type { CellStyle } from '../plan';

const INK = '#1F3864';
const GREY = '#595959';

/** The house style. Blue on cream marks what the reader may retype, and green what another sheet feeds, as in most banks' models. */
export const STYLES = {
  title: { bold: true, size: 15, color: INK },
  heading: { bold: true, size: 12, color: INK },
  blockTitle: { bold: true, color: INK },
  note: { color: GREY },
  remark: { color: GREY, italic: true },
  warning: { bold: true, color: '#C00000' },
  header: { bold: true, color: '#FFFFFF', fill: INK, align: 'right', wrap: true },
  textHeader: { bold: true, color: '#FFFFFF', fill: INK, align: 'left', indent: true, wrap: true },
  input: { color: '#0000FF', fill: '#FFF8E1', ruleBelow: '#E6D9A8', align: 'right' },
  linked: { color: '#006B2D', fill: '#EEF6EE', ruleBelow: '#C6DEC6', align: 'right' },
  value: { align: 'right' },
  highlight: { fill: '#E8EEF7', align: 'right' },
  total: { bold: true, fill: '#E8EEF7', align: 'right' },
  totalLabel: { bold: true, fill: '#E8EEF7', align: 'left' },
  text: { align: 'left', indent: true },
  hint: { color: GREY, align: 'left', indent: true },
  working: { color: GREY, align: 'right' },
} as const satisfies Record<string, CellStyle>;

export const isInputStyle = (style: CellStyle | undefined): boolean =>
  style === STYLES.input || style === STYLES.linked;

/** Dashes tell the lines apart in print, and for readers who cannot tell their colours apart. */
const SERIES_DASHES = ['solid', 'dash', 'dot', 'dashDot'] as const;

export type Dash = (typeof SERIES_DASHES)[number];

export const seriesDash = (series: number): Dash => SERIES_DASHES[series % SERIES_DASHES.length];

const SERIES_COLORS = ['#2F5597', '#C55A11', '#548235', '#7030A0', '#7F7F7F', '#BF9000'];

export const seriesColor = (series: number): string => SERIES_COLORS[series % SERIES_COLORS.length];

/** Workings stand beside other tables, whose rows a wrapped header would stretch. */
const WORKING_HEADER: CellStyle = { bold: true, color: GREY, fill: '#EDEDED', align: 'right' };

/** The header over a column whose cells have `style`. */
export function headerStyle(holdsText: boolean, style: CellStyle | undefined): CellStyle {
  if (style === STYLES.working) return WORKING_HEADER;
  if (style === STYLES.hint) return { ...WORKING_HEADER, align: 'left', indent: true };
  if (!holdsText || style?.align === 'right') return STYLES.header;
  return { ...STYLES.textHeader, indent: style?.indent };
}

/** A result's format, or: a spread already in basis points, bare or saying so, a pricing error, or no format at all. */
export type SheetFormat = Format | 'bp' | 'markedBp' | 'residual' | 'general';

const RESULT_FORMATS: Record<SheetFormat, string | undefined> = {
  spread: '0.0000%',
  rate: '0.0000%',
  probability: '0.0000%',
  factor: '0.000000',
  years: '0.00',
  amount: '#,##0.00',
  price: '0.0000',
  number: '0.0000',
  count: '#,##0',
  date: 'yyyy-mm-dd',
  bp: '#,##0.00',
  markedBp: '#,##0.00" bp"',
  residual: '0.0E+00',
  text: undefined,
  general: undefined,
};

/** An input shows the digits that were typed, and no more. */
const INPUT_FORMATS: Partial<Record<SheetFormat, string>> = {
  spread: '0.00##%',
  rate: '0.00##%',
  probability: '0.00##%',
  factor: '0.00####',
  amount: '#,##0.00##',
  date: RESULT_FORMATS.date,
};

export const numberFormat = (format: SheetFormat, isInput = false): string | undefined =>
  (isInput ? INPUT_FORMATS : RESULT_FORMATS)[format];
