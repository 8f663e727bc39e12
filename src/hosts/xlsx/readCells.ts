import {
  resolveThemeColor,
  type Cell,
  type CellStyle as FileStyle,
  type CellValue,
  type Sheet,
} from 'hucre/xlsx';
import { cellKey, parseArea } from '../../sheets/address';
import { tokenize } from '../../sheets/formula/tokens';
import type { CellStyle, PlanCell, PlanValue } from '../../sheets/plan';
import { compacted } from '../contents';
import { movedFormula } from './readSharedFormula';
import { typedFormula } from './storedFormula';
import { FONT } from './worksheet';

export interface Reading {
  readonly themeColors: readonly string[];
  /** Takes what is left behind, in the user's words. */
  readonly lost: Set<string>;
}

type Color = NonNullable<FileStyle['font']>['color'];

const DAY_MS = 86_400_000;
const SERIAL_OF_1970 = 25_569;

/** hucre turns every number with a date's format into a Date, and drops the day that 1900 never had. */
function planValue(value: CellValue): PlanValue | undefined {
  if (!(value instanceof Date)) return value ?? undefined;
  const serial = value.getTime() / DAY_MS + SERIAL_OF_1970;
  return serial < 61 ? serial - 1 : serial;
}

function hexOf(color: Color, { themeColors }: Reading): string | undefined {
  // A cell counts the theme's first four colours as light, dark, light, dark; the theme lists dark first.
  const index = color?.theme !== undefined && color.theme < 4 ? color.theme ^ 1 : color?.theme;
  const themed = index !== undefined && index < themeColors.length;
  const rgb = themed ? resolveThemeColor([...themeColors], index, color?.tint) : color?.rgb;
  return rgb && `#${rgb.slice(-6).toUpperCase()}`;
}

function styleOf({ font, fill, border, alignment }: FileStyle, reading: Reading): CellStyle | undefined {
  const color = hexOf(font?.color, reading);
  if (font?.name && font.name !== FONT.name) reading.lost.add('typefaces');
  if (font?.underline || font?.strikethrough) reading.lost.add('underlining and strikethrough');
  if (border?.top || border?.left || border?.right) reading.lost.add('some borders');
  return compacted<CellStyle>({
    bold: font?.bold || undefined,
    italic: font?.italic || undefined,
    size: font?.size === FONT.size ? undefined : font?.size,
    color: color === '#000000' ? undefined : color,
    fill: fill?.type === 'pattern' && fill.pattern === 'solid' ? hexOf(fill.fgColor, reading) : undefined,
    ruleBelow: border?.bottom && (hexOf(border.bottom.color, reading) ?? '#000000'),
    align: (['left', 'center', 'right'] as const).find((align) => align === alignment?.horizontal),
    indent: alignment?.indent ? true : undefined,
    wrap: alignment?.wrapText || undefined,
  });
}

/** Gives each cell's formula as typed. A filled range stores its formula once, in its first cell. */
function formulaReader(
  reading: Reading,
): (cell: Partial<Cell>, row: number, column: number) => string | undefined {
  const shared = new Map<number | undefined, { formula: string; row: number; column: number }>();
  return ({ formula, formulaType, formulaSharedIndex }, row, column) => {
    if (formula && formulaType === 'shared') shared.set(formulaSharedIndex, { formula, row, column });
    const first = formula === '' ? shared.get(formulaSharedIndex) : undefined;
    const stored = first ? movedFormula(first.formula, row - first.row, column - first.column) : formula;
    if (!stored) return undefined;
    const leavesSheets =
      stored.includes('[') &&
      tokenize(stored).some(({ source, sheet }) => (sheet ?? source).includes('[') && source[0] !== '"');
    if (!leavesSheets) return typedFormula(stored);
    reading.lost.add('formulas that read tables or other workbooks (their last values are kept)');
    return undefined;
  };
}

export function readCells({ rows, cells: details }: Sheet, reading: Reading): PlanCell[] {
  const formulaOf = formulaReader(reading);
  const spilled = new Set<number>();
  const cells: PlanCell[] = [];
  rows.forEach((values, row) =>
    values.forEach((stored, column) => {
      const detail: Partial<Cell> = details?.get(`${row},${column}`) ?? {};
      const formula = formulaOf(detail, row, column);
      const area = formula && detail.formulaType === 'array' ? parseArea(detail.formulaRef ?? '') : undefined;
      const value = planValue(stored);
      const isNoNumber = typeof value === 'number' && !Number.isFinite(value);
      const content = compacted({
        value: isNoNumber ? '#NUM!' : value,
        isError: isNoNumber || detail.type === 'error' || undefined,
        formula,
        spill: area && { rows: area.rows, columns: area.columns },
        isSpilled: spilled.has(cellKey(row, column)) || undefined,
        format: detail.style?.numFmt === 'General' ? undefined : detail.style?.numFmt,
        style: detail.style && styleOf(detail.style, reading),
      });
      if (content) cells.push({ row, column, ...content });
      if (detail.richText?.some(({ font }) => font)) reading.lost.add('formatting within a cell');
      if (detail.comment) reading.lost.add('comments');
      if (detail.hyperlink) reading.lost.add('links');
      // Only as far as there are cells, whatever size the file claims.
      for (let i = row; area && i < Math.min(row + area.rows, rows.length); i++) {
        const end = Math.min(column + area.columns, rows[i].length);
        for (let j = column; j < end; j++) spilled.add(cellKey(i, j));
      }
    }),
  );
  return cells;
}
