import type { SheetKind } from '../../sheets/models/curve/kinds';
import { counted } from '../figures';
import type { ChoiceInput } from '../inputs/input';
import { UNSOLVED_HINT } from '../solverWords';

const KINDS: Record<SheetKind, [label: string, hint: string]> = {
  live: ['Live', 'Plain formulas that solve themselves. Works for anyone, without the add-in.'],
  addin: ['Add-in formulas', 'The inputs and a few spilled calls. Short, but needs Hazardline.'],
  values: ['Values', 'Fixed figures, with the inputs and conventions beside them.'],
  unsolved: ['Unsolved', UNSOLVED_HINT],
};

export const SHEET_KIND: ChoiceInput = {
  kind: 'choice',
  label: 'Kind of sheet',
  choices: Object.entries(KINDS).map(([value, [label, hint]]) => ({ value, label, hint })),
};

export function describePlans(names: number, tables: number, kind: SheetKind): string | undefined {
  const label = KINDS[kind][0].toLowerCase();
  const answers = kind === 'unsolved' ? ', with answers' : '';
  if (names <= 1) return tables === 0 ? undefined : `Writes a new sheet (${label})${answers}.`;
  const more = tables === 0 ? '' : ` and ${counted(tables, 'full table')} (${label})${answers}`;
  return `Writes a summary of ${counted(names, 'name')}${more}.`;
}
