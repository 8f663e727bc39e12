// A form's fields and choices, filled from labels beside values or from one row of a list.
import type { Question } from '../../read/choices';
import type { Remarks } from '../../read/dialogue';
import { readTable } from '../../read/readTable';
import { fieldsSchema, type FieldSchema } from '../../read/schemas/fields';
import { fieldText } from '../inputs/fieldText';
import {
  inputsInUse,
  textsOf,
  textsThatUse,
  withoutStaleChoices,
  type Answers,
  type Inputs,
  type RangeDraft,
  type Texts,
} from '../inputs/input';
import { attempt } from '../problem';
import { inputsOf, type Form } from './form';

/** The key, among the answers' ranges and choices, of the cells that fill the fields. */
export const FIELDS = 'fields';

export interface FieldReading extends Pick<Remarks, 'settled' | 'understood' | 'notices'> {
  readonly texts: Texts;
  /** The address that each came from. */
  readonly sources?: Texts;
  readonly question?: Question;
  readonly problem?: string;
}

const NOTHING: FieldReading = { texts: {}, settled: [], understood: [], notices: [] };

/** It has no texts unless several labels are those of fields. */
export function readFields(form: Form, { ranges, choices }: Answers): FieldReading {
  if (!ranges[FIELDS]) return NOTHING;
  const inputs = inputsOf(form);
  const singles = Object.entries(inputs).filter(([, { kind }]) => kind !== 'range');
  const schema = fieldsSchema(Object.fromEntries(singles) as Record<string, FieldSchema>, form.rowIs);
  const { value: reading, problem } = attempt(() =>
    readTable(schema, ranges[FIELDS].source, choices?.[FIELDS]),
  );
  if (problem) return { ...NOTHING, problem: problem.text };
  if (reading.status === 'question')
    return { ...NOTHING, question: reading.question, settled: reading.settled };
  const texts = Object.entries(reading.values).map(([key, value]) => {
    const input = inputs[key];
    return [
      key,
      typeof value !== 'string' && input.kind === 'field' ? fieldText(value, input.format) : String(value),
    ];
  });
  return texts.length < 2
    ? { ...NOTHING, settled: reading.settled, problem: 'Fewer than two labels match these inputs.' }
    : { ...reading, texts: Object.fromEntries(texts) };
}

const keysInUse = (fields: Texts, inputs: Inputs, texts: Texts): string[] =>
  Object.keys(fields).filter((key) => inputs[key].when?.(texts) ?? true);

/** The fields, with the choices that bring them into use: an upfront replaces the quoted spread. */
function putToUse(fields: Texts, inputs: Inputs, texts: Texts): Texts {
  const filled = Object.fromEntries(Object.entries(fields).filter(([, text]) => text !== ''));
  const used = (given: Texts): number => keysInUse(filled, inputs, { ...texts, ...given }).length;
  return Object.keys(filled).reduce((given, key) => {
    const changed = { ...textsThatUse(inputs[key], inputs, { ...texts, ...given }), ...given };
    return used(changed) > used(given) ? changed : given;
  }, fields);
}

export function withFields(form: Form, answers: Answers, { texts }: FieldReading): Answers {
  const inputs = inputsOf(form);
  const given = putToUse(texts, inputs, textsOf(inputs, answers));
  return withoutStaleChoices(answers, { ...answers, texts: { ...answers.texts, ...given } });
}

/** A range read anew. Of the fields that it fills, only those whose cells changed are typed over. */
export function withCellsAgain(form: Form, answers: Answers, key: string, draft: RangeDraft): Answers {
  const next = { ...answers, ranges: { ...answers.ranges, [key]: draft } };
  if (key !== FIELDS) return next;
  const [before, after] = [answers, next].map((each) => readFields(form, each).texts);
  const changed = Object.keys({ ...before, ...after }).filter((field) => before[field] !== after[field]);
  const texts = Object.fromEntries(changed.map((field) => [field, after[field] ?? '']));
  return withoutStaleChoices(next, { ...next, texts: { ...next.texts, ...texts } });
}

/** Which fields were filled, and what was left. */
export function fieldRemarks(
  form: Form,
  answers: Answers,
  reading: FieldReading,
): { note: string; notices: string[] } {
  const inputs = inputsOf(form);
  const used = keysInUse(reading.texts, inputs, textsOf(inputs, answers));
  const unused = Object.keys(reading.texts).filter((key) => !used.includes(key) && reading.texts[key] !== '');
  const labelsOf = (keys: readonly string[]): string => keys.map((key) => inputs[key].label).join(', ');
  const others = inputsInUse(inputs, textsOf(inputs, answers))
    .filter(([key, input]) => input.kind === 'field' && !input.isOptional && !used.includes(key))
    .map(([key]) => key);
  const check = others.length > 0 ? [`Not given there, so check: ${labelsOf(others)}.`] : [];
  const from = `From ${answers.ranges[FIELDS].origin}`;
  return {
    note:
      used.length === 0
        ? `${from}.`
        : [`${from}: ${labelsOf(used)}.`, ...reading.understood, ...check].join(' '),
    notices: [
      ...reading.notices,
      ...(unused.length > 0 ? [`Not in use with these choices: ${labelsOf(unused)}.`] : []),
    ],
  };
}
