// A program's values as the cells of a formula's argument, for the one reader to read.
import type { Cell, Grid } from '../read/grid';
import { InputError } from '../engine/errors';
import type { Declaration } from '../functions/runner/declaration';
import { alignedPoints, byCurrency, NOT_A_CURVE, pointGrid, withHeaders } from './points';
import { cellOf, fieldsOf, isGiven, isRecord, isRecords, keysOf, tableCell, type Fields } from './values';

type NamedParameter = Declaration['parameters'][number];

/** In these columns the reader takes a bare 0 for a blank, as Excel may deliver one so. A program's 0 is meant. */
const ZERO_IS_BLANK =
  /^(recovery|lgd|upfront|quote|coupon|rate|(pd|lgd)Scale|\d+[MY]|sofr|estr|sonia|tona|saron|aonia)$|(zero|forward|swap)Rate|parYield|ibor$/i;

/** Two ways to say one thing. The reader goes by one of them for a whole table, and would miss the other's items. */
const RIVALS: readonly (readonly [RegExp, RegExp])[] = [
  [/^lgd$/, /^recovery$/],
  [/^(tenor|term|maturity)$/, /^\d+[MY]$/],
];

function checkRivals(records: readonly Fields[], keys: readonly string[], name: string): void {
  for (const rivals of RIVALS) {
    const [first, second] = rivals.map((pattern) => keys.filter((key) => pattern.test(key)));
    if (first.length === 0 || second.length === 0) continue;
    const has = (record: Fields, some: string[]): boolean => some.some((key) => isGiven(record[key]));
    const other = records.findIndex((each) => has(each, second) && !has(each, first));
    if (other >= 0)
      throw new InputError(
        name,
        `item ${other + 1} has ${second[0]}, but others ${first[0]}. Use one of them in all.`,
      );
  }
}

/** Records, such as trades, as a table headed by all their keys. */
function recordGrid(records: readonly Fields[], name: string): Grid {
  const keys = keysOf(records);
  checkRivals(records, keys, name);
  const isCurves = keys.includes('hazardRate');
  const read = (value: unknown, key: string, index: number): Cell =>
    value === 0 && !isCurves && ZERO_IS_BLANK.test(key)
      ? '0%'
      : tableCell(value ?? null, name, `the ${key} of item ${index + 1}`);
  return [keys, ...records.map((each, i) => keys.map((key) => read(each[key], key, i)))];
}

/** Short rows end in blanks, as those of a triangle do. */
export function rowGrid(rows: readonly unknown[], name: string): Grid {
  const cells = Array.from(rows, (row, i) => {
    if (!Array.isArray(row)) throw new InputError(name, `row ${i + 1} must be a list, as the others are.`);
    return Array.from(row, (cell, j) => tableCell(cell, name, `item ${j + 1} of row ${i + 1}`));
  });
  const width = cells.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (width === 0) throw new InputError(name, 'is empty.');
  return cells.map((row) => [...row, ...Array<Cell>(width - row.length).fill(null)]);
}

function matrixGrid({ rows, columns, values, ...others }: Fields, name: string): Grid {
  // A result may have single figures beside its matrix, but another list is labels that would go unused.
  const unknown = Object.keys(others).find((key) => Array.isArray(others[key]));
  if (unknown) throw new InputError(name, `${unknown} is unknown. Use rows, columns, values.`);
  const cells = rowGrid(values as unknown[], name);
  const labels = (given: unknown, key: string, count: number): Cell[] => {
    if (!isGiven(given)) return [];
    if (!Array.isArray(given) || given.length !== count)
      throw new InputError(name, `${key} must be a list of ${count} labels, to match values.`);
    return Array.from(given, (label) => tableCell(label, name, `a label in ${key}`));
  };
  const [beside, above] = [labels(rows, 'rows', cells.length), labels(columns, 'columns', cells[0].length)];
  const body = beside.length > 0 ? cells.map((row, i) => [beside[i], ...row]) : cells;
  return above.length > 0 ? [beside.length > 0 ? ['From/to', ...above] : above, ...body] : body;
}

function labelledColumn(value: Fields, labels: readonly string[], name: string): Grid {
  const unknown = Object.keys(value).find((key) => !labels.includes(key));
  if (unknown) throw new InputError(name, `${unknown} is unknown. Use ${labels.join(', ')}.`);
  return labels.map((label) => {
    if (!isGiven(value[label])) throw new InputError(name, `has no ${label}.`);
    return [cellOf(value[label], name)];
  });
}

/** The parameters that take several curves' points. */
const CURVE_TABLES = ['hazards', 'discount', 'defaultProbs'];

/** The cells of a value that has keys: records, a matrix or a process. Undefined for any other. */
export function keyedGrid(
  value: unknown,
  { name, whole, single, item, labels }: NamedParameter,
): Grid | undefined {
  if (!whole) return undefined;
  if (isRecords(value)) {
    const given = value.map((each) => withHeaders(fieldsOf(each), name));
    const records = single || CURVE_TABLES.includes(name) ? alignedPoints(given, name) : given;
    // A name that failed to bootstrap has only its status, which the reader reports.
    return (single ?? item) && !('status' in records[0])
      ? pointGrid(records, name)
      : recordGrid(byCurrency(records), name);
  }
  if (!isRecord(value)) return undefined;
  if (labels) return labelledColumn(value, labels, name);
  return !item && Array.isArray(value.values) ? matrixGrid(value, name) : undefined;
}

/** A value as a cell, a list as a column, and anything larger as a table. */
export function gridOf(value: unknown, parameter: NamedParameter): Grid {
  const { name, whole, single, item } = parameter;
  const keyed = keyedGrid(value, parameter);
  if (keyed) return keyed;
  if (!whole || !Array.isArray(value)) return [[cellOf(value ?? null, name)]];
  if (value.length === 0) throw new InputError(name, 'is empty.');
  if (!item && !single && isRecord(value[0]))
    throw new InputError(
      name,
      `item ${value.findIndex((each) => !isRecord(each)) + 1} must be an object, as the first is.`,
    );
  if (!item && Array.isArray(value[0])) return rowGrid(value, name);
  const column = Array.from(value, (each, i) => [
    item || single ? cellOf(each, name) : tableCell(each, name, `item ${i + 1}`),
  ]);
  if (single) throw new InputError(name, NOT_A_CURVE);
  return column;
}
