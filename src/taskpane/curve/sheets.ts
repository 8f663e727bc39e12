import type { Work } from '../../engine/work';
import { curveSheet, sheetKindProblem, type SheetKind } from '../../sheets/models/curve/curveSheet';
import type { CurveFit } from '../../sheets/models/curve/fit';
import { summarySheet } from '../../sheets/models/curve/summarySheet';
import { takenAfter, type Taken } from '../../sheets/names';
import type { SheetPlan } from '../../sheets/plan';
import { counted } from '../figures';
import type { ChoiceInput } from '../inputs/input';
import type { NameFit } from './fitNames';

const KINDS: Record<SheetKind, [label: string, hint: string]> = {
  live: ['Live', 'Plain formulas that solve themselves. Works for anyone, without the add-in.'],
  addin: ['Add-in formulas', 'The inputs and a few spilled calls. Short, but needs Hazardline.'],
  values: ['Values', 'Fixed figures, with the inputs and conventions beside them.'],
  unsolved: ['Unsolved', 'The textbook table with its Solver set-up, for teaching.'],
};

export const SHEET_KIND: ChoiceInput = {
  kind: 'choice',
  label: 'Kind of sheet',
  choices: Object.entries(KINDS).map(([value, [label, hint]]) => ({ value, label, hint })),
};

export function describePlans(names: number, tables: number, kind: SheetKind): string | undefined {
  const label = KINDS[kind][0].toLowerCase();
  if (names <= 1) return tables === 0 ? undefined : `Writes a new sheet (${label}).`;
  const more = tables === 0 ? '' : ` and ${counted(tables, 'full table')} (${label})`;
  return `Writes a summary of ${counted(names, 'name')}${more}.`;
}

/** The fits that get a full table: a lone name's, or those picked among many. */
export const tabledFits = (outcomes: readonly NameFit[], picked: ReadonlySet<string>): CurveFit[] =>
  outcomes.flatMap(({ name, fit }) => (fit && (outcomes.length === 1 || picked.has(name)) ? [fit] : []));

export function kindProblem(fits: readonly CurveFit[], kind: SheetKind): string | undefined {
  for (const fit of fits) {
    const problem = sheetKindProblem(fit, kind);
    if (problem) return fits.length > 1 ? `${fit.name}: ${problem}` : problem;
  }
  return undefined;
}

/** For many names a summary, then a sheet per table. `sheetName` names the first. */
export function* curvePlans(
  outcomes: readonly NameFit[],
  tables: readonly CurveFit[],
  kind: SheetKind,
  taken: Taken,
  sheetName: string | undefined,
): Work<SheetPlan[]> {
  const rows = outcomes.map((outcome) => outcome.fit ?? outcome);
  const plans = outcomes.length > 1 ? [summarySheet(rows, taken, sheetName)] : [];
  for (const { market, name, terms, quotes, recovery, coupon } of tables) {
    const request = { ...market, name, terms, quotes, recovery, coupon };
    plans.push(
      curveSheet(
        { ...request, sheetName: plans.length === 0 ? sheetName : undefined },
        kind,
        takenAfter(taken, ...plans),
      ),
    );
    yield;
  }
  return plans;
}
