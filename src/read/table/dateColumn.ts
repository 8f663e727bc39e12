import type { Day } from '../../engine/dates/day';
import { oneOf, option } from '../values/choice';
import { refusal, type ReadContext } from '../context';
import { parseDateText, type DateOrder } from '../values/dateText';
import { quoted, type Cell } from '../grid';
import { date, EARLIEST_SERIAL } from '../values/terms';

const ORDERS: readonly DateOrder[] = ['day-first', 'month-first'];

export const datesOption = option(
  'dates',
  oneOf(ORDERS, { dmy: 'day-first', mdy: 'month-first' }),
  'How to read text such as 03/04/2026, where no other date in its column settles it.',
);

/** The year 2299 ends below this serial. */
const SERIALS_END = 146_100;

export const looksLikeDate = (cell: Cell): boolean =>
  (typeof cell === 'string' && parseDateText(cell) !== undefined) ||
  (Number(cell) > EARLIEST_SERIAL && Number(cell) < SERIALS_END);

/** Reads a column of dates, in which one such as 30/05/2026 settles the order of day and month for all. */
export function readDates(cells: readonly Cell[], context: ReadContext): Day[] {
  const distinct = [...new Set(cells)];
  const texts = distinct.filter((cell) => typeof cell === 'string');
  const ambiguous = texts.find((text) => parseDateText(text) === 'ambiguous');
  const dates = texts.filter((text) => parseDateText(text) !== undefined);
  const possible = ORDERS.filter((order) => dates.every((text) => parseDateText(text, order) !== undefined));
  const order = context.option(datesOption) ?? (possible.length === 1 ? possible[0] : undefined);
  if (ambiguous !== undefined && order === undefined) {
    throw refusal(
      context,
      `${quoted(ambiguous)} could be day-first or month-first. Use real dates, or add the option dates=day-first or dates=month-first.`,
      ambiguous,
    );
  }
  const contrary = order && dates.find((text) => parseDateText(text, order) === undefined);
  if (contrary)
    throw refusal(context, `${quoted(contrary)} cannot be ${order}. Check the option dates.`, contrary);
  const dayOfCell = (cell: Cell): Day =>
    date.read((typeof cell === 'string' ? parseDateText(cell, order) : undefined) ?? cell, context);
  const days = new Map(distinct.map((cell) => [cell, dayOfCell(cell)]));
  return cells.map((cell) => days.get(cell) ?? dayOfCell(cell));
}
