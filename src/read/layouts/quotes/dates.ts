import type { Day } from '../../../engine/dates/day';
import type { Dialogue } from '../../dialogue';
import { Doubt } from '../../doubt';
import { unreadable } from '../../files/fileSize';
import type { Cell } from '../../grid';
import { dependsOnOrder, mayBeYearFirst, settleDateOrder } from '../../values/dateOrder';
import { checkPeriods, EARLIEST_SERIAL } from '../../values/dates';
import { parseDateText, periodEndText, type DateOrder } from '../../values/dateText';
import { addressIn, type CellPlace } from './places';
import { columnsWith, type Table } from './tables';

const LATEST_SERIAL = 150_000;

/** Reads a table's dates, settling the order of day and month once for all of them. */
export class DateReader {
  private order?: DateOrder;

  constructor(
    private readonly table: Table,
    private readonly dialogue: Dialogue,
  ) {}

  read(place: CellPlace): Day | undefined {
    const { cell } = place;
    const serial = Number(cell);
    if (serial > EARLIEST_SERIAL && serial < LATEST_SERIAL) return Math.floor(serial);
    const alone = parseDateText(String(cell));
    const isOrdered = (this.order ?? this.dialogue.choices.dateOrder) !== undefined;
    if (alone !== 'ambiguous' && !(isOrdered && dependsOnOrder(cell))) return alone;
    this.order ??= this.settleOrder(place, this.allDates(), false);
    return parseDateText(String(cell), this.order) as Day | undefined;
  }

  /** The day of a quote, where a month, quarter or year stands for its last. */
  readQuoted(place: CellPlace): Day | undefined {
    return this.read({ ...place, cell: periodEndText(String(place.cell)) ?? place.cell });
  }

  /** For a date that changes no figure: one that could be read two ways is left unread rather than asked about. */
  readIfClear(place: CellPlace): Day | undefined {
    try {
      return this.read(place);
    } catch (error) {
      if (error instanceof Doubt) return undefined;
      throw error;
    }
  }

  /** The days of a history may start with the year even where each, by itself, is a date in one way only. */
  meetHistory(days: readonly CellPlace[]): void {
    const cells = days.map(({ cell }) => cell);
    checkPeriods(cells, unreadable);
    const example = days.find(({ cell }) => dependsOnOrder(cell));
    if (example && mayBeYearFirst(cells)) this.order = this.settleOrder(example, cells, true);
  }

  private settleOrder(place: CellPlace, cells: Iterable<Cell>, isHistory: boolean): DateOrder {
    const cell = addressIn(this.table.sheet, place, this.dialogue);
    const header = this.table.columns[place.column]?.heading.text;
    return settleDateOrder({ example: String(place.cell), cell, cells, header, isHistory }, this.dialogue);
  }

  private *allDates(): Generator<Cell> {
    const { sheet, rows, candidates } = this.table;
    for (const { heading } of candidates) yield heading.date ?? null;
    for (const { index } of columnsWith(this.table, 'date', 'maturity', 'term', 'aside'))
      for (const row of rows) yield sheet.at(row, index);
  }
}
