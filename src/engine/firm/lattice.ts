import { parSpread } from '../cds/legs';
import { flatRate } from '../bonds/yield';
import { brief, InputError } from '../errors';
import type { Work } from '../work';
import type { Firm } from './merton';

export interface LatticeFirm extends Firm {
  readonly drift: number;
  readonly steps: number;
  /** The amount that shareholders pay at every step after the first. */
  readonly coupon: number;
  /** For each of the steps 0 to n. */
  readonly barriers: readonly number[];
  /** For the CDS only: creditors take the whole firm. */
  readonly recovery: number;
}

/** The nodes of one step, by their number of up-moves. */
export interface LatticeStep {
  readonly firm: Float64Array;
  readonly equity: Float64Array;
  readonly debt: Float64Array;
  /** Equity rises with the assets, so the nodes in default are the lowest: this many. */
  readonly defaults: number;
}

export interface LatticeValues {
  readonly upFactor: number;
  readonly upProbability: number;
  readonly realWorldUpProbability: number;
  readonly equity: number;
  readonly debt: number;
  readonly debtYield: number;
  /** The probability of default at each of the steps 1 to n. */
  readonly defaultByStep: readonly number[];
  readonly realWorldDefaultByStep: readonly number[];
  /** Undefined if default at the first step is certain. */
  readonly cdsSpread: number | undefined;
}

interface Moves {
  readonly logUp: number;
  readonly up: number;
  readonly realWorldUp: number;
  readonly discount: number;
}

/** Beyond this, the assets at the top node overflow. */
const LARGEST_LOG = 700;

/** Equal steps in ln V that match its real-world mean and variance. */
function movesOf({ assets, maturity, volatility, rate, drift, steps }: LatticeFirm): Moves {
  const step = maturity / steps;
  const mean = (drift - (volatility * volatility) / 2) * step;
  const logUp = Math.hypot(volatility * Math.sqrt(step), mean);
  const up = (Math.expm1(rate * step) - Math.expm1(-logUp)) / (2 * Math.sinh(logUp));
  if (!(steps * logUp + Math.log(assets) < LARGEST_LOG))
    throw new InputError(
      'steps',
      'at this volatility the top node is too large for a number. Use fewer steps.',
    );
  if (!(up > 0 && up < 1)) {
    throw new InputError(
      'steps',
      'the rate outgrows a move of the assets, so the up probability is not between 0 and 1. Use more steps, or check the volatility and rate.',
    );
  }
  return { logUp, up, realWorldUp: 0.5 + mean / (2 * logUp), discount: Math.exp(-rate * step) };
}

/** Rolls back from maturity. Debt is V − E, but has its own recursion so that it keeps its digits. */
function* rollBack(
  firm: LatticeFirm,
  moves: Moves,
  visit: (step: number, nodes: LatticeStep) => void,
): Work<void> {
  const { steps, barriers } = firm;
  const [upWeight, downWeight] = [moves.discount * moves.up, moves.discount * (1 - moves.up)];
  const levels = Float64Array.from(
    { length: 2 * steps + 1 },
    (_, i) => firm.assets * Math.exp((i - steps) * moves.logUp),
  );
  const [assets, equity, debt] = [0, 1, 2].map(() => new Float64Array(steps + 1));
  for (let step = steps; step >= 0; step--) {
    const [isLast, coupon] = [step === steps, step === 0 ? 0 : firm.coupon];
    let defaults = 0;
    for (let j = 0; j <= step; j++) {
      assets[j] = levels[steps - step + 2 * j];
      const keeping =
        (isLast ? assets[j] - firm.debt : upWeight * equity[j + 1] + downWeight * equity[j]) - coupon;
      const owed = (isLast ? firm.debt : upWeight * debt[j + 1] + downWeight * debt[j]) + coupon;
      const isInDefault = keeping < 0 || assets[j] < barriers[step];
      equity[j] = isInDefault ? 0 : keeping;
      debt[j] = isInDefault ? assets[j] : owed;
      if (isInDefault) defaults = j + 1;
    }
    const upTo = (nodes: Float64Array): Float64Array => nodes.subarray(0, step + 1);
    visit(step, { firm: upTo(assets), equity: upTo(equity), debt: upTo(debt), defaults });
    yield;
  }
}

/** Pushes probability forward, absorbing it at the nodes in default. */
function* absorb(defaults: readonly number[], up: number): Work<{ byStep: number[]; survival: number[] }> {
  const reach = new Float64Array(defaults.length);
  reach[0] = 1;
  const [byStep, survival]: number[][] = [[], []];
  for (let step = 1; step < defaults.length; step++) {
    let [lost, left] = [0, 0];
    for (let j = step; j >= 0; j--) {
      reach[j] = (1 - up) * reach[j] + (j > 0 ? up * reach[j - 1] : 0);
      if (j < defaults[step]) lost += reach[j];
      else left += reach[j];
    }
    reach.fill(0, 0, defaults[step]);
    byStep.push(lost);
    survival.push(left);
    yield;
  }
  return { byStep, survival };
}

/** `visit` sees every step from the last to the first, in arrays that the next step overwrites. */
export function* valueLattice(
  firm: LatticeFirm,
  visit?: (step: number, nodes: LatticeStep) => void,
): Work<LatticeValues> {
  const { assets, maturity, steps, barriers } = firm;
  if (assets < barriers[0]) {
    throw new InputError(
      'barrier',
      `${brief(barriers[0])} is above the assets today, so the firm is already in default. Lower it.`,
    );
  }
  const moves = movesOf(firm);
  const defaults = new Array<number>(steps + 1).fill(0);
  let [equity, debt] = [0, 0];
  yield* rollBack(firm, moves, (step, nodes) => {
    [defaults[step], equity, debt] = [nodes.defaults, nodes.equity[0], nodes.debt[0]];
    visit?.(step, nodes);
  });
  const { byStep, survival } = yield* absorb(defaults, moves.up);
  const realWorld = yield* absorb(defaults, moves.realWorldUp);

  const times = byStep.map((_, i) => ((i + 1) * maturity) / steps);
  const flows = times.map((_, i) => firm.coupon + (i === steps - 1 ? firm.debt : 0));
  const discounted = (amounts: readonly number[]): number =>
    amounts.reduce((sum, amount, i) => sum + amount * Math.exp(-firm.rate * times[i]), 0);
  const legs = { defaultValue: discounted(byStep), annuity: (discounted(survival) * maturity) / steps };
  return {
    upFactor: Math.exp(moves.logUp),
    upProbability: moves.up,
    realWorldUpProbability: moves.realWorldUp,
    equity,
    debt,
    debtYield: flatRate(flows, times, debt),
    defaultByStep: byStep,
    realWorldDefaultByStep: realWorld.byStep,
    cdsSpread: legs.annuity > 0 ? parSpread(legs, firm.recovery) : undefined,
  };
}

/** Running totals of the probabilities of exclusive events, which rounding must not take above 1. */
export function cumulativeProbabilities(probabilities: readonly number[]): number[] {
  let total = 0;
  return probabilities.map((probability) => Math.min(1, (total += probability)));
}
