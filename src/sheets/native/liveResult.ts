// A call of a worksheet function as classic formulas. The one runner reads, spreads and lays it out, with a live form
// in place of the function's body.
import { finish, type Work } from '../../engine/work';
import type { Declaration } from '../../functions/runner/declaration';
import { evaluate, wantsErrorsAsText, type CaseBody } from '../../functions/runner/evaluate';
import { CellError } from '../../functions/runner/result';
import { UNIT_DIVISORS } from '../../read/values/quantity';
import type { Argument } from '../builder/arguments';
import { Range } from '../builder/range';
import type { Content } from '../builder/sheetBuilder';
import { FORMS } from './forms';
import type { Expression } from './formulas';
import { countChanges } from './guard';
import { LiveArgument } from './inputs/argument';
import { LiveCase } from './liveCase';
import { isSometimes, type LiveForm, type LiveRow, type LiveValue } from './liveForm';
import { NEEDS_ADD_IN, needsAddInFor, NoLiveForm, type Workings } from './workings';

/** The reader and the layout see to these. */
const COMMON_OPTIONS = ['field', 'unit', 'dates'];

/** The layout passes text through, so a first character tells a formula from its own labels. */
const FORMULA = '\0';

export const hasLiveForm = (fn: Declaration): boolean => FORMS.some((form) => form.fn === fn);

function marked(value: LiveValue, scale: number): string | undefined {
  if (value === undefined) return undefined;
  const scaled = (formula: Expression): string => (scale === 1 ? `${formula}` : `(${formula})*${scale}`);
  return FORMULA + (isSometimes(value) ? `IF(${value.when},${scaled(value.value)},"")` : scaled(value));
}

/** What a form gives, as the layout takes it from a body. */
function asBody({ fn }: LiveForm, given: ReturnType<LiveForm['write']>, spreadScale: number): unknown {
  const { fields, shape } = fn.result;
  const scaleOf = (label: string): number => (fields[label].format === 'spread' ? spreadScale : 1);
  const rowOf = (row: LiveRow): object =>
    Object.fromEntries(
      Object.entries(row).map(([label, value]) => [
        label,
        () => marked(typeof value === 'function' ? value() : value, scaleOf(label)),
      ]),
    );
  if (shape === 'single') return marked(given as LiveValue, scaleOf(Object.keys(fields)[0]));
  return Array.isArray(given) ? given.map(rowOf) : rowOf(given as LiveRow);
}

/** A cell that counts the changes to whatever the formulas do not follow, if there is any such thing. */
export function fixedChanges(workings: Workings, args: readonly LiveArgument[]): Range | undefined {
  const counts = args.flatMap((argument) =>
    argument.fixedAreas().map(({ row, column, rows, columns }) => {
      const { name, cells, grid } = argument;
      const first = (cells as Range).cell(row, column);
      return countChanges(workings, `Fixed part of ${name}`, {
        reference: (part) =>
          `${new Range({ ...part, row: first.row + part.row, column: first.column + part.column })}`,
        values: grid.slice(row, row + rows).map((line) => line.slice(column, column + columns)),
        isComputed: () => true,
      });
    }),
  );
  return counts.length > 1 ? workings.step('Fixed cells changed', counts.join('+'), 'count') : counts[0];
}

/**
 * Writes a call's workings, and gives its result's cells for the caller to place. `given` are the arguments in order,
 * with the options last, on the workings' own sheet, where "" stands for a blank. After a `NoLiveForm` some workings
 * may have been written in vain.
 */
export const liveResult = (workings: Workings, fn: Declaration, given: readonly Argument[]): Content[][] =>
  finish(writingLiveResult(workings, fn, given));

/** `liveResult`, for a call that may spread over many cases. */
export function* writingLiveResult(
  workings: Workings,
  fn: Declaration,
  given: readonly Argument[],
): Work<Content[][]> {
  const form = FORMS.find((each) => each.fn === fn);
  if (!form) throw new NoLiveForm(NEEDS_ADD_IN);
  const args = [...fn.parameters.map(({ name }) => name), 'options'].map((name, i) => {
    const argument = given[i] ?? null;
    if (!(argument instanceof Range)) return new LiveArgument(name, [[argument]]);
    const grid = workings.sheet
      .valuesOf(argument)
      .map((line) => line.map((cell) => (cell === '' ? null : cell)));
    return new LiveArgument(name, grid, argument);
  });
  const grids = args.map(({ grid }) => grid);
  if (wantsErrorsAsText(fn, grids)) throw needsAddInFor('the option errors=text');
  const kind = `${fn.name} ${grids[fn.parameters.length]}`;

  const bodyOf: CaseBody = (cases, row, column, options) => {
    const unknown = fn.options.find(
      ({ name, fallback }) =>
        options[name] !== fallback && ![...COMMON_OPTIONS, ...form.options].includes(name),
    );
    if (unknown) throw needsAddInFor(`the option ${unknown.name}`);
    const now = cases.read(row, column);
    const sources = cases.sourcesOf(row, column, now.tradeDate as number | undefined);
    const inCase = sources.map((source, i) => ({
      ...source,
      parameter: fn.parameters[i],
      argument: args[i],
    }));
    const result = form.write(new LiveCase(workings, kind, inCase, now, options));
    return asBody(form, result, UNIT_DIVISORS[(options.unit ?? 'decimal') as keyof typeof UNIT_DIVISORS]);
  };
  const outcome = yield* evaluate(fn, grids, bodyOf);
  const cells = outcome instanceof CellError ? [[outcome]] : outcome;
  const failed = cells.flat().find((cell) => cell instanceof CellError);
  if (failed && !failed.cause) throw new Error(failed.message);
  if (failed) throw failed.cause instanceof NoLiveForm ? failed.cause : new NoLiveForm('it gives an error');

  const changes = fixedChanges(workings, args);
  return cells.map((line) =>
    line.map((cell): Content => {
      const text = String(cell);
      if (!text.startsWith(FORMULA)) return text;
      const formula = `IFERROR(${text.slice(1)},NA())`;
      return { formula: changes ? `IF(${changes}=0,${formula},NA())` : formula };
    }),
  );
}
