// Loans' losses as the lines of a report, one by one or in totals. Currencies are never added.
import { isFailure, plus } from '../book/figures';
import { groupsToTotal, incompleteStatus } from '../book/lines';
import type { Figure } from '../book/types';
import type { LoanLoss } from './expectedLoss';
import type { Horizons } from './loanLoss';
import type { Stage } from './loans';

export interface LossAmounts extends Horizons<Figure> {
  readonly exposure: Figure;
  /** The 12-month loss in Stage 1, else the lifetime one. */
  readonly allowance: Figure;
}

/** `weights` has one for each scenario. The losses are weighted, never the inputs. */
export function amountsOf({ loan, stage, losses }: LoanLoss, weights: readonly number[]): LossAmounts {
  const weighted = (horizon: keyof Horizons): Figure =>
    isFailure(losses) ? losses : losses.reduce((total, loss, i) => total + weights[i] * loss[horizon], 0);
  const [twelveMonth, lifetime] = [weighted('twelveMonth'), weighted('lifetime')];
  return { exposure: loan.exposure, twelveMonth, lifetime, allowance: stage === 1 ? twelveMonth : lifetime };
}

export const lossStatus = ({ loan, losses }: LoanLoss): string =>
  isFailure(losses) ? losses.message : (loan.remark ?? 'OK');

export interface LossTotal extends LossAmounts {
  /** Undefined unless they are by stage, and for loans whose stage is unknown. */
  readonly stage?: Stage;
  readonly currency?: string;
  readonly status: string;
}

/** By currency in order of first appearance, under ascending stages if `byStage`. */
export function lossTotals(
  lines: readonly LoanLoss[],
  weights: readonly number[],
  byStage = false,
): LossTotal[] {
  const stageOf = ({ stage }: LoanLoss): Stage | undefined =>
    byStage && !isFailure(stage) ? stage : undefined;
  const groups = groupsToTotal(lines, 'loan', (line) => ({
    key: String(stageOf(line) ?? ''),
    currency: line.loan.currency ?? '',
    id: line.loan.id,
    failure: isFailure(line.losses) ? line.losses : undefined,
  }));
  const totals = groups.map(({ members, failure }): LossTotal => {
    const [stage, { currency }] = [stageOf(members[0]), members[0].loan];
    const amounts = members.map((line) => amountsOf(line, weights));
    const sumOf = (key: keyof LossAmounts): Figure =>
      amounts.reduce<Figure>((total, each) => plus(total, each[key]), 0);
    const remarked = members.find(({ loan }) => loan.remark)?.loan;
    return {
      stage,
      currency,
      exposure: sumOf('exposure'),
      twelveMonth: failure ?? sumOf('twelveMonth'),
      lifetime: failure ?? sumOf('lifetime'),
      allowance: failure ?? sumOf('allowance'),
      status: failure
        ? incompleteStatus(failure)
        : remarked
          ? `Loan ${remarked.id}: ${remarked.remark}`
          : 'OK',
    };
  });
  return totals.sort((a, b) => (a.stage ?? 4) - (b.stage ?? 4));
}
