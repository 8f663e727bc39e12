import { parseDateText, type DateOrder } from '../../values/dateText';
import { quoted, type Cell } from '../../grid';
import { EARLIEST_SERIAL } from '../../values/dates';
import type { Day } from '../../../engine/dates/day';
import type { Dialogue } from '../../dialogue';
import { columnsWith, type Table } from './tables';

const ORDERS = ['day-first', 'month-first'] as const;
const LATEST_SERIAL = 150_000;

/** Reads a table's dates, settling the order of day and month once for all of them. */
export class DateReader {
  private order?: DateOrder;

  constructor(
    private readonly table: Table,
    private readonly dialogue: Dialogue,
  ) {}

  /** Without `mustKnow`, a date that could be read two ways is left unread rather than asked about. */
  read(cell: Cell, mustKnow = true): Day | undefined {
    const serial = Number(cell);
    if (serial > EARLIEST_SERIAL && serial < LATEST_SERIAL) return Math.floor(serial);
    const day = parseDateText(String(cell), this.dialogue.choices.dateOrder);
    if (day !== 'ambiguous' && this.dialogue.choices.dateOrder === undefined) return day;
    if (parseDateText(String(cell)) !== 'ambiguous') return day as Day | undefined;
    this.order ??= this.settleOrder(cell, mustKnow);
    return this.order && (parseDateText(String(cell), this.order) as Day);
  }

  private settleOrder(example: Cell, mustKnow: boolean): DateOrder | undefined {
    const shown = this.ordersShown();
    const usual = shown.length === 1 ? shown[0] : undefined;
    if (!mustKnow && (usual ?? this.dialogue.choices.dateOrder) === undefined) return undefined;
    const order = this.dialogue.ask(
      {
        key: 'dateOrder',
        label: 'Date order',
        text: `The date ${quoted(example)} could have the day or the month first.`,
        answers: [
          { value: 'day-first', label: 'Day first: 01/02 is 1 February' },
          { value: 'month-first', label: 'Month first: 01/02 is 2 January' },
        ],
      },
      usual,
    );
    const reason = order === usual ? ', as other dates in the table must be' : '';
    this.dialogue.understand(`Dates such as ${quoted(example)} are read ${order}${reason}.`);
    return order;
  }

  /** The orders that some date in the table cannot be read without. */
  private ordersShown(): DateOrder[] {
    const { sheet, rows, candidates } = this.table;
    const texts = new Set(candidates.map(({ heading }) => heading.date ?? ''));
    for (const { index } of columnsWith(this.table, 'date', 'maturity', 'term'))
      for (const row of rows) texts.add(String(sheet.at(row, index)));
    const needs = (text: string, order: number): boolean =>
      parseDateText(text, ORDERS[order]) !== undefined &&
      parseDateText(text, ORDERS[1 - order]) === undefined;
    return ORDERS.filter((_, order) => [...texts].some((text) => needs(text, order)));
  }
}
