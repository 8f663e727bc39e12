// What the titles and notes around a table say about it.
import type { Cell } from '../../grid';
import { isWords, parseHeader } from '../../table/header';
import { quoteKindOf } from '../../schemas/quotes';
import { unitInNotes } from '../body';
import type { CellPlace } from './places';
import type { QuoteKind } from '../../../engine/cds/calibrate';
import { topOf } from './frames';
import { settingOf, type Label } from './labels';
import { isDateText, isNumber } from '../../sheet';
import type { Table } from './tables';

export interface Setting extends CellPlace {
  readonly label: string;
}

export interface Margins {
  /** The line of text just above the header. */
  readonly title?: string;
  readonly kind?: QuoteKind;
  readonly unit?: 'bp' | 'percent';
  readonly recovery?: Setting;
  readonly coupon?: Setting;
  readonly date?: Setting;
}

const OTHER_FIGURES = /recover|rate|yield|coupon|probab/i;
const FOOT_ROWS = 10;

/** A label with one value after it, in the same cell or the next. */
function settingIn(
  cells: readonly Cell[],
  row: number,
  label: Label,
  isValue: (cell: Cell) => boolean,
): Setting | undefined {
  for (const [column, cell] of cells.entries()) {
    if (typeof cell !== 'string') continue;
    const [, key, value] = /^([^:=\d]+?)(?: (?:is|of|at))?[:= ]+(\d.*?)\.?$/.exec(cell) ?? [];
    if (value && settingOf(key) === label && isValue(value)) return { row, column, cell: value, label: key };
    const [next = null, after = null] = cells.slice(column + 1, column + 3);
    if (settingOf(cell) === label && isValue(next) && !isValue(after))
      return { row, column: column + 1, cell: next, label: cell };
  }
  return undefined;
}

/** The kind of quote that a title or a table's corner names, if it names no other. */
function kindIn(texts: readonly string[]): QuoteKind | undefined {
  const headers = texts.map(parseHeader);
  const saysSpread = headers.some(({ words }) =>
    words
      .join(' ')
      .replace(/(quoted|conventional) spread/g, '')
      .includes('spread'),
  );
  return saysSpread ? undefined : headers.map(quoteKindOf).find(Boolean);
}

export function marginsOf({ sheet, frame, start, end, columns }: Table): Margins {
  const corner = columns[0].role === 'figures' ? '' : columns[0].heading.text;
  if (frame.isRowByRow) return { kind: kindIn([corner]) };
  const foot = Math.max(end - FOOT_ROWS, start);
  const lines = [...topOf(sheet, start, foot), ...topOf(sheet, foot, end)];
  const setting = (label: Label, isValue: (cell: Cell) => boolean): Setting | undefined =>
    lines.map(({ cells, row }) => settingIn(cells, row, label, isValue)).find(Boolean);
  const sentenceIn = (cells: readonly Cell[]): string[] => {
    const filled = cells.filter((cell) => cell !== null);
    return filled.length === 1 ? filled.filter(isWords) : [];
  };
  const above = topOf(sheet, Math.max(Math.min(start, frame.header - 1), 0), frame.header);
  const titles = above.flatMap(({ cells }) => sentenceIn(cells));
  return {
    title: titles[0],
    kind: kindIn([...titles, corner]),
    unit: unitInNotes(
      lines.flatMap(({ cells }) => sentenceIn(cells)),
      OTHER_FIGURES,
    ),
    recovery: setting('recovery', isNumber),
    coupon: setting('coupon', isNumber),
    date: setting('date', isDateText),
  };
}
