import { parse } from 'node:path';
import { blaming, InputError } from '../engine/errors';
import { importQuotes } from '../read/layouts/importQuotes';
import type { Choices, Imported, Question } from '../read/layouts/types';
import { readSource, STANDARD_INPUT } from './files';
import { tell } from './terminal';

const FLAGS: Record<Question['key'], string> = {
  sheet: '--sheet',
  column: '--column',
  side: '--side',
  unit: '--unit',
  dateOrder: '--date-order',
  decimalMark: '--decimal-mark',
};

/** A command cannot ask, so it says which flag would answer. */
function remedyFor({ key, answers }: Question): string {
  const values = answers.slice(0, 12).map(({ value }) => (/^[\w-]+$/.test(value) ? value : `"${value}"`));
  return `Add ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(values.map((value) => `${FLAGS[key]} ${value}`))}.`;
}

/** Imports a file's quotes and says how they were read. A curve with no name takes the file's. */
export async function readQuotes(path: string, choices: Choices, encoding?: string): Promise<Imported> {
  const source = await readSource(path, encoding);
  const result = blaming(path, () => importQuotes(source, choices));
  if (result.status === 'question')
    throw new InputError(path, `${result.question.text} ${remedyFor(result.question)}`);
  for (const line of result.understood) tell(line);
  for (const notice of result.notices) tell(`Note: ${notice}`);
  if (choices.unit !== undefined && result.unitFrom === 'cells')
    tell('Note: The unit that you gave is not used, since every quote carries its own.');
  const fileName = path === STANDARD_INPUT ? 'Curve' : parse(path).name;
  return { ...result, sets: result.sets.map((set) => ({ ...set, name: set.name || fileName })) };
}
