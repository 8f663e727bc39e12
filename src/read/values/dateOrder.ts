// Which of day, month and year comes first in text such as 03/04/26.
import type { Question } from '../choices';
import type { Dialogue } from '../dialogue';
import { quoted, type Cell } from '../grid';
import { inCell } from '../wording';
import { oneOf, option } from './choice';
import { parseDateText, type DateOrder } from './dateText';

export const DATE_ORDERS = ['day-first', 'month-first', 'year-first'] as const;

export const datesOption = option(
  'dates',
  oneOf(DATE_ORDERS, { dmy: 'day-first', mdy: 'month-first', ymd: 'year-first' }),
  'How to read text such as 03/04/2026, where no other date in its table settles it.',
);

const LABELS = {
  'day-first': 'Day first: 01/02/26 is 1 February',
  'month-first': 'Month first: 01/02/26 is 2 January',
  'year-first': 'Year first: 26/02/01 is 1 February',
};

const PATTERNS = {
  'day-first': /\b(dd?|tt|jj)[-/.]mm?[-/.][yja]{2}/i,
  'month-first': /\bmm?[-/.]dd?[-/.]yy/i,
  'year-first': /\byy[-/.]mm[-/.]dd/i,
};

const ALL_FIGURES = /^\s*\d{1,2}[-/.]\d{1,2}[-/.](\d{4}|\d{2})(\D|$)/;

/** A date in figures alone that does not start with a four-digit year. */
export const dependsOnOrder = (cell: Cell): cell is string =>
  typeof cell === 'string' && ALL_FIGURES.test(cell) && parseDateText(cell) !== undefined;

function spanUnder(order: DateOrder, texts: readonly string[]): number {
  let [first, last] = [Infinity, -Infinity];
  for (const text of texts) {
    const day = parseDateText(text, order);
    if (typeof day !== 'number') return NaN;
    [first, last] = [Math.min(first, day), Math.max(last, day)];
  }
  return last - first;
}

/** The orders under which every one of the texts is a date. */
function possibleOrders(texts: readonly string[], isHistory: boolean): DateOrder[] {
  const [dayFirst, monthFirst] = [spanUnder('day-first', texts), spanUnder('month-first', texts)];
  const orders = DATE_ORDERS.filter((_, i) => [dayFirst, monthFirst][i] >= 0);
  // Nearly any dd-mm-yy is also a yy-mm-dd. That is worth asking only if it brings a history's days much closer.
  const isMonthEnds = texts.every((text) => parseInt(text) >= 28);
  const usual = dayFirst >= 0 ? dayFirst : monthFirst;
  const couldBeYearFirst = isHistory && !isMonthEnds && 3 * spanUnder('year-first', texts) < usual;
  return couldBeYearFirst ? [...orders, 'year-first'] : orders;
}

export interface DateEvidence {
  /** The date being read, and every cell that may show the order. */
  readonly example: string;
  readonly cell?: string;
  readonly cells: Iterable<Cell>;
  /** The text over them, which may spell the order out, as in "Date (dd/mm/yyyy)". */
  readonly header?: string;
  /** Whether they are the days of observations, rather than maturities. */
  readonly isHistory?: boolean;
}

/** The order of a table's dates: the caller's, else the only one that they all allow. Otherwise it is asked. */
export function settleDateOrder(evidence: DateEvidence, dialogue: Dialogue, argument?: string): DateOrder {
  const { example, cell, cells, header = '', isHistory = false } = evidence;
  const texts = [...new Set(cells).add(example)].filter(dependsOnOrder);
  const possible = possibleOrders(texts, isHistory);
  const chosen = dialogue.choices.dateOrder;
  const offered = DATE_ORDERS.filter(
    (order) => order !== 'year-first' || possible.includes(order) || order === chosen,
  );
  const rivals = possible.length > 1 ? possible : offered;
  const question: Question & { key: 'dateOrder' } = {
    key: 'dateOrder',
    label: 'Date order',
    text: `${quoted(example)}${inCell(cell)} could be ${rivals.join(' or ')}.`,
    cell,
    answers: (chosen ? offered : rivals).map((value) => ({ value, label: LABELS[value] })),
  };
  const headed = possible.find((each) => PATTERNS[each].test(header));
  const shown = possible.length === 1 ? possible[0] : headed;
  const order = dialogue.ask(question, shown, argument);
  const reason = chosen ? '' : headed ? ', as the header says' : ', as other dates in the table must be';
  dialogue.understand(`Dates such as ${quoted(example)} are read ${order}${reason}.`);
  return order;
}

/** Whether a date that can be read in one way by itself might, among these, be year-first. */
export const mayBeYearFirst = (cells: Iterable<Cell>): boolean =>
  possibleOrders([...new Set(cells)].filter(dependsOnOrder), true).includes('year-first');
