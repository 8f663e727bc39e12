import type { Work } from '../../../engine/work';
import { takenAfter, type Taken } from '../../names';
import type { SheetPlan } from '../../plan';
import type { CurveSources } from './curveLinks';
import { curveSheets, sheetKindProblem, type SheetKind } from './curveSheet';
import type { CurveFit } from './fit';
import type { NameFit } from './fitNames';
import { summarySheet, type SummarySources } from './summarySheet';

export interface CurveSheets {
  /** From `fitNames`. */
  readonly outcomes: readonly NameFit[];
  /** Those of them that get a full table, and on what kind of sheet. */
  readonly tables: readonly CurveFit[];
  readonly kind: SheetKind;
  /** Where the inputs came from, for a name's table and for the summary. */
  readonly sourcesOf?: (name: string) => CurveSources;
  readonly summary?: SummarySources;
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
export function* curveModel(
  { outcomes, tables, kind, sourcesOf, summary }: CurveSheets,
  taken: Taken,
  sheetName?: string,
): Work<SheetPlan[]> {
  const rows = outcomes.map((outcome) => outcome.fit ?? outcome);
  const plans = outcomes.length > 1 ? [summarySheet(rows, taken, sheetName, summary)] : [];
  for (const { market, name, terms, quotes, recovery, quote, coupon } of tables) {
    const request = { ...market, name, terms, quotes, recovery, quote, coupon };
    plans.push(
      ...curveSheets(
        { ...request, sheetName: plans.length === 0 ? sheetName : undefined },
        kind,
        takenAfter(taken, ...plans),
        sourcesOf?.(name),
      ),
    );
    yield;
  }
  return plans;
}
