import { finish } from '../../../src/engine/work';
import { sourceFromText } from '../../../src/read/files/source';
import { sourceOfGrid } from '../../../src/read/source';
import { figure } from '../../../src/taskpane/figures';
import { FORMS } from '../../../src/taskpane/flows';
import { runForm } from '../../../src/taskpane/flows/form';

export const flowNamed = (sheetName) => FORMS.find((flow) => flow.sheetName === sheetName);

const sourceOf = (given) => (typeof given === 'string' ? sourceFromText(given) : sourceOfGrid(given));

/** A form's sheet. Each range is pasted text or a grid. */
export function run(sheetName, texts = {}, ranges = {}, choices = {}) {
  const drafts = Object.entries(ranges).map(([key, given]) => [
    key,
    { source: sourceOf(given), origin: 'a test' },
  ]);
  return finish(runForm(flowNamed(sheetName), { texts, ranges: Object.fromEntries(drafts), choices }));
}

export const planOf = (...args) => run(...args).plan();

export const headlinesOf = (...args) =>
  run(...args).preview.headlines.map(({ label, value, format, decimals }) => ({
    label,
    text: figure(value, format, decimals),
  }));
