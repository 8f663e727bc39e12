import { InputError } from '../../../engine/errors';
import { withoutFormulas } from '../../builder/withoutFormulas';
import type { Taken } from '../../names';
import type { SheetPlan } from '../../plan';
import { cdsExercise } from '../../solver/cdsTable';
import { exerciseSheets } from '../../solver/exercise';
import { writeAddInSheet } from './addInSheet';
import { linkedPlan, SourcedSheet, type CurveSources } from './curveLinks';
import { fitCurve } from './fit';
import { sheetKindProblem, type SheetKind } from './kinds';
import { writeLiveSheet } from './live/liveSheet';
import type { CurveRequest } from './request';

export { sheetKindProblem, type SheetKind };

/**
 * The sheet of one name's curve, then its answers if it is unsolved. Throws an `InputError` if it does not fit, or not
 * on that kind of sheet.
 */
export function curveSheets(
  request: CurveRequest,
  kind: SheetKind,
  taken: Taken,
  sources?: CurveSources,
): SheetPlan[] {
  const fit = fitCurve(request);
  const problem = sheetKindProblem(fit, kind);
  if (problem) throw new InputError('sheet', problem);
  if (kind === 'unsolved')
    return exerciseSheets({ ...cdsExercise(fit), links: sources?.links }, taken, request.sheetName);
  const sheet = new SourcedSheet(
    request.sheetName ?? (request.name || 'Hazard curve'),
    taken,
    sources?.links,
  );
  if (kind === 'live') writeLiveSheet(sheet, fit);
  else writeAddInSheet(sheet, fit, kind);
  if (kind === 'values') return [withoutFormulas(sheet.statedPlan())];
  return [sources ? linkedPlan(sheet, fit, sources, kind === 'live') : sheet.plan()];
}

export const curveSheet = (request: CurveRequest, kind: SheetKind, taken: Taken): SheetPlan =>
  curveSheets(request, kind, taken)[0];
