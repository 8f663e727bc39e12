import { commandAdvice } from '../read/doubt';
import { parse } from 'node:path';
import { blaming, InputError } from '../engine/errors';
import { importQuotes } from '../read/schemas/quoteSets';
import type { Choices } from '../read/choices';
import type { Imported } from '../read/layouts/quotes/types';
import { readSource, STANDARD_INPUT } from './files';
import { tell } from './terminal';

/** Imports a file's quotes and says how they were read. A curve with no name takes the file's. */
export async function readQuotes(path: string, choices: Choices, encoding?: string): Promise<Imported> {
  const source = await readSource(path, encoding);
  const result = blaming(path, () => importQuotes(source, choices));
  if (result.status === 'question')
    throw new InputError(path, `${result.question.text} ${commandAdvice(result.question)}`);
  for (const line of result.understood) tell(line);
  for (const notice of result.notices) tell(`Note: ${notice}`);
  if (choices.unit !== undefined && result.unitFrom === 'cells')
    tell('Note: The unit that you gave is not used, since every quote carries its own.');
  const fileName = path === STANDARD_INPUT ? 'Curve' : parse(path).name;
  return { ...result, sets: result.sets.map((set) => ({ ...set, name: set.name || fileName })) };
}
