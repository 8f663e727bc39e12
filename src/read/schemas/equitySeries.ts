import { historyDays, looksLikeDate } from '../values/dates';
import { contextOfRange, refusal, type ReadContext } from '../context';
import { isoText, type Day } from '../../engine/dates/day';
import { samplingOf, TRADING_DAYS, type Sampling } from '../../engine/firm/observationTimes';
import { LIMITS } from '../../engine/limits';
import { oneOf, option } from '../values/choice';
import { datesOption } from '../values/dateOrder';
import { isBlankOrZero, keyOf, quoted, transposed, widthOf, type Cell, type Grid } from '../grid';
import { isHeader } from '../table/header';
import { isMissingMarker } from '../values/gaps';
import { tooMany, usedPart } from '../table/list';
import { positiveNumber } from '../values/numbers';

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
}

const FEWEST_VALUES = 3;

const isMissing = (cell: Cell): boolean => isBlankOrZero(cell) || isMissingMarker(cell);

const isSorted = (values: readonly number[]): boolean =>
  [1, -1].some((sign) => values.every((value, i) => i === 0 || sign * (value - values[i - 1]) >= 0));

/** The rows from the first that is data, and for each column the words above it. */
function splitHeader(grid: Grid): { headers: string[][]; rows: Grid } {
  const isData = (row: readonly Cell[]): boolean => !row.some(isHeader) && !row.every(isMissing);
  const isRecord = (row: readonly Cell[]): boolean =>
    looksLikeDate(row[0]) ||
    isData(row) ||
    row.filter((cell) => !isMissing(cell) && !isHeader(cell)).length > 1;
  const start = Math.max(0, grid.findIndex(isRecord));
  const above = grid.slice(0, start);
  return {
    headers: (grid[0] ?? []).map((_, j) => above.map((row) => row[j]).filter(isHeader)),
    rows: grid.slice(start),
  };
}

function chooseColumns(
  headers: string[][],
  rows: Grid,
  context: ReadContext,
): { value: number; date?: number } {
  const cellsOf = (j: number): Cell[] => rows.map((row) => row[j]).filter((cell) => !isMissing(cell));
  const filled = [...headers.keys()].filter((j) =>
    rows.some((row) => !isMissing(row[j]) && !isHeader(row[j])),
  );
  // An amount can pass for a serial number, so those are dates only by their header, or by their place and order.
  const isDates = (j: number): boolean => {
    const cells = cellsOf(j);
    if (!looksLikeDate(cells[0])) return false;
    if (Number.isNaN(Number(cells[0])) || headers[j].some((header) => /date/i.test(header))) return true;
    return j === filled[0] && filled.length > 1 && (headers[j].length === 0 || isSorted(cells.map(Number)));
  };
  const date = filled.find(isDates);
  const candidates = filled.filter((j) => j !== date);
  const wanted = context.option(columnOption);
  const chosen = candidates.filter(
    (j) => wanted === undefined || headers[j].some((header) => keyOf(header) === keyOf(wanted)),
  );
  if (chosen.length === 1) return { value: chosen[0], date };
  if (candidates.length === 0) throw refusal(context, 'holds no values.');
  const names = candidates.flatMap((j) => headers[j].slice(-1)).join(', ');
  const problem =
    wanted === undefined
      ? `has ${candidates.length} columns of values`
      : `has no single column ${quoted(wanted)}`;
  const byName = names === '' ? '' : `, or add column= with one of ${names}`;
  throw refusal(context, `${problem}. Select one, with or without its dates${byName}.`);
}

function datedSeries(
  dates: readonly Day[],
  values: readonly number[],
  context: ReadContext,
): Map<Day, number> {
  const byDate = new Map<Day, number>();
  dates.forEach((date, i) => {
    if ((byDate.get(date) ?? values[i]) !== values[i])
      throw refusal(
        context,
        `the date ${isoText(date)} is repeated with another value. Keep one value per date.`,
      );
    byDate.set(date, values[i]);
  });
  return new Map([...byDate].sort(([a], [b]) => a - b));
}

/** Reads market values in a row or column, alone or beside dates. A blank, a 0 or #N/A is a gap. */
export function readEquitySeries(grid: Grid, context: ReadContext): EquitySeries {
  const used = usedPart(grid);
  const isSideways = used.length <= 2 && widthOf(used) > used.length;
  const length = isSideways ? widthOf(used) : used.length;
  if (length > LIMITS.curvePoints + 1) throw tooMany(context, length, LIMITS.curvePoints);
  const { headers, rows } = splitHeader(isSideways ? transposed(used) : used);
  const { value, date } = chooseColumns(headers, rows, context);
  const kept = [...rows.keys()].filter((i) => !isMissing(rows[i][value]));
  const values = kept.map((i) => positiveNumber.read(rows[i][value], context));
  const checkCount = (count: number): void => {
    if (count < FEWEST_VALUES)
      throw refusal(
        context,
        `needs at least ${FEWEST_VALUES} values to estimate a volatility; it has ${count}.`,
      );
  };

  if (date !== undefined) {
    const cells = kept.map((i) => rows[i][date]);
    const byDate = datedSeries(
      cells.map(historyDays(contextOfRange(context, cells, undefined))),
      values,
      context,
    );
    checkCount(byDate.size);
    const dates = [...byDate.keys()];
    return { values: [...byDate.values()], dates, ...samplingOf(dates) };
  }
  checkCount(values.length);
  if (context.option(orderOption) === 'newest_first') [kept, values].forEach((list) => list.reverse());
  return { values, positions: kept.map((i) => Math.abs(i - kept[0])), periodsPerYear: TRADING_DAYS };
}
