// Value at risk from rating migrations, as in CreditMetrics (Gupton, Finger and Bhatia, 1997).
import { InputError } from '../errors';
import { LIMITS } from '../limits';
import type { Work } from '../work';
import { Copula } from './copula';
import { commonCorrelation, loadingsOf, type Correlation } from './correlationMatrix';
import {
  areFewEnough,
  enumerateByFactor,
  enumerateByMatrix,
  type Position,
  type Scenarios,
} from './enumeration';
import { chanceOf, expectation, quantileOf, tailOf, type Outcomes } from './outcomes';
import { factorSampler, matrixSampler, simulate, type Simulation } from './simulation';

export const VAR_METHODS = ['exact', 'simulation'] as const;

export interface VarSettings extends Simulation {
  /** Left out, exact where that is possible. */
  readonly method?: (typeof VAR_METHODS)[number];
}

export function* migrationScenarios(
  positions: readonly Position[],
  correlation: Correlation,
  settings: VarSettings,
): Work<Scenarios> {
  const { method } = settings;
  const common = commonCorrelation(correlation);
  const hasOneFactor = common !== undefined && common >= 0;
  const canList = hasOneFactor ? areFewEnough(positions) : positions.length <= 3;
  if (method === 'exact' && !canList) {
    throw new InputError(
      'options',
      'method=exact takes up to 300,000 joint outcomes at one correlation of 0 or more, and otherwise three positions. Drop it to simulate.',
    );
  }
  const lists = canList && method !== 'simulation';
  if (hasOneFactor) {
    const copula = new Copula(common);
    return yield* lists
      ? enumerateByFactor(positions, copula)
      : simulate(positions, factorSampler(positions, copula), settings);
  }
  if (positions.length > LIMITS.basketNames)
    throw new InputError('correlation', 'must be one value of 0 or more for over 1,000 positions.');
  const loadings = yield* loadingsOf(correlation, positions.length);
  return yield* lists
    ? enumerateByMatrix(positions, correlation)
    : simulate(positions, matrixSampler(positions, loadings), settings);
}

export interface Risk {
  readonly deviation: number;
  readonly quantile: number;
  /** Both are distances below the mean. */
  readonly valueAtRisk: number;
  readonly shortfall: number;
}

const FEWEST_TAIL_PATHS = 5;

function tailLevel({ values, probabilities }: Outcomes, confidence: number): number {
  const level = 1 - confidence;
  const needed = Math.ceil((FEWEST_TAIL_PATHS / level) * (1 - 1e-9));
  if (probabilities || values.length >= needed) return level;
  throw new InputError(
    'confidence',
    `leaves too few paths in the tail. Lower it, or set the option paths to at least ${needed.toLocaleString('en-US')}.`,
  );
}

export function* riskOf(outcomes: Outcomes, mean: number, confidence: number): Work<Risk> {
  const tail = yield* tailOf(outcomes, tailLevel(outcomes, confidence));
  return {
    deviation: Math.sqrt(yield* expectation(outcomes, (value) => (value - mean) ** 2)),
    quantile: tail.quantile,
    valueAtRisk: mean - tail.quantile,
    shortfall: mean - tail.mean,
  };
}

/** A simulation's standard errors. The quantile's is half the gap between the ranks one deviation to either side. */
export function* standardErrors(
  outcomes: Outcomes,
  { quantile }: Risk,
  confidence: number,
): Work<Pick<Risk, 'valueAtRisk' | 'shortfall'>> {
  const [level, paths] = [1 - confidence, outcomes.values.length];
  const step = Math.sqrt((level * confidence) / paths);
  const gap = (yield* quantileOf(outcomes, level + step)) - (yield* quantileOf(outcomes, level - step));
  const excess = (value: number): number => Math.max(0, quantile - value);
  const meanExcess = yield* expectation(outcomes, excess);
  const variance = yield* expectation(outcomes, (value) => (excess(value) - meanExcess) ** 2);
  return { valueAtRisk: gap / 2, shortfall: Math.sqrt(variance / paths) / level };
}

/** Each position's average value over the portfolio's worst outcomes. */
export function* tailValues(
  positions: readonly Position[],
  scenarios: Scenarios,
  confidence: number,
): Work<Float64Array> {
  const level = tailLevel(scenarios, confidence);
  const { shareOf } = yield* tailOf(scenarios, level);
  const averages = new Float64Array(positions.length);
  yield* scenarios.replay((index, states) => {
    const weight = (shareOf(scenarios.values[index]) * chanceOf(scenarios, index)) / level;
    if (weight !== 0) positions.forEach(({ values }, i) => (averages[i] += weight * values[states[i]]));
  });
  return averages;
}

/** The chance of each pair of states of the first two positions. */
export function* jointMigrations([first]: readonly Position[], scenarios: Scenarios): Work<number[][]> {
  const table = first.values.map(() => first.values.map(() => 0));
  yield* scenarios.replay((index, [row, column]) => (table[row][column] += chanceOf(scenarios, index)));
  return table;
}
