import { unitOfHeader } from '../../values/quantity';
import { isSummary } from '../body';
import { amongSiblings } from './siblings';
import { parseDateText } from '../../values/dateText';
import { isMostly, type Cell } from '../../grid';
import { isPeriod } from '../../values/dates';
import { bareTerm, hasTenor, type Frame } from './frames';
import { isQuoteHeader, readHeading, type Heading } from './heading';
import { kindNamed, unitNamed, labelOf, type Label } from './labels';
import { isAbsent, isDateText, isNumber, isTenor, type Sheet, isDay, isSerial } from '../../sheet';
import { contractMonthIn } from '../../values/terms';
import { sidesIn } from '../../values/twoWay';
import { isTimeUnit } from '../../table/header';

/** `figures` may turn out to be quotes, and `text` to be names. A `ticker` holds a name and a tenor; `aside` is neither. */
export type Role =
  Label | 'maturity' | 'ticker' | 'side' | 'termUnit' | 'aside' | 'figures' | 'text' | 'empty';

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
  const sample: Cell[] = [];
  for (let i = 0; i < rows.length && sample.length < SAMPLE_SIZE; i++) {
    const cell = sheet.at(rows[i], column);
    if (!isAbsent(cell) && !(isSummary(cell) && sample.some((each) => isDay(each) || isPeriod(each))))
      sample.push(cell);
  }
  return sample;
}

const isSide = (cell: Cell): boolean => isQuoteHeader(cell) && readHeading([cell], false).side !== undefined;

function couldBeMaturities(sample: readonly Cell[]): boolean {
  const dayIn = (text: string): number =>
    Number(parseDateText(text, 'day-first') ?? parseDateText(text, 'month-first') ?? text);
  const days = [...new Set(sample.map((cell) => dayIn(String(cell))))].filter(Boolean).sort((a, b) => a - b);
  return days.length > 1 && days.every((day, i) => i === 0 || day - days[i - 1] >= LEAST_MATURITY_GAP);
}

function roleOf(own: readonly Cell[], sample: readonly Cell[], index: number, frame: Frame): Role {
  const label = own.map(labelOf).filter(Boolean).at(-1);
  const header = own.join(' ').trim();
  const isFirstKey = index === 0 && !label && !/id$|code|key|no\b/i.test(header) && sample.every(isSerial);
  const couldBeSerials = label === 'date' || label === 'term' || header === '' || isFirstKey;
  const holdsDates = isMostly(sample, (cell) => isDateText(cell) || (couldBeSerials && isSerial(cell)));
  const holdsTerms = index === frame.anchor && frame.shape === 'down';
  if (holdsDates) {
    const isMaturity = label === 'term' || (holdsTerms && couldBeMaturities(sample));
    if (isMaturity && frame.shape === 'down') return 'maturity';
    return /matur|expir|^end( ?date)?$/i.test(header) ? 'aside' : 'date';
  }
  const saysWhen = label === 'date' || /^(year|quarter|month|period)$/i.test(header);
  const holdsPeriods = isMostly(
    sample,
    (cell) => isPeriod(cell) && (saysWhen || (index === 0 && !label && !isNumber(cell))),
  );
  if (holdsPeriods && !holdsTerms && !/matur|expir|contract/i.test(header)) return 'date';
  const isTerm = (cell: Cell): boolean =>
    isTenor(cell) || isNumber(cell) || contractMonthIn(cell) !== undefined;
  if (label === 'term') return frame.shape === 'down' && isMostly(sample, isTerm) ? 'term' : 'text';
  if (holdsTerms && isMostly(sample, isTenor)) return 'term';
  if (holdsTerms && isMostly(sample, hasTenor)) return 'ticker';
  if (
    holdsTerms &&
    !label &&
    sample.filter(isNumber).every(bareTerm) &&
    !(header !== '#' && own.some(isQuoteHeader))
  )
    return 'term';
  if (isMostly(sample, isSide)) return 'side';
  const areAll = (test: (cell: Cell) => unknown): boolean => sample.length > 0 && sample.every(test);
  if (label === 'unit' || (!label && index > 0)) {
    if (
      frame.shape === 'down' &&
      (label ? sample.some(isTimeUnit) : index === frame.anchor + 1 && areAll(isTimeUnit))
    )
      return 'termUnit';
    if (label ? sample.some(unitNamed) : areAll(unitNamed)) return 'unit';
  }
  const isKind = (cell: Cell): boolean => String(cell).length > 2 && kindNamed(cell) !== undefined;
  if (label === 'kind' ? sample.some(isKind) : !label && index > 0 && areAll(isKind)) return 'kind';
  if (label && !['date', 'kind', 'unit'].includes(label)) return label;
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
): readonly Column[] {
  const isAcross = frame.shape === 'across';
  const columns = headerStacks(sheet, headerRows).map((stack, index) => {
    const sample = sampleOf(sheet, rows, index);
    const own = headerRows.map((row) => sheet.at(row, index));
    const isBare = isAcross && stack.some(bareTerm);
    const spelled = stack.map((cell) =>
      isBare && bareTerm(cell) ? `${bareTerm(cell)}Y ${unitOfHeader(String(cell)) ?? ''}` : cell,
    );
    const heading = { ...readHeading(spelled, isAcross && !frame.isTenorless, sample.some(sidesIn)), isBare };
    const role = roleOf(own, sample, index, frame);
    // A side whose figures cannot be read must fail, or the other would be read alone.
    const isUnreadSide =
      role === 'text' &&
      heading.side &&
      heading.name === '' &&
      sample.some((cell) => /\d/.test(String(cell)));
    return { index, role: isUnreadSide ? 'figures' : role, heading, sample };
  });
  return amongSiblings(columns, frame);
}
