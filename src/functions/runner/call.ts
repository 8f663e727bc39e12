// The names that a call uses, derived from a declaration's type.
import { isoText } from '../../engine/dates/day';
import type { Term } from '../../engine/dates/term';
import type { SWAP_OPTIONS } from '../../read/schemas/discount';
import type { negativeOption } from '../../read/schemas/hazard';
import type { sumsOption } from '../../read/schemas/transitionMatrix';
import type { unitOption } from '../../read/values/units';
import type { ArgumentsOf, Declaration, OptionsOf } from './declaration';
import type { Value } from './result';

type Declared<F extends Declaration> = NonNullable<F['declared']>;

/** What the body gets, by parameter. */
export type ValuesOf<F extends Declaration> = ArgumentsOf<Declared<F>['parameters']>;

export type LabelOf<F extends Declaration> = keyof F['result']['fields'] & string;

/** Options that come with a parameter, whose type does not list them. A function without it refuses them. */
type ReadingOptions = OptionsOf<
  [typeof unitOption, typeof negativeOption, typeof sumsOption, ...typeof SWAP_OPTIONS]
>;

type OwnOptions<F extends Declaration> = OptionsOf<Declared<F>['options']>;

/** The options that a call may set. */
export type SettingsOf<F extends Declaration> = Partial<
  OwnOptions<F> & Omit<ReadingOptions, keyof OwnOptions<F>> & { readonly field: LabelOf<F> }
>;

/** An option's value as a cell holds it. */
export const settingCell = (value: unknown): Value =>
  typeof value === 'object' ? isoText((value as Exclude<Term, number>).date) : (value as Value);

/** Options as a user would type them, with a shorthand such as "annual table" for the several that it sets. */
export function settingsText({ options }: Declaration, settings: Readonly<Record<string, unknown>>): string {
  const [words, covered = {}] =
    options
      .flatMap(({ shorthands = {} }) => Object.entries(shorthands))
      .find(([, stands]) => {
        const entries = Object.entries(stands);
        return entries.length > 1 && entries.every(([name, value]) => settings[name] === value);
      }) ?? [];
  const others = Object.entries(settings)
    .filter(([name, value]) => value !== undefined && !(name in covered))
    .map(([name, value]) => `${name}=${settingCell(value)}`);
  return (words ? [words, ...others] : others).join('; ');
}
