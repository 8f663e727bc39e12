// The library calls the worksheet functions with named inputs, so both check and calculate alike.
import { plainContext } from '../read/context';
import type { Cell, Grid } from '../read/grid';
import { unitOption } from '../read/values/units';
import { readSettings } from '../read/values/optionText';
import { date } from '../read/values/dates';
import { isoText } from '../engine/dates/day';
import { InputError } from '../engine/errors';
import { callContext } from '../functions/runner/callContext';
import { Cases } from '../functions/runner/cases';
import { errorsOption, fieldOption, type Declaration } from '../functions/runner/declaration';
import { Layout } from '../functions/runner/layout';
import type { Row } from '../functions/runner/result';

/** These change a result's unit or shape, which here its type promises. */
const WORKSHEET_ONLY: readonly unknown[] = [unitOption, fieldOption, errorsOption];

export function cellOf(value: unknown, name: string): Cell {
  if (value === null || ['number', 'string', 'boolean'].includes(typeof value)) return value as Cell;
  if (value instanceof Date)
    throw new InputError(name, "a Date's day depends on the time zone. Use text such as '2026-12-21'.");
  throw new InputError(
    name,
    `must be a number or text, not ${Array.isArray(value) ? 'a list' : typeof value}.`,
  );
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);

/** A value as a cell, a list as a column, and points as a table headed by their keys. */
function gridOf(value: unknown, name: string): Grid {
  if (!Array.isArray(value)) return [[cellOf(value, name)]];
  if (value.length === 0) throw new InputError(name, 'is empty.');
  if (!value.every(isRecord)) return Array.from(value, (item) => [cellOf(item, name)]);
  const keys = Object.keys(value[0]);
  const read = (point: Record<string, unknown>, key: string, index: number): Cell => {
    if ((point[key] ?? null) === null) throw new InputError(name, `point ${index + 1} has no ${key}.`);
    const cell = cellOf(point[key], name);
    return key === 'date' ? date.read(cell, plainContext(name)) : cell;
  };
  return [keys, ...value.map((point, i) => keys.map((key) => read(point, key, i)))];
}

/** "Hazard rate" as hazardRate. */
const camelCase = (label: string): string =>
  label.toLowerCase().replace(/[ _](.)/g, (_, letter: string) => letter.toUpperCase());

function recordOf(row: Row, layout: Layout, { result }: Declaration): Record<string, unknown> {
  const entries = layout.valuesOf(row).flatMap((value, i) => {
    const label = layout.labels[i];
    if (value === undefined) return [];
    return [[camelCase(label), result.fields[label].format === 'date' ? isoText(Number(value)) : value]];
  });
  return Object.fromEntries(entries);
}

/** Calls a function once. Its parameters and its options are the keys of `input`, and its labels the result's. */
export function callNamed<Result>(declaration: Declaration, input: unknown): Result {
  const { parameters, result } = declaration;
  const offered = declaration.options.filter((option) => !WORKSHEET_ONLY.includes(option));
  const names = parameters.map(({ name }) => name);
  const optionNames = offered.map(({ name }) => camelCase(name));
  if (!isRecord(input)) throw new InputError('input', `must be one object, with ${names.join(', ')}.`);
  const given = Object.keys(input).filter((key) => input[key] !== undefined && input[key] !== null);
  const unknown = given.find((key) => !names.includes(key) && !optionNames.includes(key));
  if (unknown) throw new InputError(unknown, `is unknown. Use ${[...names, ...optionNames].join(', ')}.`);

  const settings = given.filter((key) => optionNames.includes(key));
  const values = readSettings(
    settings.map((key) => [key, cellOf(input[key], key)]),
    offered,
  );
  const grids = parameters.map(({ name, single, whole }) => {
    const value = input[name] ?? null;
    const grid = whole ? gridOf(value, name) : [[cellOf(value, name)]];
    if (single && Array.isArray(value) && !value.every(isRecord))
      throw new InputError(name, 'must be one rate, or a list of points that each have a term and a value.');
    return grid;
  });
  const context = callContext(declaration, values, grids);
  const options = Object.fromEntries(declaration.options.map((known) => [known.name, context.option(known)]));
  const body = declaration.run(new Cases(declaration, grids, context).read(0, 0), options);

  const layout = new Layout(declaration, undefined, 1);
  const asRecord = (row: unknown): Record<string, unknown> => recordOf(row as Row, layout, declaration);
  if (result.shape === 'single') return Object.values(asRecord({ [layout.labels[0]]: body }))[0] as Result;
  return (Array.isArray(body) ? body.map(asRecord) : asRecord(body)) as Result;
}
