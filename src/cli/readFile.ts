// A file through the reader, with its questions answered by flags.
import { blaming, InputError } from '../engine/errors';
import type { Choices } from '../read/choices';
import { commandAdvice } from '../read/doubt';
import { readingTable, type Read, type Schema } from '../read/readTable';
import type { Source } from '../read/source';
import { readSource } from './files';
import type { Notes } from './notes';
import { tell, withProgress } from './terminal';

export interface FileToRead {
  readonly path: string;
  readonly encoding?: string;
  readonly choices: Choices;
  /** What the names of this file's flags start with. */
  readonly flagPrefix?: string;
  /** What to call it in front of each sentence about it, where several tables are read. */
  readonly label?: string;
  /** The files opened so far, where one may be read twice: a pipe gives its bytes only once. */
  readonly opened?: Map<string, Source>;
}

/** Reads a table and says how. A command cannot ask, so a question stops it with the flag that would answer. */
export async function readFile<Table>(
  schema: Schema<Table>,
  file: FileToRead,
  notes: Notes,
): Promise<Read<Table>> {
  const { path, encoding, choices, flagPrefix, label, opened } = file;
  const source = opened?.get(path) ?? (await readSource(path, encoding));
  opened?.set(path, source);
  const reading = blaming(path, () => withProgress('Reading', readingTable(schema, source, choices)));
  if (reading.status === 'question') {
    const { question } = reading;
    throw new InputError(path, `${question.text} ${commandAdvice(question, flagPrefix)}`, {
      cell: question.cell,
    });
  }
  const about = label ? `${label}: ` : '';
  for (const line of reading.understood) {
    if (reading.guesses.includes(line)) notes.warn(about + line);
    else tell(about + line);
  }
  for (const notice of reading.notices) notes.warn(about + notice);
  return reading;
}
