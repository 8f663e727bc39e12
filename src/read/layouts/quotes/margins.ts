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
import { statedIn, withoutStated } from '../../values/stated';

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
  /** Set where notes give a recovery or a coupon, but not one for all the names. */
  readonly remark?: string;
}

const OTHER_FIGURES = /recover|rate|yield|coupon|probab/i;
const OTHER_FIGURE =
  /(rate|yield|discount\w*|risk.?free)\D{0,8}[\d.,]+ ?%|[\d.,]+ ?% (flat|rate|interest|discount|risk)/gi;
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

/** The recoveries or the coupons that a cell states among other words. */
export const settingsWithin = (place: CellPlace, label: 'recovery' | 'coupon'): Setting[] =>
  statedIn(String(place.cell))
    .filter((stated) => (stated.label === 'Coupon') === (label === 'coupon'))
    .map((stated) => ({ ...place, cell: stated.figure, label: stated.label }));

/** Those of titles and notes. "40% recovery for senior, 20% for sub" leaves a figure over, and settles nothing. */
function settingInNotes(
  notes: readonly CellPlace[],
  label: 'recovery' | 'coupon',
): Setting | 'unclear' | undefined {
  const stating = notes.filter((note) => settingsWithin(note, label).length > 0);
  const found = stating.flatMap((note) => settingsWithin(note, label));
  const hasOthers = stating.some(({ cell }) =>
    /\d ?(%|bp)/.test(withoutStated(String(cell)).replace(OTHER_FIGURE, '')),
  );
  return hasOthers || found.some(({ cell }) => cell !== found[0].cell) ? 'unclear' : found[0];
}

/** The kind of quote that a title or a table's corner names, if it names no other. */
function kindIn(texts: readonly string[]): QuoteKind | undefined {
  const headers = texts.map(withoutStated).map(parseHeader);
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
  const foot = Math.max(end - FOOT_ROWS, start);
  const lines = frame.isRowByRow ? [] : [...topOf(sheet, start, foot), ...topOf(sheet, foot, end)];
  const setting = (label: Label, isValue: (cell: Cell) => boolean): Setting | undefined =>
    lines.map(({ cells, row }) => settingIn(cells, row, label, isValue)).find(Boolean);
  const sentenceIn = (cells: readonly Cell[]): string[] => {
    const filled = cells.filter((cell) => cell !== null);
    return filled.length === 1 ? filled.filter(isWords) : [];
  };
  const above = topOf(sheet, Math.max(Math.min(start, frame.header - 1), 0), frame.header);
  const titles = above.flatMap(({ cells }) => sentenceIn(cells));
  const notes = lines.flatMap(({ row, cells }) =>
    row === frame.header || cells.some(isNumber)
      ? []
      : cells.flatMap((cell, column) => (isWords(cell) ? { row, column, cell } : [])),
  );
  notes.push({ row: frame.header, column: 0, cell: corner });
  const [recovery, coupon] = (['recovery', 'coupon'] as const).map((label) => {
    const noted = settingInNotes(notes, label);
    return noted === 'unclear' ? noted : (setting(label, isNumber) ?? noted);
  });
  const unclear = recovery === 'unclear' ? 'recovery' : coupon === 'unclear' && 'coupon';
  return {
    title: titles[0],
    kind: kindIn([...titles, corner]),
    unit: unitInNotes(
      lines.flatMap(({ cells }) => sentenceIn(cells)),
      OTHER_FIGURES,
    ),
    recovery: recovery === 'unclear' ? undefined : recovery,
    coupon: coupon === 'unclear' ? undefined : coupon,
    remark: unclear
      ? `The ${unclear} in the notes is not read, as they give several figures. Give it a column.`
      : undefined,
    date: setting('date', isDateText),
  };
}
