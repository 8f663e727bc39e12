import { keyOf, transposed, type Grid } from '../../cells/grid';
import { labelKey } from '../../cells/header';
import { unitOfHeader } from '../../cells/quantity';
import type { Selection } from '../../hosts/workbook';
import { sourceFromCells } from '../../import/source';
import { quantityOf } from '../inputs/entries';
import { inputsInUse, textsOf, type Answers, type Inputs, type Texts } from '../inputs/input';
import { cellsOf } from '../inputs/rangeCells';

/** The fields that the cells give as labels beside values. */
function labelledFields(inputs: Inputs, cells: Grid): Texts {
  const texts = cells.flatMap(([label, value, ...more]) => {
    const key = Object.keys(inputs).find(
      (each) =>
        inputs[each].kind === 'field' &&
        [each, inputs[each].label].some((name) => keyOf(name) === labelKey(String(label))),
    );
    if (!key || value === null || value === undefined || more.some(quantityOf)) return [];
    const unit = quantityOf(value)?.unit ? undefined : unitOfHeader(String(label));
    return [[key, `${value}${unit === 'percent' ? '%' : (unit ?? '')}`]];
  });
  return Object.fromEntries(texts);
}

/** Labels beside values fill the fields of those names; any other table goes to the first range in use. */
export function withSelection(
  inputs: Inputs,
  answers: Answers,
  selection: Selection,
): { answers: Answers; note: string } {
  const cells = cellsOf(sourceFromCells(selection));
  const [fields] = [cells, transposed(cells)]
    .map((grid) => labelledFields(inputs, grid))
    .sort((a, b) => Object.keys(b).length - Object.keys(a).length);
  const labels = Object.keys(fields).map((key) => inputs[key].label);
  if (labels.length > 1) {
    const note = `From ${selection.address}: ${labels.join(', ')}. Check the others.`;
    return { answers: { ...answers, texts: { ...answers.texts, ...fields } }, note };
  }
  const [key] = inputsInUse(inputs, textsOf(inputs, answers)).find(([, { kind }]) => kind === 'range') ?? [];
  if (!key)
    return {
      answers,
      note: `${selection.address} is not used: select labels, spelt as below, beside their values.`,
    };
  return {
    answers: { ...answers, ranges: { ...answers.ranges, [key]: { cells, origin: selection.address } } },
    note: '',
  };
}
