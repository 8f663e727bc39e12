// A file through the reader, with its questions answered by flags.
import { blaming, InputError } from '../engine/errors';
import type { Choices } from '../read/choices';
import { commandAdvice } from '../read/doubt';
import { readTable, type Read, type Schema } from '../read/readTable';
import { readSource } from './files';
import type { Notes } from './notes';
import { tell } from './terminal';

export interface FileToRead {
  readonly path: string;
  readonly encoding?: string;
  readonly choices: Choices;
  /** What the names of this file's flags start with. */
  readonly flagPrefix?: string;
}

/** Reads a table and says how. A command cannot ask, so a question stops it with the flag that would answer. */
export async function readFile<Table>(
  schema: Schema<Table>,
  file: FileToRead,
  notes: Notes,
): Promise<Read<Table>> {
  const { path, encoding, choices, flagPrefix } = file;
  const source = await readSource(path, encoding);
  const reading = blaming(path, () => readTable(schema, source, choices));
  if (reading.status === 'question') {
    const { question } = reading;
    throw new InputError(path, `${question.text} ${commandAdvice(question, flagPrefix)}`, {
      cell: question.cell,
    });
  }
  for (const line of reading.understood) {
    if (reading.guesses.includes(line)) notes.warn(line);
    else tell(line);
  }
  for (const notice of reading.notices) notes.warn(notice);
  return reading;
}
