import { InputError } from '../../engine/errors';
import { fieldEntry } from './entries';
import { draftOf, inputsInUse, textsOf, type Answers, type Entry, type Inputs, type Texts } from './input';
import { readRange, type RangeReading } from './readRange';

/** The inputs in use, read. */
export interface Given {
  readonly texts: Texts;
  readonly fields: Readonly<Record<string, Entry>>;
  readonly tables: Readonly<Record<string, RangeReading>>;
}

/** Throws an `InputError` whose argument is the key of the input at fault. */
export function readAnswers(inputs: Inputs, answers: Answers): Given {
  const texts = textsOf(inputs, answers);
  const fields: Record<string, Entry> = {};
  const tables: Record<string, RangeReading> = {};
  for (const [key, input] of inputsInUse(inputs, texts)) {
    if (input.kind === 'field') fields[key] = fieldEntry(key, input, texts[key]);
    if (input.kind !== 'range') continue;
    tables[key] = readRange(input, draftOf(key, input, answers));
    if (tables[key].question) throw new InputError(key, tables[key].question);
  }
  return { texts, fields, tables };
}
