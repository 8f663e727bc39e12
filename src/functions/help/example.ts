import type { Cell, Grid } from '../../read/grid';
import { isoText } from '../../engine/dates/day';
import type { Declaration, Example } from '../runner/declaration';
import type { Value } from '../runner/result';

/** One argument that an example gives. */
export interface ExampleInput {
  /** The parameter's name, or "options". */
  readonly name: string;
  readonly value: NonNullable<Cell> | Grid;
}

export const isRange = (value: Cell | Grid): value is Grid => Array.isArray(value);

/** The example's arguments in order, with undefined for each one left out. */
export const exampleInputs = ({ example, parameters }: Declaration): (ExampleInput | undefined)[] =>
  example.args.map((value, i) =>
    value === null ? undefined : { name: parameters[i]?.name ?? 'options', value },
  );

/** A constant as a formula spells it. */
export const literal = (value: Value): string =>
  typeof value === 'string' ? `"${value.replaceAll('"', '""')}"` : String(value).toUpperCase();

/** The example's call without the leading "=", with each argument as `spell` writes it. */
export const exampleCall = (declaration: Declaration, spell: (input: ExampleInput) => string): string =>
  `${declaration.name}(${exampleInputs(declaration)
    .map((input) => (input ? spell(input) : ''))
    .join(', ')})`;

/** Constants in place, and ranges by their argument's name. */
export function spellInPlace({ name, value }: ExampleInput): string {
  if (isRange(value)) return name;
  if (name !== 'tradeDate' || typeof value !== 'number') return literal(value);
  return `DATE(${isoText(value).split('-').map(Number).join(',')})`;
}

/** The figures that an example states, laid out as the function lays out its result. */
export function statedCells({ gives }: Example): Grid {
  if (Array.isArray(gives)) return gives;
  if (typeof gives !== 'object') return [[gives]];
  const entries = Object.entries(gives as Record<string, Value | Value[]>);
  if (!entries.some(([, value]) => Array.isArray(value))) return entries as Grid;
  const columns = entries.map(([label, values]) => [label, values].flat());
  const height = Math.max(...columns.map((column) => column.length));
  return Array.from({ length: height }, (_, row) => columns.map((column) => column[row] ?? null));
}
