import type { PlanCell, SheetPlan } from '../plan';

export const USUAL_WIDTH = 12;
/** In points. */
const USUAL_SIZE = 11;
const WIDEST = 44;
const MARGIN = 2;

function numberLength(value: number, format: string | undefined): number {
  if (format === undefined) return Math.min(String(value).length, USUAL_WIDTH - MARGIN);
  if (/[yE]/.test(format)) return format.length;
  const digits = Math.abs(format.includes('%') ? 100 * value : value).toFixed(0).length;
  const decimals = /\..*/.exec(format)?.[0].length ?? 0;
  return Math.ceil(digits * (format.includes(',') ? 4 / 3 : 1)) + decimals + (value < 0 ? 1 : 0);
}

/** Wrapped text takes two or three lines, and never breaks inside a word. */
const wrappedLength = (text: string): number =>
  Math.max(text.length / 2.5, ...text.split(' ').map((word) => word.length));

/** Widths at which nothing is cut off. `cells` come row by row; text may run on into an empty neighbour. */
export function fittedWidths(cells: readonly PlanCell[], narrowest = USUAL_WIDTH): number[] {
  const widths: number[] = [];
  cells.forEach(({ row, column, value = '', format, style }, i) => {
    const isBoxedIn = cells[i + 1]?.row === row && cells[i + 1].column === column + 1;
    let length = 0;
    if (typeof value === 'number') length = numberLength(value, format);
    else if (style?.wrap) length = wrappedLength(String(value));
    else if (isBoxedIn || style?.align === 'right')
      length = String(value).length * Math.min((style?.size ?? USUAL_SIZE) / USUAL_SIZE, 1);
    widths[column] = Math.max(widths[column] ?? narrowest, Math.min(Math.ceil(length) + MARGIN, WIDEST));
  });
  return Array.from(widths, (width) => width ?? narrowest);
}

/** Breaks text between words into lines of up to `length` characters. */
export const linesOf = (text: string, length: number): string[] =>
  text.match(new RegExp(`\\S.{0,${Math.max(Math.floor(length) - 1, 0)}}(?=\\s|$)|\\S+`, 'g')) ?? [];

/** The rows that wrapped text makes taller, with their number of lines. */
export function tallRows({ cells, columnWidths }: SheetPlan): Map<number, number> {
  const rows = new Map<number, number>();
  for (const { row, column, value, style } of cells) {
    if (!style?.wrap || typeof value !== 'string') continue;
    const lines = linesOf(value, (columnWidths[column] || USUAL_WIDTH) - 1).length;
    if (lines > (rows.get(row) ?? 1)) rows.set(row, lines);
  }
  return rows;
}

const POINTS_PER_LINE = 15;
/** In points; Excel refuses more. */
const TALLEST_ROW = 409;

/** The same rows, with their heights in points. LibreOffice does not fit rows to wrapped text when it opens a file. */
export const rowHeightsOf = (plan: SheetPlan): Map<number, number> =>
  new Map([...tallRows(plan)].map(([row, lines]) => [row, Math.min(lines * POINTS_PER_LINE, TALLEST_ROW)]));
