import { meaningOf, isHeader } from '../table/header';
import { LIMITS } from '../../engine/limits';
import type { Matrix } from '../../engine/ratings/matrices';
import type { RatingScale } from '../../engine/ratings/scale';
import { contextOfRange, refusal, type ReadContext } from '../context';
import { isBlank, isBlankOrZero, quoted, transposed, widthOf, type Cell, type Grid } from '../grid';
import { usedPart } from '../table/list';
import { spread } from '../values/decimals';
import { unitOfHeader } from '../values/quantity';
import { findRating } from '../values/ratingLabels';
import { time } from '../values/terms';

/** Cells whose layout can be settled only once the ratings are known. */
export interface SpreadCells {
  readonly grid: Grid;
  readonly context: ReadContext;
}

export const withoutUnit = (cell: Cell): string =>
  String(cell)
    .normalize('NFKC')
    .replace(/\s*(\((?!(h|high|l|low)\))[^)]*\)|\bbps?|%)\s*$/i, '');

/** The column of each rating, by its label; in a range without labels, the last columns in order. */
export function ratingColumns(
  header: readonly Cell[] | undefined,
  width: number,
  scale: RatingScale,
  context: ReadContext,
): number[] {
  const ratings = scale.labels.slice(0, -1);
  const states = header?.map((cell) => findRating(scale.labels, withoutUnit(cell))) ?? [];
  if (states.some((state) => state >= 0)) {
    return ratings.map((label, i) => {
      if (states.filter((state) => state === i).length === 1) return states.indexOf(i);
      throw refusal(
        context,
        `needs exactly one column headed ${quoted(label)}. Label it as the matrix does.`,
      );
    });
  }
  if (width === ratings.length || width === ratings.length + 1)
    return ratings.map((_, i) => width - ratings.length + i);
  throw refusal(
    context,
    `has ${width} columns, but the matrix has ${ratings.length} ratings. Give a row per year and a column per rating.`,
  );
}

export function inYearOrder<Row>(
  rows: readonly Row[],
  years: readonly number[],
  context: ReadContext,
): Row[] {
  const dated = rows.map((row, i) => ({ row, year: years[i] })).sort((a, b) => a.year - b.year);
  dated.forEach(({ year }, i) => {
    if (year === i + 1) return;
    const fault = year === i && i > 0 ? `year ${year} is repeated` : `year ${i + 1} is missing`;
    throw refusal(
      context,
      `${fault}. Premia are fitted year by year, so give one row for each of the years 1, 2, 3, …`,
    );
  });
  return dated.map(({ row }) => row);
}

/** Reads zero spreads by year and then rating. The ratings may run across or, if labelled, down. */
export function readRatingSpreads({ grid, context }: SpreadCells, scale: RatingScale): Matrix {
  const used = usedPart(grid);
  if (Math.max(used.length, widthOf(used)) > LIMITS.years + 1)
    throw refusal(context, `holds over ${LIMITS.years} years, which is the limit.`);
  const ratingsIn = (line: readonly Cell[]): number =>
    line.filter((cell) => isHeader(cell) && findRating(scale.labels, withoutUnit(cell)) >= 0).length;
  const isColumn = widthOf(used) === 1 && scale.labels.length > 2;
  const isSideways = isColumn || ratingsIn(used.map((row) => row[0])) > ratingsIn(used[0] ?? []);
  const cells = isSideways ? transposed(used) : used;
  const isTitled = isColumn && isHeader(used[0][0]);
  const header = !isTitled && cells[0]?.some(isHeader) ? cells[0] : undefined;
  const columns = ratingColumns(header, widthOf(cells), scale, context);
  const body = header ? cells.slice(1).filter((row) => !row.every(isBlankOrZero)) : cells;
  if (body.length === 0) throw refusal(context, 'holds no values.');

  const hasTerms = !columns.includes(0) && (body.length > 1 || !isHeader(body[0][0]));
  const corner = header?.[0] ?? null;
  const headed = contextOfRange(context, [], meaningOf(corner) === 'Term' ? String(corner) : undefined);
  const years = hasTerms ? body.map(([cell]) => time.read(cell, headed)) : undefined;
  const rows = years ? inYearOrder(body, years, context) : body;
  const unit = [...(header ?? []), body[0][0]].filter(isHeader).find((text) => unitOfHeader(text));
  const values = rows.map((row) => columns.map((j) => row[j]));
  const reading = contextOfRange(context, values.flat(), unit);
  return values.map((row, year) =>
    row.map((cell, i) => {
      if (isBlank(cell))
        throw refusal(context, `${scale.labels[i]} is blank in year ${year + 1}. Fill it in.`);
      return spread.read(cell, reading);
    }),
  );
}
