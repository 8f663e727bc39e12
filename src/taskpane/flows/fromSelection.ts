import { keyOf, transposed, type Grid } from '../../read/grid';
import { labelKey } from '../../read/table/header';
import { unitOfHeader } from '../../read/values/quantity';
import type { Selection } from '../../hosts/workbook';
import { sourceFromCells } from '../../read/files/source';
import { quantityOf } from '../inputs/entries';
import { textsOf, type Answers, type Input, type Inputs, type RangeDraft, type Texts } from '../inputs/input';
import { draftFrom } from '../inputs/rangeCells';
import { readRange } from '../inputs/readRange';

/** The fields and choices that the cells give as labels beside values. */
function labelledFields(inputs: Inputs, cells: Grid): Texts {
  const texts = cells.flatMap(([label, value, ...more]) => {
    const key = Object.keys(inputs).find(
      (each) =>
        inputs[each].kind !== 'range' &&
        [each, inputs[each].label].some((name) => keyOf(name) === labelKey(String(label))),
    );
    if (!key || value === null || value === undefined || more.some(quantityOf)) return [];
    const input = inputs[key];
    if (input.kind === 'choice') {
      const chosen = input.choices.find((each) =>
        [each.value, each.label].map(keyOf).includes(keyOf(String(value))),
      );
      return chosen ? [[key, chosen.value]] : [];
    }
    const unit = quantityOf(value)?.unit ? undefined : unitOfHeader(String(label));
    return [[key, `${value}${unit === 'percent' ? '%' : (unit ?? '')}`]];
  });
  return Object.fromEntries(texts);
}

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

/** The range with the most columns that the headers name; on a tie, the first in use. */
function rangeFor(
  draft: RangeDraft,
  inputs: Inputs,
  texts: Texts,
): { key: string; change: Texts } | undefined {
  const rivals = Object.entries(inputs).flatMap(([key, input]) => {
    const change = input.kind === 'range' && textsThatUse(input, inputs, texts);
    if (!change) return [];
    const { columns, candidates } = readRange(input, draft);
    const named = columns.filter(({ spec, index = 0 }) => spec.matches(candidates[index]));
    // A Term column alone fits nearly every range.
    const evidence = named.filter(({ spec }) => spec.format !== 'years').length;
    return [{ key, change, score: evidence + (Object.keys(change).length === 0 ? 0.5 : 0) }];
  });
  return rivals.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0];
}

/** Labels beside values fill the fields of those names; any other table goes to the range that suits it. */
export function withSelection(
  inputs: Inputs,
  answers: Answers,
  selection: Selection,
): { answers: Answers; note: string } {
  const { address } = selection;
  const draft = draftFrom(sourceFromCells(selection), address);
  const [fields] = [draft.cells, transposed(draft.cells)]
    .map((grid) => labelledFields(inputs, grid))
    .sort((a, b) => Object.keys(b).length - Object.keys(a).length);
  const texts = textsOf(inputs, answers);
  if (Object.keys(fields).length > 1) {
    const given = putToUse(fields, inputs, texts);
    const labels = keysInUse(fields, inputs, { ...texts, ...given }).map((key) => inputs[key].label);
    const note = `From ${address}: ${labels.join(', ')}. Check the other inputs.`;
    return { answers: { ...answers, texts: { ...answers.texts, ...given } }, note };
  }
  const found = rangeFor(draft, inputs, texts);
  if (!found)
    return { answers, note: `${address} is not used, since its labels match none of these inputs.` };
  return {
    answers: {
      texts: { ...answers.texts, ...found.change },
      ranges: { ...answers.ranges, [found.key]: draft },
    },
    note: `${inputs[found.key].label}: taken from ${address}.`,
  };
}
