import { historyDays, looksLikeDate } from '../values/dates';
import { contextOfRange, refusal, type ReadContext } from '../context';
import { LIMITS } from '../../engine/limits';
import { WITHDRAWN, type Histories, type RatingEvent } from '../../engine/ratings/history';
import { agencyRank, letterGrade, ratingKey } from '../../engine/ratings/scale';
import type { Work } from '../../engine/work';
import { oneOf, option } from '../values/choice';
import { datesOption } from '../values/dateOrder';
import { isBlank, isBlankOrZero, quoted, widthOf, type Cell, type Grid } from '../grid';
import { isHeader, labelFinder } from '../table/header';
import { isMissingMarker } from '../values/gaps';
import { cellList, tooMany, usedPart } from '../table/list';
import { findRating, isDefaultLabel, isWithdrawnLabel, labelText, ratingLabel } from '../values/ratingLabels';

const notchesOption = option(
  'notches',
  oneOf(['keep', 'merge']),
  'In histories, whether BBB+ and BBB− are states of their own or count as BBB.',
  'keep',
);

const withdrawnOption = option(
  'withdrawn',
  ratingLabel,
  'In histories, a code of your own that means not rated.',
);

export const HISTORY_OPTIONS = [notchesOption, withdrawnOption, datesOption];

export const MOST_HISTORY_ROWS = 200_000;
const ROWS_PER_TURN = 5_000;

const columnLabel = labelFinder({
  Name: [
    'Name',
    'Ticker',
    'Entity',
    'Issuer',
    'Company',
    'ID',
    'Obligor',
    'Customer',
    'Firm',
    'Borrower',
    'Counterparty',
  ].flatMap((name) => [name, `${name} ID`, `${name} name`]),
  Date: ['Dates', 'Rating date', 'Action date', 'Effective date', 'As of', 'As of date'],
  Rating: ['Ratings', 'Grade', 'State', 'Credit rating', 'New rating', 'Rating symbol'],
});

/** The rows of a history as name, date and rating; undefined if the grid is none. */
export function historyRows(grid: Grid): Grid | undefined {
  const used = usedPart(grid);
  const pick = (rows: Grid, columns: readonly number[]): Grid =>
    rows.map((row) => columns.map((j) => row[j])).filter((row) => !row.every(isBlankOrZero));
  for (const [i, row] of used.slice(0, 10).entries()) {
    const columns = (['Name', 'Date', 'Rating'] as const).map((label) => row.map(columnLabel).indexOf(label));
    if (!columns.includes(-1)) return pick(used.slice(i + 1), columns);
  }
  if (widthOf(used) !== 3) return undefined;
  const rows = pick(isHeader(used[0][1]) ? used.slice(1) : used, [0, 1, 2]);
  // Three rows of large counts could pass for serial dates.
  const isCounts = rows.length <= 3 && rows.every((row) => row.every((cell) => typeof cell === 'number'));
  return rows.length > 1 && !isCounts && looksLikeDate(rows[0][1]) ? rows : undefined;
}

/** Reads the states in order, best first. D is added unless the last can be default. */
export function readScale(grid: Grid, context: ReadContext): string[] {
  const list = cellList(grid, context);
  const header = list.context.range?.header?.text;
  const cells =
    header === undefined || /^\s*(\w+ )?(rating|scale|grade|state|label)s?\s*$/i.test(header)
      ? list.cells
      : [header, ...list.cells];
  const given = cells.filter((cell) => !isBlank(cell) && !isWithdrawnLabel(cell)).map(labelText);
  const labels = agencyRank(given.at(-1) ?? '') === undefined ? given : [...given, 'D'];
  if (labels.length < 2) throw refusal(context, 'needs at least one rating and then default.');
  if (labels.length > LIMITS.ratingStates) throw tooMany(context, labels.length, LIMITS.ratingStates);
  const repeated = labels.find((label, i) => findRating(labels, label) < i);
  if (repeated !== undefined)
    throw refusal(context, `${quoted(repeated)} is repeated. List each state once.`);
  return labels;
}

/** The ratings that occur, in the agencies' order. */
function agencyScale(ratings: readonly string[], context: ReadContext): string[] {
  const living = new Map(
    ratings.filter((rating) => !isDefaultLabel(rating)).map((rating) => [ratingKey(rating), rating]),
  );
  const ranked = [...living.values()].map((label) => {
    const rank = agencyRank(label);
    if (rank !== undefined) return { label, rank };
    throw refusal(
      context,
      `${quoted(label)} is no agency rating, so its place is unknown. Give scale: every rating, best first, then default.`,
    );
  });
  if (ranked.length === 0) throw refusal(context, 'holds no rating but default or withdrawn.');
  if (ranked.length >= LIMITS.ratingStates)
    throw refusal(
      context,
      `holds over ${LIMITS.ratingStates} states, which is the limit. Add notches=merge.`,
    );
  return [...ranked.sort((a, b) => a.rank - b.rank).map(({ label }) => label), 'D'];
}

export interface HistoryReading extends Histories {
  readonly rows: number;
  /** Rows that were skipped for having no rating. */
  readonly unrated: number;
}

export function* readHistories(
  rows: Grid,
  scale: readonly string[] | undefined,
  context: ReadContext,
): Work<HistoryReading> {
  if (rows.length > MOST_HISTORY_ROWS) throw tooMany(context, rows.length, MOST_HISTORY_ROWS);
  yield;
  const code = context.option(withdrawnOption);
  const isWithdrawn = (cell: Cell): boolean =>
    isWithdrawnLabel(cell) || (code !== undefined && ratingKey(String(cell)) === ratingKey(code));
  const isMissing = (cell: Cell): boolean =>
    !isWithdrawn(cell) && (isBlank(cell) || isMissingMarker(cell) || (cell === 0 && !scale?.includes('0')));
  const labelOf = (cell: Cell): string =>
    context.option(notchesOption) === 'merge' ? letterGrade(labelText(cell)) : labelText(cell);

  const distinct = [...new Set(rows.map((row) => row[2]))].filter((cell) => !isMissing(cell));
  const labels = scale ?? agencyScale(distinct.filter((cell) => !isWithdrawn(cell)).map(labelOf), context);
  const stateOf = (cell: Cell): number => {
    if (isWithdrawn(cell)) return WITHDRAWN;
    const state = findRating(labels, labelOf(cell));
    if (state >= 0) return state;
    throw refusal(
      context,
      `the rating ${quoted(cell)} is not in scale. Add it there, or use the option notches=merge or withdrawn.`,
    );
  };
  const states = new Map(distinct.map((cell) => [cell, stateOf(cell)]));
  const rated = rows.filter((row) => states.has(row[2]));
  if (rated.length === 0) throw refusal(context, 'holds no ratings.');
  const incomplete = rated.find(([name, date]) => isBlank(name) || isBlankOrZero(date));
  if (incomplete)
    throw refusal(
      context,
      `the row ${incomplete.map(quoted).join(', ')} lacks its name or date. Put both on every row.`,
    );

  yield;
  const cells = rated.map((row) => row[1]);
  const dates = cells.map(historyDays(contextOfRange(context, cells, undefined)));
  const names = new Map<string, RatingEvent[]>();
  for (const [i, [cell, , rating]] of rated.entries()) {
    if (i % ROWS_PER_TURN === 0) yield;
    const [name, event] = [labelText(cell), { date: dates[i], state: states.get(rating) ?? WITHDRAWN }];
    if (names.get(name)?.push(event) === undefined) names.set(name, [event]);
  }
  return {
    labels,
    isLabelled: true,
    names: [...names.values()],
    rows: rows.length,
    unrated: rows.length - rated.length,
  };
}
