// Which of a form's inputs the selected cells are for.
import type { Selection } from '../../hosts/workbook';
import { sourceFromCells } from '../../read/files/source';
import { readTable } from '../../read/readTable';
import { fieldsSchema, type FieldSchema } from '../../read/schemas/fields';
import type { Source } from '../../read/source';
import { fieldText } from '../inputs/fieldText';
import { textsOf, type Answers, type Input, type Inputs, type Texts } from '../inputs/input';

/** The choices, at most one changed, under which an input is in use. */
function textsThatUse({ when }: Input, inputs: Inputs, texts: Texts): Texts | undefined {
  const changes = Object.entries(inputs).flatMap(([key, input]) =>
    input.kind === 'choice' ? input.choices.map(({ value }) => ({ [key]: value })) : [],
  );
  return [{}, ...changes].find((change) => when?.({ ...texts, ...change }) ?? true);
}

/** The fields, with the choices that bring them into use: an upfront replaces the quoted spread. */
function putToUse(fields: Texts, inputs: Inputs, texts: Texts): Texts {
  const used = (given: Texts): number => keysInUse(fields, inputs, { ...texts, ...given }).length;
  return Object.keys(fields).reduce((given, key) => {
    const changed = { ...textsThatUse(inputs[key], inputs, { ...texts, ...given }), ...given };
    return used(changed) > used(given) ? changed : given;
  }, fields);
}

const keysInUse = (fields: Texts, inputs: Inputs, texts: Texts): string[] =>
  Object.keys(fields).filter((key) => inputs[key].when?.(texts) ?? true);

/** The range that the cells plainly suit, one in use before others; else the first in use. */
function rangeFor(source: Source, inputs: Inputs, texts: Texts): { key: string; change: Texts } | undefined {
  const rivals = Object.entries(inputs).flatMap(([key, input]) => {
    const change = input.kind === 'range' && textsThatUse(input, inputs, texts);
    if (!change) return [];
    const isInUse = Object.keys(change).length === 0;
    return [{ key, change, score: (input.suits?.(source) ? 2 : 0) + Number(isInUse) }];
  });
  return rivals.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0];
}

export interface TakenSelection {
  readonly answers: Answers;
  readonly note: string;
  readonly notices?: readonly string[];
}

/** Undefined unless several labels are those of fields. */
function withFields(
  inputs: Inputs,
  answers: Answers,
  source: Source,
  address: string,
): TakenSelection | undefined {
  const singles = Object.entries(inputs).filter(([, { kind }]) => kind !== 'range');
  const reading = readTable(fieldsSchema(Object.fromEntries(singles) as Record<string, FieldSchema>), source);
  if (reading.status !== 'read' || Object.keys(reading.values).length < 2) return undefined;
  const fields = Object.fromEntries(
    Object.entries(reading.values).map(([key, value]) => {
      const input = inputs[key];
      return [
        key,
        typeof value !== 'string' && input.kind === 'field' ? fieldText(value, input.format) : String(value),
      ];
    }),
  );
  const texts = textsOf(inputs, answers);
  const given = putToUse(fields, inputs, texts);
  const used = keysInUse(fields, inputs, { ...texts, ...given });
  const labelsOf = (keys: readonly string[]): string => keys.map((key) => inputs[key].label).join(', ');
  const unused = Object.keys(fields).filter((key) => !used.includes(key));
  return {
    answers: { ...answers, texts: { ...answers.texts, ...given } },
    note: [`From ${address}: ${labelsOf(used)}.`, ...reading.understood, 'Check the other inputs.'].join(' '),
    notices: [
      ...reading.notices,
      ...(unused.length > 0 ? [`Not in use with these choices: ${labelsOf(unused)}.`] : []),
    ],
  };
}

/** Labels beside values fill the fields of those names; any other table goes to the range that suits it. */
export function withSelection(inputs: Inputs, answers: Answers, selection: Selection): TakenSelection {
  const { address } = selection;
  const source = sourceFromCells(selection);
  const filled = withFields(inputs, answers, source, address);
  if (filled) return filled;
  const found = rangeFor(source, inputs, textsOf(inputs, answers));
  if (!found)
    return { answers, note: `${address} is not used, since its labels match none of these inputs.` };
  return {
    answers: {
      texts: { ...answers.texts, ...found.change },
      ranges: { ...answers.ranges, [found.key]: { source, origin: address } },
    },
    note: `${inputs[found.key].label}: taken from ${address}.`,
  };
}
