import type { SheetKind } from '../../sheets/models/curve/kinds';
import { counted } from '../figures';
import { SHEET_KINDS, sheetKindInput } from '../wizard/sheetKinds';

export const SHEET_KIND = sheetKindInput(['live', 'addin', 'values', 'unsolved']);

export function describePlans(names: number, tables: number, kind: SheetKind): string | undefined {
  const label = SHEET_KINDS[kind].label.toLowerCase();
  const answers = kind === 'unsolved' ? ', with answers' : '';
  if (names <= 1) return tables === 0 ? undefined : `Writes a new sheet (${label})${answers}.`;
  const more = tables === 0 ? '' : ` and ${counted(tables, 'full table')} (${label})${answers}`;
  return `Writes a summary of ${counted(names, 'name')}${more}.`;
}
