import type { Grid } from '../../read/grid';
import type { Unit } from '../../read/values/quantity';
import type { Format } from '../../functions/runner/result';
import type { Choice } from '../components/fields';
import type { Settled } from './questions';

/** The text of each field and the value of each choice, by the input's key. */
export type Texts = Readonly<Record<string, string>>;

interface Labelled {
  readonly label: string;
  readonly hint?: string;
  /** Whether the other answers call for it; always, if left out. */
  readonly when?: (texts: Texts) => boolean;
  /** The model's name for it, if not its key, so that the model's refusal is shown here. */
  readonly feeds?: string;
}

export interface FieldInput extends Labelled {
  readonly kind: 'field';
  readonly format: Format;
  readonly initial: string;
  readonly isOptional?: boolean;
}

/** The first is the default. Choices that have hints are shown as radio buttons. */
export interface ChoiceInput extends Labelled {
  readonly kind: 'choice';
  readonly choices: readonly Choice<string>[];
  /** Takes half a row, as a field does. */
  readonly isNarrow?: boolean;
}

/** A column to find in a range, by its header or else by its place. */
export interface ColumnSpec {
  readonly label: string;
  readonly format: Format;
  readonly matches: (header: string) => boolean;
  /** Left out unless a header matches. */
  readonly isOptional?: boolean;
  /** What the column may hold, where that decides its header and format. */
  readonly meanings?: {
    readonly formats: Readonly<Record<string, Format>>;
    readonly ofHeader: (header: string) => string | undefined;
  };
}

export interface RangeInput extends Labelled {
  readonly kind: 'range';
  readonly example: Grid;
  /** Without them the range is taken whole, as a matrix is. */
  readonly columns?: readonly ColumnSpec[];
  /** Lays the cells out anew before they are taken whole. It may refuse them. */
  readonly arrange?: (cells: Grid) => { cells: Grid; notice: string };
}

export type Input = FieldInput | ChoiceInput | RangeInput;

export type Inputs = Readonly<Record<string, Input>>;

/** How the user corrected the reading of one column. */
export interface ColumnChoices {
  readonly index?: number;
  readonly meaning?: string;
  readonly unit?: Unit;
}

export interface SheetCells {
  readonly name: string;
  readonly cells: Grid;
}

export interface RangeDraft {
  readonly cells: Grid;
  /** Such as "Quotes!A1:B7" or "the example". */
  readonly origin: string;
  /** Of the source, such as that hidden rows were left out. */
  readonly notices?: readonly string[];
  readonly columns?: Readonly<Record<string, ColumnChoices>>;
  /** Which of several matrices under one another; the first, if left out. */
  readonly table?: number;
  /** Where the cells are one sheet of several: each sheet's name and cells, and which it is. */
  readonly book?: { readonly sheets: readonly SheetCells[]; readonly index: number };
}

/** What the user has entered. An input that is absent has its initial value, or its example. */
export interface Answers {
  readonly texts: Texts;
  readonly ranges: Readonly<Record<string, RangeDraft>>;
  /** The questions answered about each input. */
  readonly settled?: Readonly<Record<string, readonly Settled[]>>;
}

export const NO_ANSWERS: Answers = { texts: {}, ranges: {} };

type More<T> = Omit<T, 'kind' | 'label' | 'format' | 'initial' | 'choices' | 'example'>;

export const field = (
  label: string,
  format: Format,
  initial: string,
  more?: More<FieldInput>,
): FieldInput => ({
  kind: 'field',
  label,
  format,
  initial,
  ...more,
});

/** `labels` are by value. */
export const choice = (label: string, labels: Texts, more?: More<ChoiceInput>): ChoiceInput => ({
  kind: 'choice',
  label,
  choices: Object.entries(labels).map(([value, text]) => ({ value, label: text })),
  ...more,
});

export const range = (label: string, example: Grid, more?: More<RangeInput>): RangeInput => ({
  kind: 'range',
  label,
  example,
  ...more,
});

export const column = (label: string, format: Format, header: RegExp, isOptional?: boolean): ColumnSpec => ({
  label,
  format,
  matches: (text) => header.test(text),
  isOptional,
});

/** What the user has answered about an input, by the key of each question. */
export const choicesOf = ({ settled }: Answers, key: string): Texts =>
  Object.fromEntries(settled?.[key]?.map((each) => [each.key, each.answer]) ?? []);

/** An answer is about one text or one source, and goes when that does. */
export function withoutStaleChoices(before: Answers, after: Answers): Answers {
  const isSame = ([key]: [string, unknown]): boolean =>
    before.texts[key] === after.texts[key] && before.ranges[key]?.cells === after.ranges[key]?.cells;
  return { ...after, settled: Object.fromEntries(Object.entries(after.settled ?? {}).filter(isSame)) };
}

export function textsOf(inputs: Inputs, answers: Answers): Texts {
  const initial = Object.entries(inputs).flatMap(([key, input]) =>
    input.kind === 'range' ? [] : [[key, input.kind === 'field' ? input.initial : input.choices[0].value]],
  );
  return { ...Object.fromEntries(initial), ...answers.texts };
}

export const inputsInUse = (inputs: Inputs, texts: Texts): [string, Input][] =>
  Object.entries(inputs).filter(([, { when }]) => when?.(texts) ?? true);

export const draftOf = (key: string, input: RangeInput, answers: Answers): RangeDraft =>
  answers.ranges[key] ?? { cells: input.example, origin: 'the example' };
