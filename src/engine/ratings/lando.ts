// Lando (1998): the generator is x·G for a square-root factor x. The factor's Riccati equation is solved with
// the matrix in place of a number, which needs no eigenvectors and so holds for complex or repeated eigenvalues.
import { brief, demand, InputError } from '../errors';
import { checkCir } from '../intensity/cir';
import type { Process } from '../intensity/process';
import { sum } from '../math/sums';
import type { Work } from '../work';
import { defaultColumn, livingBlock, normalised } from './chain';
import { exponential, identity, norm, plus, product, scaled, type Matrix } from './matrices';

export interface LandoModel {
  readonly generator: Matrix;
  readonly maturity: number;
  readonly factor: Process;
  /** The short rate is rate + loading·x. */
  readonly rate: number;
  readonly loading: number;
  readonly recovery: number;
}

/** For one starting rating. Prices are per unit of face. */
export interface LandoValues {
  readonly survival: number;
  readonly defaultProbability: number;
  readonly riskyZero: number;
  readonly defaultFreePrice: number;
  readonly price: number;
  readonly spread: number;
}

const TAYLOR_ORDER = 14;
/** A step times the equation's fastest rate. The nearest pole is then over seven steps away. */
const STEP_SIZE = 0.2;
const MOST_STEPS = 20_000;

/** The terms of the Taylor series of B over a step, from B′ = U − κB − σ²B²/2. They all commute. */
function taylorTerms(start: Matrix, scale: Matrix, { speed, volatility }: Process, step: number): Matrix[] {
  const terms = [start];
  for (let k = 0; k < TAYLOR_ORDER; k++) {
    let slope = k === 0 ? plus(scale, start, -speed) : scaled(terms[k], -speed);
    for (let i = 0; 2 * i <= k; i++)
      slope = plus(slope, product(terms[i], terms[k - i]), -(volatility ** 2) / (2 * i === k ? 2 : 1));
    terms.push(scaled(slope, step / (k + 1)));
  }
  return terms;
}

/** E[exp(−U·∫x)] = exp(−κθ·∫B − x₀·B), with U = loading·I − G. */
function* discountedTransitions({ generator, maturity, factor }: LandoModel, loading: number): Work<Matrix> {
  const scale = plus(scaled(generator, -1), identity(generator.length), loading);
  const fastest = Math.sqrt(factor.speed ** 2 + 2 * factor.volatility ** 2 * norm(scale));
  const steps = Math.max(1, Math.ceil((maturity * fastest) / STEP_SIZE));
  if (!(steps <= MOST_STEPS))
    throw new InputError(
      'factor',
      'its speed or volatility is too large for this maturity and generator. Check their units.',
    );
  const step = maturity / steps;
  let [loadings, integral] = [scaled(scale, 0), scaled(scale, 0)];
  for (let count = 0; count < steps; count++) {
    const terms = taylorTerms(loadings, scale, factor, step);
    integral = terms.reduce((total, term, k) => plus(total, term, step / (k + 1)), integral);
    loadings = terms.reduce((total, term) => plus(total, term));
    yield;
  }
  return exponential(plus(scaled(integral, -factor.speed * factor.level), loadings, -factor.start));
}

export function* valueLando(model: LandoModel): Work<LandoValues[]> {
  const { maturity, factor, loading, recovery } = model;
  checkCir(factor, 'factor');
  const least = factor.volatility > 0 ? -((factor.speed / factor.volatility) ** 2) / 2 : -Infinity;
  demand(
    loading >= least,
    'loading',
    loading,
    `at least ${brief(least)} with this factor, or long prices are infinite`,
  );
  const plain = yield* discountedTransitions(model, 0);
  const discounted = loading === 0 ? plain : yield* discountedTransitions(model, loading);
  const last = plain.length - 1;
  const defaultFreePrice = Math.exp(-model.rate * maturity) * discounted[last][last];
  const [spot, forward] = [normalised(plain), normalised(discounted)];
  const [survival, forwardSurvival] = [spot, forward].map((matrix) => livingBlock(matrix).map(sum));
  return defaultColumn(spot).map((defaultProbability, i) => {
    const loss = (1 - recovery) * forward[i][last];
    const kept = recovery + (1 - recovery) * forwardSurvival[i];
    return {
      survival: Math.min(1, survival[i]),
      defaultProbability,
      riskyZero: defaultFreePrice * forwardSurvival[i],
      defaultFreePrice,
      price: defaultFreePrice * kept,
      spread: -(loss < 0.5 ? Math.log1p(-loss) : Math.log(kept)) / maturity,
    };
  });
}
