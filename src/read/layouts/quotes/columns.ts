import { parseDateText } from '../../values/dateText';
import type { Cell } from '../../grid';
import { EARLIEST_SERIAL } from '../../values/dates';
import { bareYears, hasTenor, type Frame } from './frames';
import { isQuoteHeader, readHeading, type Heading } from './heading';
import { labelOf, type Label } from './labels';
import { isAbsent, isDateText, isNumber, isTenor, type Sheet } from '../../sheet';

/** `figures` may turn out to be quotes, and `text` to be names. A `ticker` holds a name and a tenor. */
export type Role = Label | 'maturity' | 'ticker' | 'figures' | 'text' | 'empty';

export interface Column {
  readonly index: number;
  readonly role: Role;
  readonly heading: Heading;
  /** Its first few values. */
  readonly sample: readonly Cell[];
}

const SAMPLE_SIZE = 20;
/** Maturities are at least a quarter apart; closer dates are the days of a history. */
const LEAST_MATURITY_GAP = 80;

function sampleOf(sheet: Sheet, rows: readonly number[], column: number): Cell[] {
  const sample = [];
  for (let i = 0; i < rows.length && sample.length < SAMPLE_SIZE; i++) {
    const cell = sheet.at(rows[i], column);
    if (!isAbsent(cell)) sample.push(cell);
  }
  return sample;
}

const isSerial = (cell: Cell): boolean => Number(cell) > EARLIEST_SERIAL && Number(cell) < 1e5;

const isSide = (cell: Cell): boolean => isQuoteHeader(cell) && readHeading([cell], false).side !== undefined;

export const isMostly = (sample: readonly Cell[], test: (cell: Cell) => boolean): boolean =>
  sample.length > 0 && sample.filter(test).length >= sample.length / 2;

function couldBeMaturities(sample: readonly Cell[]): boolean {
  const dayIn = (text: string): number =>
    Number(parseDateText(text, 'day-first') ?? parseDateText(text, 'month-first') ?? text);
  const days = [...new Set(sample.map((cell) => dayIn(String(cell))))].filter(Boolean).sort((a, b) => a - b);
  return days.length > 1 && days.every((day, i) => i === 0 || day - days[i - 1] >= LEAST_MATURITY_GAP);
}

function roleOf(own: readonly Cell[], sample: readonly Cell[], isAnchor: boolean, frame: Frame): Role {
  const label = own.map(labelOf).filter(Boolean).at(-1);
  const couldBeSerials = label === 'date' || label === 'term' || own.every((cell) => cell === null);
  const holdsDates = isMostly(sample, (cell) => isDateText(cell) || (couldBeSerials && isSerial(cell)));
  const holdsTerms = isAnchor && frame.shape === 'down';
  if (holdsDates) {
    const isMaturity = label === 'term' || (holdsTerms && couldBeMaturities(sample));
    if (isMaturity) return frame.shape === 'down' ? 'maturity' : 'text';
    return label === 'date' ||
      !own.some((cell) => /matur|expir|end|start|effective|settle/i.test(String(cell)))
      ? 'date'
      : 'text';
  }
  const isTerm = (cell: Cell): boolean => isTenor(cell) || isNumber(cell);
  if (label === 'term') return frame.shape === 'down' && isMostly(sample, isTerm) ? 'term' : 'text';
  if (holdsTerms && isMostly(sample, isTenor)) return 'term';
  if (holdsTerms && isMostly(sample, hasTenor)) return 'ticker';
  if (holdsTerms && !label && sample.filter(isNumber).every(bareYears) && !own.some(isQuoteHeader))
    return 'term';
  if (isMostly(sample, isSide)) return 'side';
  if (label && label !== 'date' && label !== 'side') return label;
  // A column of nothing but gaps still stands for a name or a tenor, if it has a header.
  if (sample.length === 0) return own.some((cell) => cell !== null) ? 'figures' : 'empty';
  return isMostly(sample, isNumber) || (sample.some(isNumber) && own.some(hasTenor)) ? 'figures' : 'text';
}

/** Each column's header cells, from the top down. A merged cell counts for all the columns headed below it. */
function headerStacks(sheet: Sheet, headerRows: readonly number[]): Cell[][] {
  const stacks: Cell[][] = [];
  for (let column = 0; column < sheet.width; column++) {
    const own = headerRows.map((row) => sheet.at(row, column));
    const lowest = own.map((cell) => cell !== null).lastIndexOf(true);
    const inherited = (i: number): Cell => {
      const left = stacks[column - 1]?.[i] ?? null;
      return i < lowest && !labelOf(left) ? left : null;
    };
    stacks.push(own.map((cell, i) => cell ?? inherited(i)));
  }
  return stacks;
}

export function readColumns(
  sheet: Sheet,
  frame: Frame,
  headerRows: readonly number[],
  rows: readonly number[],
): Column[] {
  const isAcross = frame.shape === 'across';
  return headerStacks(sheet, headerRows).map((stack, index) => {
    const sample = sampleOf(sheet, rows, index);
    const own = headerRows.map((row) => sheet.at(row, index));
    const spelled = stack.map((cell) => (isAcross && bareYears(cell) ? `${bareYears(cell)}Y` : cell));
    const heading = readHeading(spelled, isAcross && frame.years === undefined);
    return {
      index,
      role: roleOf(own, sample, index === frame.anchor, frame),
      heading: { ...heading, years: heading.years ?? frame.years },
      sample,
    };
  });
}
