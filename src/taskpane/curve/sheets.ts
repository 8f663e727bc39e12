import type { Remedy } from '../../engine/errors';
import type { CurveFit } from '../../sheets/models/curve/fit';
import type { SheetKind } from '../../sheets/models/curve/kinds';
import { counted } from '../figures';
import { SHEET_KINDS, sheetKindInput } from '../wizard/sheetKinds';

export const SHEET_KIND = sheetKindInput(['live', 'addin', 'values', 'unsolved']);

/** For a kind that is refused: the contracts that can be left unsolved, or else the kinds that take any curve. */
export const remedyForKind = (kind: SheetKind, tables: readonly CurveFit[]): Remedy =>
  kind === 'unsolved' &&
  tables.every(({ quote, conventions }) => quote === 'par' && conventions.legs !== 'end')
    ? { option: 'method', values: ['annual table', 'quarterly table'] }
    : { option: 'kind', values: ['addin', 'values'] };

export function describePlans(names: number, tables: number, kind: SheetKind): string | undefined {
  const label = SHEET_KINDS[kind].label.toLowerCase();
  const answers = kind === 'unsolved' ? ', with answers' : '';
  if (names <= 1) return tables === 0 ? undefined : `Writes a new sheet (${label})${answers}.`;
  const more = tables === 0 ? '' : ` and ${counted(tables, 'full table')} (${label})${answers}`;
  return `Writes a summary of ${counted(names, 'name')}${more}.`;
}
