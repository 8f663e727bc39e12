// The equation that Longstaff-Schwartz and Kim-Ramaswamy-Sundaresan share, in x = ln(assets/barrier) and the
// short rate. It is solved for the expected loss in units of the default-free zero. That removes the coupon
// and the discounting, and leaves a solution so flat in the rate that a few nodes resolve it.
import { InputError } from '../errors';
import { meanAt } from '../intensity/process';
import { integralCovariance, integratedLoading } from '../intensity/vasicek';
import type { Work } from '../work';
import { Axis } from './axis';
import type { ShortRate } from './shortRate';
import { SplitStepper, type Coefficients } from './splitStep';

export interface BarrierLoss {
  /** x today. */
  readonly distance: number;
  readonly maturity: number;
  readonly volatility: number;
  readonly payout: number;
  readonly rate: ShortRate;
  readonly correlation: number;
  /** The loss at maturity, averaged between two values of x so that a kink costs no accuracy. */
  readonly atMaturity: (low: number, high: number) => number;
  /** The loss at the barrier with some time left, carried to maturity at the default-free rate. */
  readonly atBarrier: (timeLeft: number) => (rate: number) => number;
}

/** Nodes crowd at the barrier, or at the lowest x within reach if the barrier is beyond that. */
function assetAxis({
  distance,
  maturity,
  volatility,
  payout,
  rate,
}: BarrierLoss): (position: number) => number {
  const { process } = rate;
  const rates = [process.start, meanAt(process, maturity)];
  const rateVolatility = rate.volatilityAt(Math.max(...rates));
  const fromRates =
    rateVolatility ** 2 * integralCovariance(process.speed, process.speed, maturity) +
    rateVolatility * volatility * integratedLoading(process.speed, maturity);
  const deviation = Math.sqrt(volatility * volatility * maturity + fromRates);
  const drifts = rates.map((each) => (each - payout - (volatility * volatility) / 2) * maturity);
  const [fall, rise] = [Math.max(0, fromRates - Math.min(...drifts)), Math.max(0, ...drifts)];
  const low = Math.max(0, distance - fall - 8 * deviation);
  const high = distance + rise + 5 * deviation;
  // An upward drift presses the loss into a layer at the barrier.
  const layer = (volatility * volatility * maturity) / (deviation + rise);
  const scale = (layer + distance - low) / 2;
  const stretch = Math.asinh((high - low) / scale);
  return (position) => low + scale * Math.sinh(stretch * position);
}

/** Under the measure of the zero with `timeLeft`, both drifts lose their covariance with it. */
function coefficientsWith(
  { volatility, payout, rate, correlation }: BarrierLoss,
  timeLeft: number,
): (rate: number) => Coefficients {
  const { loading } = rate.termsAt(timeLeft);
  const { speed, level } = rate.process;
  const assetDiffusion = (volatility * volatility) / 2;
  return (r) => {
    const rateVolatility = rate.volatilityAt(r);
    const covariance = correlation * volatility * rateVolatility;
    return {
      assetDrift: r - payout - assetDiffusion - covariance * loading,
      assetDiffusion,
      rateDrift: speed * (level - r) - rateVolatility * rateVolatility * loading,
      rateDiffusion: (rateVolatility * rateVolatility) / 2,
      covariance,
    };
  };
}

const COARSEST = { assets: 40, rates: 12, steps: 20 };

function* solveOnGrid(problem: BarrierLoss, fineness: number): Work<number> {
  const { maturity, rate } = problem;
  const assets = new Axis(assetAxis(problem), COARSEST.assets * fineness);
  const rates = new Axis(rate.axis(maturity), COARSEST.rates * fineness);
  const payoff = assets.nodes.map((x, i, nodes) => {
    const half = ((nodes[i + 1] ?? x) - (nodes[i - 1] ?? x)) / 4;
    return problem.atMaturity(x - half, x + half);
  });
  const stepper = new SplitStepper(assets, rates, payoff);
  const { values } = stepper;
  const atStart = problem.atBarrier(0);
  values.forEach((line, j) => (line[0] = atStart(rates.nodes[j])));
  // Steps grow from maturity, where the solution changes as the root of the time left.
  const steps = COARSEST.steps * fineness;
  for (let step = 0; step < steps; step++) {
    const [from, to] = [step, step + 1].map((count) => maturity * (count / steps) ** 2);
    stepper.step(to - from, coefficientsWith(problem, (from + to) / 2), problem.atBarrier(to));
    yield;
  }
  return rates.interpolate(rate.process.start, (j) =>
    assets.interpolate(problem.distance, (i) => values[j][i]),
  );
}

/** Two extrapolations that differ by less than the first need no finer grid; by more than the second, are refused. */
const [SETTLED, ACCEPTED] = [1e-5, 2e-4];
/** No finer grid would make up for this. */
const HOPELESS = 64 * ACCEPTED;
const FINEST = 8;

/** The expected loss today. Grids are halved, and their results extrapolated, until these agree. */
export function* expectedLoss(problem: BarrierLoss): Work<number> {
  let coarser = yield* solveOnGrid(problem, 1);
  let [estimate, disagreement] = [Infinity, Infinity];
  for (let fineness = 2; fineness <= FINEST && disagreement > SETTLED; fineness *= 2) {
    const finer = yield* solveOnGrid(problem, fineness);
    const extrapolated = (4 * finer - coarser) / 3;
    [coarser, estimate, disagreement] = [finer, extrapolated, Math.abs(extrapolated - estimate)];
    if (fineness > 2 && disagreement > HOPELESS) break;
  }
  if (disagreement <= ACCEPTED) return Math.max(0, estimate);
  throw new InputError(
    'volatility',
    'the equation does not settle, as this is too small beside the rate’s drift and volatility, or the correlation is too near ±1 for so long a maturity. Check those inputs and their units.',
  );
}
