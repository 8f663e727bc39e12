import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sourceFromFile, sourceFromText } from '../../src/read/files/source';
import { readTable } from '../../src/read/readTable';

export const sourceOfFixture = (path) =>
  sourceFromFile(readFileSync(join(__dirname, '../fixtures', path)), undefined, path);

const sourceOf = (given) => (typeof given === 'string' ? sourceFromText(given) : given);

/** What the pane or the command reads from text or a source; fails the test if it asks. */
export function tableIn(schema, source, choices) {
  const reading = readTable(schema, sourceOf(source), choices);
  if (reading.status === 'question') throw new Error(`Asked: ${reading.question.text}`);
  return reading;
}

export function questionIn(schema, source, choices) {
  const reading = readTable(schema, sourceOf(source), choices);
  if (reading.status !== 'question') throw new Error(`Read: ${JSON.stringify(reading).slice(0, 300)}`);
  return reading.question;
}
