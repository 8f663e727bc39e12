import type { InputError } from '../../engine/errors';

export type Value = number | string | boolean;

/** What a figure is, which decides its number format on a sheet. A `spread` also follows the option `unit`. */
export type Format =
  | 'spread'
  | 'rate'
  | 'probability'
  | 'factor'
  | 'years'
  | 'amount'
  | 'price'
  | 'number'
  | 'count'
  | 'date'
  | 'text';

export interface Field {
  readonly format: Format;
  readonly help: string;
  /** Given only through the option `field`. Every field added after a release must be, so that no spill grows. */
  readonly onRequest?: boolean;
  /** Other names that the option `field` takes for it. */
  readonly synonyms?: readonly string[];
}

export const field = (
  format: Format,
  help: string,
  more: Pick<Field, 'onRequest' | 'synonyms'> = {},
): Field => ({
  format,
  help,
  ...more,
});

/** For `field`: a field that only the option `field` gives. */
export const ON_REQUEST = { onRequest: true } as const;

/** A value per label. Undefined leaves the field out, and a function is called only if its field is shown. */
export type Row<Label extends string = string> = Readonly<Record<Label, Value | undefined | (() => Value)>>;

/** A row of a list of positions, where a figure that failed holds its refusal and the others their values. */
export type PositionRow<Label extends string = string> = Readonly<
  Record<Label, Value | InputError | undefined | (() => Value)>
>;

/** Cells laid out by the body itself: a matrix, a lattice, or a table whose columns depend on the input. */
export class Block<Content extends Value | InputError = Value> {
  constructor(
    readonly cells: readonly (readonly NoInfer<Content>[])[],
    /** Whether the first row holds labels that the option `field` can pick a column by. */
    readonly hasHeader = false,
  ) {}
}

/** The shape of a function's result. `Body` is what its body returns. */
export interface Result<Body = unknown, Label extends string = string> {
  readonly shape: 'single' | 'record' | 'table' | 'block';
  readonly fields: Readonly<Record<Label, Field>>;
  /** Never set: it only carries the type. */
  readonly body?: Body;
}

const oneField = <Label extends string>(label: Label, only: Field): Record<Label, Field> =>
  ({ [label]: only }) as Record<Label, Field>;

export const single = <Label extends string>(
  label: Label,
  format: Format,
  help: string,
): Result<Value, Label> => ({
  shape: 'single',
  fields: oneField(label, field(format, help)),
});

/** Two columns, label and value; over a range, a table with a row per case. An option may turn it into a block. */
export const record = <Label extends string>(
  fields: Record<Label, Field>,
): Result<Row<Label> | Block, Label> => ({
  shape: 'record',
  fields,
});

/** A header row, then the rows. The function's arguments do not spread. */
export const table = <Label extends string>(
  fields: Record<Label, Field>,
): Result<readonly Row<Label>[] | Block, Label> => ({
  shape: 'table',
  fields,
});

/** A table of positions, each of which may fail alone. */
export const positionTable = <Label extends string>(
  fields: Record<Label, Field>,
): Result<readonly PositionRow<Label>[] | Block<Value | InputError>, Label> => ({ shape: 'table', fields });

export const block = <Label extends string>(
  label: Label,
  format: Format,
  help: string,
): Result<Block, Label> => ({
  shape: 'block',
  fields: oneField(label, field(format, help)),
});

/** A failure as a value. A host shows it as #VALUE! with this message, which has under 255 characters. */
export class CellError {
  constructor(
    readonly message: string,
    /** The refusal itself, with its argument and details. Absent if the function failed unexpectedly. */
    readonly cause?: InputError,
  ) {}
}

export type ResultCell = Value | CellError;

/** What a call gives: a rectangle of finite numbers, text and errors, or one error. */
export type Outcome = ResultCell[][] | CellError;
