import { isoText } from '../../engine/dates/day';
import { InputError } from '../../engine/errors';
import { plainContext, type ValueType } from '../../read/context';
import type { Cell, Grid } from '../../read/grid';
import { parseDateText, type DateOrder } from '../../read/values/dateText';
import { fieldEntry } from './entries';
import {
  choicesOf,
  draftOf,
  inputsInUse,
  textsOf,
  type Answers,
  type FieldInput,
  type Inputs,
  type RangeInput,
  type Texts,
} from './input';
import { OpenQuestion, type Question } from './questions';
import { readRange, type RangeReading } from './readRange';

const DATE_ORDERS: readonly DateOrder[] = ['day-first', 'month-first'];

const dateOrderQuestion = (text: string): Question => ({
  key: 'dateOrder',
  label: 'Date order',
  text: `${text.trim()} could be day-first or month-first. Which date is meant?`,
  answers: DATE_ORDERS.map((value) => ({
    value,
    label: `${isoText(Number(parseDateText(text, value)))} (${value})`,
  })),
});

/** The answers, as engine values. A refusal is an `InputError` whose argument is the key of the input at fault. */
export class Given {
  readonly texts: Texts;
  private readonly fields = new Map<string, Cell>();
  private readonly tables = new Map<string, RangeReading>();

  constructor(
    private readonly inputs: Inputs,
    private readonly answers: Answers,
  ) {
    this.texts = textsOf(inputs, answers);
    for (const [key, input] of inputsInUse(inputs, this.texts)) {
      if (input.kind === 'field') this.fields.set(key, this.readField(key, input));
      if (input.kind !== 'range') continue;
      const table = readRange(input, draftOf(key, input, answers));
      if (table.question) throw new InputError(key, table.question);
      this.tables.set(key, table);
    }
  }

  /** What the user has answered about an input, by the key of each question. */
  choices(key: string): Texts {
    return choicesOf(this.answers, key);
  }

  /** The answer to a doubt about an input. Until there is one, this stops the flow and the pane asks. */
  ask(key: string, question: Question): string {
    const answer = this.choices(key)[question.key];
    if (question.answers.some(({ value }) => value === answer)) return answer;
    throw new OpenQuestion(key, question);
  }

  value<T>(key: string, type: ValueType<T>): T {
    const context = { ...plainContext(key), takesTradeDate: 'tradeDate' in this.inputs };
    return type.read(this.fields.get(key) ?? null, context);
  }

  /** Undefined for a field that is empty or not in use. */
  optional<T>(key: string, type: ValueType<T>): T | undefined {
    return (this.fields.get(key) ?? null) === null ? undefined : this.value(key, type);
  }

  /** A range as it was given. */
  source(key: string): Grid {
    return draftOf(key, this.inputs[key] as RangeInput, this.answers).cells;
  }

  /** A range as it was understood; undefined if it is not in use. */
  table(key: string): RangeReading | undefined {
    return this.tables.get(key);
  }

  private readField(key: string, input: FieldInput): Cell {
    const text = this.texts[key];
    const takesDate = input.format === 'date' || input.format === 'years';
    if (!takesDate || parseDateText(text) !== 'ambiguous') return fieldEntry(key, input, text).value;
    return parseDateText(text, this.ask(key, dateOrderQuestion(text)) as DateOrder) ?? null;
  }
}
