import { keyOf, quoted } from '../../read/grid';
import { mapInSteps } from '../../read/inSteps';
import { InputError } from '../../engine/errors';
import { LIMITS } from '../../engine/limits';
import type { Work } from '../../engine/work';
import type { Declaration } from './declaration';
import { asCellError } from './failure';
import { Block, type PositionRow, type ResultCell, type Row, type Value } from './result';

/** Excel has no subnormal numbers, and no −0. */
const SMALLEST_NORMAL = 2.2250738585072014e-308;

export function checkResultSize(cells: number, argument: string): void {
  if (cells <= LIMITS.resultCells) return;
  const sizes = `${cells.toLocaleString('en-US')} cells; the limit is ${LIMITS.resultCells.toLocaleString('en-US')}`;
  const fault = `the result would have at least ${sizes}. Split the call, or pick one column with the option field.`;
  throw new InputError(argument, fault, { overLimit: fault });
}

/** Turns what a body returns into cells: picks the field, applies the unit, and lets no NaN through. */
export class Layout {
  /** The fields to show. */
  readonly labels: readonly string[];

  constructor(
    private readonly declaration: Declaration,
    readonly field: string | undefined,
    private readonly spreadScale: number,
    /** The cell for a figure that failed alone. */
    private readonly fail = (error: InputError): ResultCell => asCellError(error, declaration),
  ) {
    const { fields, shape } = declaration.result;
    const all = Object.keys(fields);
    if (field === undefined) this.labels = all.filter((label) => !fields[label].onRequest);
    else {
      const index = indexNamed(
        all.map((label) => [label, ...(fields[label].synonyms ?? [])]),
        field,
      );
      this.labels = index < 0 ? [] : [all[index]];
    }
    if (this.labels.length === 0 && shape === 'record') throw this.unknownField(all);
  }

  /** The values of the shown fields; undefined where the body left one out. */
  valuesOf(row: PositionRow): (ResultCell | undefined)[] {
    const values = [];
    for (const label of this.labels) {
      const given = row[label];
      values.push(this.checked(typeof given === 'function' ? given() : given, label));
    }
    return values;
  }

  /** The one value of a case, for a function that gives a number or a record with its field picked. */
  valueOf(body: unknown): ResultCell {
    const [label] = this.labels;
    const value =
      typeof body === 'object' ? this.valuesOf(body as Row)[0] : this.checked(body as Value, label);
    if (value === undefined) throw this.absentField();
    return value;
  }

  *cellsOf(body: unknown): Work<ResultCell[][]> {
    if (body instanceof Block) return yield* this.blockCells(body);
    const { shape } = this.declaration.result;
    if (shape === 'table') return yield* this.tableCells(body as readonly Row[]);
    if (shape === 'single' || this.field !== undefined) return [[this.valueOf(body)]];
    const values = this.valuesOf(body as Row);
    return this.labels
      .map((label, i) => [label, values[i]])
      .filter((row): row is ResultCell[] => row[1] !== undefined);
  }

  /** Rows of field values as a table, without the columns that no row has. */
  *withHeader(rows: readonly (readonly (ResultCell | undefined)[])[]): Work<ResultCell[][]> {
    const all = this.labels.map((_, i) => i);
    const present = all.filter((i) => rows.some((row) => row[i] !== undefined));
    const shown = present.length > 0 ? present : all;
    const isComplete = (row: (typeof rows)[number]): row is ResultCell[] =>
      row.length === shown.length && !row.includes(undefined);
    const cells = yield* mapInSteps(rows, (row) => (isComplete(row) ? row : shown.map((i) => row[i] ?? '')));
    cells.unshift(shown.map((i) => this.labels[i]));
    return cells;
  }

  private *tableCells(rows: readonly PositionRow[]): Work<ResultCell[][]> {
    if (this.labels.length === 0) throw this.unknownField(Object.keys(this.declaration.result.fields));
    const values = yield* mapInSteps(rows, (row) => this.valuesOf(row));
    if (this.field !== undefined && values.every(([value]) => value === undefined)) throw this.absentField();
    const cells = yield* this.withHeader(values);
    checkResultSize(cells.length * cells[0].length, this.declaration.parameters[0].name);
    return this.field === undefined ? cells : cells.slice(1);
  }

  private *blockCells({ cells, hasHeader }: Block<Value | InputError>): Work<ResultCell[][]> {
    const { field } = this;
    const width = cells.reduce((widest, row) => Math.max(widest, row.length), 1);
    checkResultSize(cells.length * width, this.declaration.parameters[0].name);
    const padded = yield* mapInSteps(cells, (row) =>
      Array.from({ length: width }, (_, i) => this.checked(row[i], 'the result') ?? ''),
    );
    if (field === undefined) return padded;
    if (!hasHeader)
      throw new InputError(
        'options',
        'field picks a labelled value or column, and this result has none. Drop it.',
      );
    // An exact match comes first, as ratings differ by their + and −.
    const header = padded[0].map(String);
    const signed = (text: string): string => text.trim().toLowerCase().replace('−', '-');
    const exact = header.findIndex((label) => signed(label) === signed(field));
    const column =
      exact >= 0 || /[-+−]\s*$/.test(field)
        ? exact
        : indexNamed(
            header.map((label) => (/[-+−]$/.test(label) ? [] : [label])),
            field,
          );
    if (column < 0) throw this.unknownField(header);
    return padded.slice(1).map((row) => [row[column]]);
  }

  private checked(value: Value | InputError | undefined, label: string): ResultCell | undefined {
    if (typeof value !== 'number') return value instanceof InputError ? this.fail(value) : value;
    const scaled =
      this.spreadScale !== 1 && this.declaration.result.fields[label]?.format === 'spread'
        ? value * this.spreadScale
        : value;
    if (Number.isFinite(scaled)) return Math.abs(scaled) < SMALLEST_NORMAL ? 0 : scaled;
    const names = this.declaration.parameters.map(({ name }) => name).join(', ');
    throw new InputError(
      names,
      `together these are too extreme for ${label} to be a finite number. Check their sizes and units.`,
    );
  }

  private unknownField(valid: readonly string[]): InputError {
    return new InputError(
      'options',
      `field ${quoted(this.field ?? '')} is unknown. Use ${valid.join(', ')}.`,
    );
  }

  private absentField(): InputError {
    return new InputError(
      'options',
      `field ${this.labels[0]} is not part of this result. See the help for what it needs.`,
    );
  }
}

/** Which entry goes by the name `wanted`. Words in brackets count only where a name has them too. */
function indexNamed(entries: readonly (readonly string[])[], wanted: string): number {
  const indexOf = (key: string): number =>
    entries.findIndex((names) => names.some((name) => keyOf(name) === key));
  const exact = indexOf(keyOf(wanted));
  return exact >= 0 ? exact : indexOf(keyOf(wanted.replace(/\([^)]*\)/g, '')));
}
