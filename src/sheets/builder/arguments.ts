import { settingsText, type SettingsOf, type ValuesOf } from '../../functions/runner/call';
import type { Declaration } from '../../functions/runner/declaration';
import type { Cell } from '../../read/grid';
import { Range } from './range';

/** Cells of the sheet, a constant written into the formula, or null for an argument left out. */
export type Argument = Range | Cell;

/** A call's arguments by name. A function refuses a missing one, as it would in a cell. */
export type Arguments<F extends Declaration> = { readonly [Name in keyof ValuesOf<F>]?: Argument };

/** Options to write into the formula, or the cells that hold them. */
export type Options<F extends Declaration> = SettingsOf<F> | Range;

/** As the formula lists them, with the options last. */
export function argumentsInOrder<F extends Declaration>(
  fn: F,
  args: Arguments<F>,
  options: Options<F> = {},
): Argument[] {
  const byName: Readonly<Record<string, Argument | undefined>> = args;
  return [
    ...fn.parameters.map(({ name }) => byName[name] ?? null),
    options instanceof Range ? options : settingsText(fn, options) || null,
  ];
}
