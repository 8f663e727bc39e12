import { parseArea } from './address';
import type { SheetPlan } from './plan';

/** The names that a workbook already uses. */
export interface Taken {
  readonly sheetNames: readonly string[];
  readonly definedNames: readonly string[];
}

export const NOTHING_TAKEN: Taken = { sheetNames: [], definedNames: [] };

/** What is taken once `plans` have been added too. */
export const takenAfter = (taken: Taken, ...plans: readonly SheetPlan[]): Taken => ({
  sheetNames: [...taken.sheetNames, ...plans.map(({ name }) => name)],
  definedNames: [...taken.definedNames, ...plans.flatMap(({ names }) => names.map(({ name }) => name))],
});

const LONGEST_SHEET_NAME = 31;
const FORBIDDEN = /[:\\/?*[\]\p{Cc}\p{Cs}\ufffe\uffff]/gu;
const RESERVED = 'history';

const lowerCased = (names: readonly string[]): Set<string> =>
  new Set(names.map((name) => name.toLowerCase()));

/** Why Excel would refuse a sheet name that the user typed, as a sentence; undefined if it will do. */
export function sheetNameProblem(name: string, taken: Taken): string | undefined {
  if (name.trim() === '') return 'A sheet needs a name.';
  if (name.length > LONGEST_SHEET_NAME)
    return `A sheet name can have ${LONGEST_SHEET_NAME} characters; this one has ${name.length}.`;
  if (name.search(FORBIDDEN) >= 0)
    return 'A sheet name cannot contain : \\ / ? * [ ] or a control character.';
  if (/^'|'$/.test(name)) return 'A sheet name cannot begin or end with an apostrophe.';
  if (name.toLowerCase() === RESERVED) return 'Excel keeps the name History for itself. Choose another.';
  if (lowerCased(taken.sheetNames).has(name.toLowerCase()))
    return `This workbook already has a sheet named "${name}". Choose another name, such as "${freeSheetName(name, taken)}".`;
  return undefined;
}

/** The first candidate, counting from 1, that is not `taken` in any letter case. */
export function firstFree(taken: readonly string[], candidate: (count: number) => string): string {
  const used = lowerCased(taken);
  let count = 1;
  while (used.has(candidate(count).toLowerCase())) count++;
  return candidate(count);
}

/** The legal, free name nearest to `wanted`, such as "Disney (2)". Its `ending` is never cut off. */
export function freeSheetName(wanted: string, taken: Taken, ending = ''): string {
  const legal = wanted.replace(FORBIDDEN, ' ').replace(/^[\s']+/, '');
  return firstFree([...taken.sheetNames, RESERVED], (count) => {
    const suffix = count > 1 ? `${ending} (${count})` : ending;
    // Cutting may leave half of a surrogate pair.
    const stem = legal.slice(0, LONGEST_SHEET_NAME - suffix.length).replace(/[\s'\p{Cs}]+$/u, '');
    return (stem || 'Sheet') + suffix;
  });
}

/** The legal, free defined name nearest to `wanted`, such as Hazard_curve_2. */
export function freeDefinedName(wanted: string, taken: readonly string[]): string {
  const words = wanted.trim().replace(/\W+/g, '_').slice(0, 200);
  const isMisread = /^(\d|(r\d*)?(c\d*)?$|true$|false$)/i.test(words) || parseArea(words) !== undefined;
  const stem = isMisread ? `_${words}` : words;
  return firstFree(taken, (count) => (count > 1 ? `${stem}_${count}` : stem));
}
