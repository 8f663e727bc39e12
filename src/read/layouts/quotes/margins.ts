// What the titles and notes around a table say about it.
import type { Cell } from '../../grid';
import { unitOfHeader } from '../../values/quantity';
import { topOf } from './frames';
import { settingOf, type Label } from './labels';
import { isDateText, isNumber, isWords } from '../../sheet';
import type { Table } from './tables';

/** A cell, or the part of one that follows its label. */
export interface CellPlace {
  readonly row: number;
  readonly column: number;
  readonly cell: Cell;
}

export interface Margins {
  /** The line of text just above the header. */
  readonly title?: string;
  readonly unit?: 'bp' | 'percent';
  readonly recovery?: CellPlace;
  readonly coupon?: CellPlace;
  readonly date?: CellPlace;
}

const UNIT_PHRASE = /(?:\bin |\(|\[|units?:? )(?:bps?\b|basis points|%|per ?cent)|\bbps$/i;
const FOOT_ROWS = 10;

/** A label with one value after it, in the same cell or the next. */
function settingIn(
  cells: readonly Cell[],
  row: number,
  label: Label,
  isValue: (cell: Cell) => boolean,
): CellPlace | undefined {
  for (const [column, cell] of cells.entries()) {
    if (typeof cell !== 'string') continue;
    const [, key, value] = /^([^:=\d]+)[:= ]\s*(\d.*)$/.exec(cell) ?? [];
    if (value && settingOf(key) === label && isValue(value)) return { row, column, cell: value };
    const [next = null, after = null] = cells.slice(column + 1, column + 3);
    if (settingOf(cell) === label && isValue(next) && !isValue(after))
      return { row, column: column + 1, cell: next };
  }
  return undefined;
}

export function marginsOf({ sheet, frame, start, end }: Table): Margins {
  const foot = Math.max(end - FOOT_ROWS, start);
  const lines = [...topOf(sheet, start, foot), ...topOf(sheet, foot, end)];
  const setting = (label: Label, isValue: (cell: Cell) => boolean): CellPlace | undefined =>
    lines.map(({ cells, row }) => settingIn(cells, row, label, isValue)).find(Boolean);
  const sentenceIn = (cells: readonly Cell[]): string[] => {
    const filled = cells.filter((cell) => cell !== null);
    return filled.length === 1 ? filled.filter(isWords) : [];
  };
  const units = lines
    .flatMap(({ cells }) => sentenceIn(cells).flatMap((text) => text.split(/[;,.]/)))
    .filter((clause) => !/recover|rate|yield|coupon|probab/i.test(clause))
    .map((clause) => unitOfHeader(UNIT_PHRASE.exec(clause)?.[0] ?? ''))
    .filter(Boolean);
  const above = topOf(sheet, Math.max(Math.min(start, frame.header - 1), 0), frame.header);
  return {
    title: above.flatMap(({ cells }) => sentenceIn(cells))[0],
    unit: new Set(units).size === 1 ? units[0] : undefined,
    recovery: setting('recovery', isNumber),
    coupon: setting('coupon', isNumber),
    date: setting('date', isDateText),
  };
}
