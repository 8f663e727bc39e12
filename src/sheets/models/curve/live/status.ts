// In words, whether a quote was fitted and if not why.
import type { NegativeRule } from '../../../../engine/cds/bootstrap';
import type { Range } from '../../../builder/range';
import type { Content } from '../../../builder/sheetBuilder';
import type { LivePillar } from '../../../native/blocks/cds/bootstrap';
import { LOWEST_RATE } from '../../../native/blocks/cds/hazardSolver';
import { HIGHEST_RATE } from '../../../native/blocks/cds/legs';
import { firstOf, type Case } from '../../../native/formulas';

export const FITTED = 'OK';

const TOO_HIGH = `No hazard rate up to ${HIGHEST_RATE * 100}% is high enough for this quote`;
const TOO_LOW: Record<NegativeRule, string> = {
  error: 'Too low: this quote needs a negative hazard rate',
  zero: 'Floored at zero: this quote needs a negative hazard rate',
  allow: `No hazard rate down to ${LOWEST_RATE * 100}% is low enough for this quote`,
};

export interface Standing {
  /** Words for what is wrong with the inputs, or nothing. */
  readonly problem: Range;
  readonly before?: LivePillar;
  /** A condition: the table's own verdict. */
  readonly tableMisses: string;
  readonly negative?: NegativeRule;
}

export function statusOf(
  { solution, flatSolution, isUndetermined }: LivePillar,
  { problem, before, tableMisses, negative = 'error' }: Standing,
): Content {
  const cases: Case[] = [[`${problem}<>""`, problem]];
  if (before) cases.push([`ISERROR(${before.hazard})`, 'Waits for an earlier quote']);
  if (flatSolution) cases.push([`NOT(${flatSolution.isSolved})`, TOO_HIGH]);
  if (isUndetermined)
    cases.push([isUndetermined, 'Not determined: survival is nil, so the last rate carries on']);
  cases.push(
    [
      `AND(${solution.isSolved},${tableMisses})`,
      'The table misses this quote: undo any typing over its formulas',
    ],
    [solution.isSolved, FITTED],
    [solution.isTooLow, TOO_LOW[negative]],
    [solution.isTooHigh, TOO_HIGH],
  );
  const { formula } = firstOf(cases, 'Has not converged');
  return { formula: `IFERROR(${formula},"Cannot be calculated: undo any typing over formulas")` };
}
