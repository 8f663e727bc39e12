import type { Day } from '../../engine/dates/day';
import type { Term } from '../../engine/dates/term';
import { InputError } from '../../engine/errors';
import type { Work } from '../../engine/work';
import type { Remarks } from '../../read/dialogue';
import { Doubt } from '../../read/doubt';
import type { Read, Schema } from '../../read/readTable';
import { readTyped } from '../../read/typed';
import { attempt } from '../problem';
import { corrected } from './corrections';
import {
  inputsInUse,
  textsOf,
  type Answers,
  type FieldInput,
  type Inputs,
  type RangeInput,
  type Texts,
} from './input';
import { outcomeOf, type Request } from './reading';

/** The answers, as engine values. A refusal is an `InputError` whose argument is the key of the input at fault. */
export class Given {
  readonly texts: Texts;
  private readonly tables = new Map<Schema<unknown>, unknown>();

  constructor(
    readonly inputs: Inputs,
    readonly answers: Answers,
  ) {
    this.texts = textsOf(inputs, answers);
  }

  /** Reads every input in use, in their order, and stops at the first that is refused or in doubt. */
  *readAll(): Work<this> {
    for (const [key, input] of inputsInUse(this.inputs, this.texts)) {
      if (input.kind === 'field') this.field(key);
      else if (input.kind === 'range') this.tables.set(input.schema, yield* this.readRange(key));
      else if (!input.choices.some(({ value }) => value === this.texts[key]))
        throw new InputError(key, 'Choose one.');
    }
    return this;
  }

  /** It has no value if it is optional and empty, or not in use. */
  field(key: string): { value?: Term } & Pick<Remarks, 'settled'> {
    const input = this.inputs[key] as FieldInput | undefined;
    if (!input || input.when?.(this.texts) === false) return { settled: [] };
    const { type, initial, isOptional } = input;
    const text = this.texts[key].trim();
    if (text === '' && isOptional) return { settled: [] };
    if (text === '') throw new InputError(key, `Enter a value${initial && `, such as ${initial}`}.`);
    const takesTradeDate = 'tradeDate' in this.inputs;
    return readTyped(text, { argument: key, type, takesTradeDate }, this.answers.choices?.[key]);
  }

  number(key: string): number {
    return this.field(key).value as number;
  }

  optional(key: string): number | undefined {
    return this.field(key).value as number | undefined;
  }

  term(key: string): Term {
    return this.field(key).value as Term;
  }

  /** What `readAll` made of the range that has this schema. */
  table<Table>(schema: Schema<Table>): Read<Table> {
    return this.tables.get(schema) as Read<Table>;
  }

  /** Undefined while its field is empty, unreadable or not in use. */
  get tradeDate(): Day | undefined {
    return this.dayIn('tradeDate');
  }

  dayIn(key: string): Day | undefined {
    return attempt(() => this.optional(key)).value;
  }

  get rangesInUse(): [string, RangeInput][] {
    return inputsInUse(this.inputs, this.texts).filter(
      (entry): entry is [string, RangeInput] => entry[1].kind === 'range',
    );
  }

  request(key: string): Request<unknown> {
    const { schema, example, isDated, told } = this.inputs[key] as RangeInput;
    const choices = {
      ...this.answers.choices?.[key],
      ...(isDated && { tradeDate: this.tradeDate }),
      ...told?.(this),
    };
    return { schema, source: this.answers.ranges[key]?.source ?? example, choices };
  }

  private *readRange(key: string): Work<unknown> {
    const { table, question, problem } = yield* outcomeOf(this.request(key));
    if (question) throw new Doubt(key, question);
    if (problem?.needsDate && (this.inputs.tradeDate as FieldInput | undefined)?.isOptional)
      throw new InputError(
        'tradeDate',
        `Enter it, since the ${this.inputs[key].label.toLowerCase()} has dates.`,
      );
    if (problem) {
      const remedy = problem.needsDate ? (this.inputs[key] as RangeInput).dating : problem.remedy;
      throw new InputError(key, problem.text, { remedy });
    }
    return corrected(table, this.answers.ranges[key]);
  }
}
