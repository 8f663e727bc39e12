import { oneOf, option } from '../../read/values/choice';
import * as numbers from '../../read/values/numbers';
import * as decimals from '../../read/values/decimals';
import { recovery as recoveryRate } from '../../read/values/recovery';
import { demand, InputError } from '../../engine/errors';
import {
  cumulativeProbabilities,
  valueLattice,
  type LatticeFirm,
  type LatticeValues,
} from '../../engine/firm/lattice';
import { LIMITS } from '../../engine/limits';
import type { Work } from '../../engine/work';
import { triangle } from '../intensity/triangle';
import { declare } from '../runner/declaration';
import { list, one, optional } from '../runner/parameter';
import { Block, field, ON_REQUEST, record } from '../runner/result';
import { DEBT_FIELD, DEFAULT_FIELD, EQUITY_FIELD, FIRM_PARAMETERS, SPREAD_FIELD } from './parameters';

const TRIANGLES = ['firm', 'equity', 'debt', 'default'] as const;

function barriersByStep(given: readonly number[], steps: number): readonly number[] {
  if (given.length === 1) return new Array<number>(steps + 1).fill(given[0]);
  if (given.length === steps) return [0, ...given];
  if (given.length === steps + 1) return given;
  throw new InputError(
    'barrier',
    `has ${given.length} values for ${steps} steps. Give one value, or one per step with or without today's.`,
  );
}

function* triangleOf(firm: LatticeFirm, show: (typeof TRIANGLES)[number]): Work<Block> {
  const most = LIMITS.shownLatticeSteps;
  demand(firm.steps <= most, 'steps', firm.steps, `at most ${most} when a triangle is shown`);
  const steps: number[][] = [];
  yield* valueLattice(firm, (_, nodes) =>
    steps.unshift(
      show === 'default' ? Array.from(nodes.firm, (_, j) => Number(j < nodes.defaults)) : [...nodes[show]],
    ),
  );
  return triangle(steps);
}

function stepTable({ maturity, steps }: LatticeFirm, values: LatticeValues): Block {
  const [riskNeutral, realWorld] = [values.defaultByStep, values.realWorldDefaultByStep].map(
    cumulativeProbabilities,
  );
  const rows = values.defaultByStep.map((each, i) => [
    ((i + 1) * maturity) / steps,
    riskNeutral[i],
    each,
    realWorld[i],
  ]);
  return new Block(
    [
      ['Term', 'Default probability', 'Period default probability', 'Real-world default probability'],
      ...rows,
    ],
    true,
  );
}

export const lattice = declare({
  name: 'FIRM.LATTICE',
  summary: 'Values equity and debt on a binomial lattice of the assets, with coupons and a default barrier.',
  formula:
    'ln u = √(σ²Δt + (νΔt)²) with ν = drift − σ²/2, and q = (e^(rΔt) − 1/u)/(u − 1/u). E = max(e^(−rΔt)·(q·E_up + (1 − q)·E_down) − coupon, 0), and 0 below the barrier; debt = V − E.',
  notes: [
    'The size of a move depends on the real-world drift, so a short lattice differs from Cox-Ross-Rubinstein’s and from FIRM.MERTON.',
    'Shareholders fund the coupons, so the assets do not fall. A node is in default if it is strictly below the barrier, or if they would rather not pay.',
    'Creditors take all the assets on default. With a high barrier they gain by that, and the spread is negative.',
    'The CDS pays at the end of the step of default, with no accrued premium. Its spread is left out if default at the first step is certain.',
  ],
  source: 'Merton (1974); Black and Cox (1976)',
  parameters: {
    ...FIRM_PARAMETERS,
    drift: one(decimals.rate, 'The real-world expected return on the assets.'),
    steps: one(numbers.wholeNumber(1, LIMITS.latticeSteps), 'The number of steps to maturity.'),
    coupon: optional(
      one(numbers.nonNegativeNumber, 'The amount paid at each step after today; by default 0.'),
      0,
    ),
    barrier: optional(
      list(
        numbers.nonNegativeNumber,
        'The assets below which the firm defaults: one value, or one per step with or without today’s.',
        LIMITS.latticeSteps + 1,
      ),
      [0],
    ),
    recovery: optional(one(recoveryRate, 'The recovery rate of the CDS; by default 40%.'), 0.4),
  },
  options: [
    option(
      'show',
      oneOf([...TRIANGLES, 'steps'], { assets: 'firm', defaults: 'default' }),
      'Gives a triangle of firm, equity or debt values, or of 1 at the nodes in default; or a table of default probabilities by step.',
    ),
  ],
  result: record({
    Equity: EQUITY_FIELD,
    Debt: DEBT_FIELD,
    Spread: SPREAD_FIELD,
    'Default probability': DEFAULT_FIELD,
    'CDS spread': field('spread', 'The par spread of a CDS to maturity, with a premium each step.'),
    Yield: field('rate', 'The debt’s continuous yield.', ON_REQUEST),
    'Real-world default probability': field('probability', 'By maturity, at the drift.', ON_REQUEST),
    'Up factor': field('factor', 'u.', ON_REQUEST),
    'Up probability': field('probability', 'q, which is risk-neutral.', ON_REQUEST),
    'Real-world up probability': field('probability', '½ + νΔt/(2·ln u).', ON_REQUEST),
  }),
  example: {
    args: [1000, 800, 7, 0.25, 0.05, 0.15, 7],
    gives: {
      Equity: 499.709,
      Debt: 500.291,
      Spread: 0.0170602,
      'Default probability': 0.450451,
      'CDS spread': 0.034995,
    },
  },
  *run(args, { show }) {
    const firm = { ...args, barriers: barriersByStep(args.barrier, args.steps) };
    if (show !== undefined && show !== 'steps') return yield* triangleOf(firm, show);
    const values = yield* valueLattice(firm);
    if (show === 'steps') return stepTable(firm, values);
    return {
      Equity: values.equity,
      Debt: values.debt,
      Spread: values.debtYield - args.rate,
      'Default probability': cumulativeProbabilities(values.defaultByStep).at(-1),
      'CDS spread': values.cdsSpread,
      Yield: values.debtYield,
      'Real-world default probability': cumulativeProbabilities(values.realWorldDefaultByStep).at(-1),
      'Up factor': values.upFactor,
      'Up probability': values.upProbability,
      'Real-world up probability': values.realWorldUpProbability,
    };
  },
});
