import { brief, InputError } from '../../engine/errors';
import { type ValueType, inRange, plainContext, refusal, type ReadContext } from '../context';
import { meaningOf, isWords, parseHeader } from '../table/header';
import { hasOwnMultiple, isOutOfScale, positive, relativeAmount } from '../values/money';
import { plainNumber } from '../values/numbers';
import { type Cells, sideways } from '../cells';
import { findSeries, isMissing } from '../layouts/series';
import { isBlank, SEARCHED_ROWS, widthOf, type Grid } from '../grid';
import { listOfCells, readItem, tooMany, usedPart, type CellList } from '../table/list';
import { CellRange } from '../range';
import type { Schema } from '../readTable';
import { chooseSheet } from '../layouts/chooseSheet';
import { historyDays, looksLikeDate } from '../values/dates';
import { isoText, type Day } from '../../engine/dates/day';
import { samplingOf, TRADING_DAYS, type Sampling } from '../../engine/firm/observationTimes';
import { LIMITS } from '../../engine/limits';
import { oneOf, option } from '../values/choice';
import { datesOption } from '../values/dateOrder';

const columnOption = option(
  'column',
  { accepts: 'a header', read: String },
  'Which column of equityValues to use, where it has several.',
);

const orderOption = option(
  'order',
  oneOf(['oldest_first', 'newest_first'], { oldest: 'oldest_first', newest: 'newest_first' }),
  'How a series without dates runs.',
  'oldest_first',
);

export const SERIES_OPTIONS = [columnOption, orderOption, datesOption];

/** Oldest first, without the missing values. */
export interface EquitySeries extends Sampling {
  readonly values: readonly number[];
  readonly dates?: readonly Day[];
  /** Each value's address, where that is known. */
  readonly sources: readonly string[];
  /** What the values count, where that is stated: 1,000,000 under "(MM)", and 1 if they were written as 45MM. */
  readonly multiple?: number;
}

export const FEWEST_VALUES = 3;

/** The index of each date's value, oldest first. */
function inDateOrder(
  dates: readonly Day[],
  values: readonly number[],
  context: ReadContext,
): Map<Day, number> {
  const byDate = new Map<Day, number>();
  dates.forEach((date, i) => {
    if (values[byDate.get(date) ?? i] !== values[i])
      throw refusal(
        context,
        `the date ${isoText(date)} is repeated with another value. Keep one value per date.`,
      );
    byDate.set(date, i);
  });
  return new Map([...byDate].sort(([a], [b]) => a - b));
}

/** A share price may have three decimals, where a market value has thousands. */
const typeUnder = (header: string): ValueType<number> => {
  const isAmount = meaningOf(header) === 'Market value';
  const read: ValueType<number>['read'] = (cell, context) =>
    (isAmount || /[$€£¥]/.test(String(cell)) ? relativeAmount : plainNumber).read(cell, context);
  return positive({ accepts: 'a number', read });
};

function readSeries(given: Cells, context: ReadContext): EquitySeries {
  const used = { ...given, grid: usedPart(given.grid) };
  const isSideways = used.grid.length <= 2 && widthOf(used.grid) > used.grid.length;
  const length = isSideways ? widthOf(used.grid) : used.grid.length;
  if (length > LIMITS.curvePoints + 1) throw tooMany(context, length, LIMITS.curvePoints);
  const cells = isSideways ? sideways(used) : used;
  const { grid, addressOf, isText = false } = cells;
  const found = findSeries(cells, context);
  const isNote = (row: number): boolean =>
    grid[row].filter((cell) => !isBlank(cell)).length === 1 &&
    isWords(grid[row][0]) &&
    row === found.rows.at(-1) &&
    addressOf !== undefined;
  const kept = found.rows.filter((row) => !isMissing(grid[row][found.values]) && !isNote(row));
  const listOf = (column: number, label: string): CellList => {
    const own = kept.map((row) => grid[row][column]);
    const provenance = addressOf && { label, isText, addressAt: (i: number) => addressOf(kept[i], column) };
    return listOfCells(own, inRange(context, new CellRange(own, undefined, provenance)));
  };
  const list = listOf(found.values, 'The value');
  const type = typeUnder(found.header);
  const headed = parseHeader(found.header).multiple;
  // Beside a value such as 1.2bn, the bare ones are multiplied out too.
  const isInFull = list.cells.some(hasOwnMultiple);
  const multiple = isInFull ? 1 : headed;
  const values = list.cells.map(
    (cell, i) => readItem(list, i, cell, type) * (isInFull && !hasOwnMultiple(cell) ? (headed ?? 1) : 1),
  );
  for (const row of addressOf ? found.rows : [])
    if (isMissing(grid[row][found.values]) && !grid[row].every(isBlank))
      context.dialogue.notice('Gaps in the values', addressOf?.(row, found.values));
  const sourcesOf = (order: readonly number[]): string[] =>
    addressOf ? order.map((i) => addressOf(kept[i], found.values)) : [];
  const checkCount = (count: number): void => {
    if (count < FEWEST_VALUES)
      throw refusal(
        context,
        `needs at least ${FEWEST_VALUES} values to estimate a volatility; it has ${count}.`,
      );
  };

  if (found.dates !== undefined) {
    const when = listOf(found.dates, 'The date');
    const read = historyDays(when.context);
    const byDate = inDateOrder(
      when.cells.map((cell, i) => readItem(when, i, cell, { accepts: 'a date', read })),
      values,
      context,
    );
    checkCount(byDate.size);
    const [dates, order] = [[...byDate.keys()], [...byDate.values()]];
    return {
      values: order.map((i) => values[i]),
      dates,
      sources: sourcesOf(order),
      multiple,
      ...samplingOf(dates),
    };
  }
  checkCount(values.length);
  const order = [...kept.keys()];
  if (context.option(orderOption) === 'newest_first') order.reverse();
  context.dialogue.understand('With no dates, the first value is taken for the oldest.', true);
  return {
    values: order.map((i) => values[i]),
    positions: order.map((i) => Math.abs(kept[i] - kept[order[0]])),
    periodsPerYear: TRADING_DAYS,
    sources: sourcesOf(order),
    multiple,
  };
}

/** Reads market values in a row or column, alone or beside dates. A blank, a 0 or #N/A is a gap. */
export const readEquitySeries = (grid: Grid, context: ReadContext): EquitySeries =>
  readSeries({ grid }, context);

/**
 * What debt that counts `multiple` is multiplied by to be in the unit of the equity. Where only one of the two states
 * a unit, the other shares it. `debt` is the latest, and refusals name `argument`.
 */
export function debtScale(
  debt: number,
  multiple: number | undefined,
  { values, multiple: stated }: EquitySeries,
  shares: number,
  argument: string,
): number {
  if (multiple === undefined) return 1;
  // A share price has no multiple, so its header K or MM is a ticker.
  if (stated !== undefined && shares === 1) return multiple / stated;
  const latest = values[values.length - 1] * shares;
  if (multiple === 1 || !isOutOfScale(latest, debt, multiple)) return 1;
  const unit = multiple.toLocaleString('en-US');
  const remedy =
    shares === 1 ? `divide the equity by ${unit}` : `for the shares, give ${brief(shares / multiple)}`;
  throw new InputError(
    argument,
    `its header counts in units of ${unit}, but equity of ${brief(latest)} seems not to. Give both in one unit: ${remedy}.`,
  );
}

export const EQUITY: Schema<EquitySeries> = {
  *read(source, dialogue) {
    const hasDates = ({ grid }: Cells): boolean =>
      grid.slice(0, SEARCHED_ROWS).filter((row) => row.some(looksLikeDate)).length >= FEWEST_VALUES;
    const cells = yield* chooseSheet(source, 'share prices', hasDates, dialogue);
    return readSeries(cells, plainContext('history', undefined, dialogue));
  },
};
