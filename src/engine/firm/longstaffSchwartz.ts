import { brief, InputError, using } from '../errors';
import { meanIntegral, type Process } from '../intensity/process';
import { integralCovariance, integratedLoading } from '../intensity/vasicek';
import { decayIntegral } from '../math/decay';
import { normalCdf } from '../math/normal';
import { sum } from '../math/sums';
import type { Work } from '../work';
import { vasicekRate } from './shortRate';
import { expectedLoss } from './twoFactor';

/** Assets above a constant barrier, with a Vasicek short rate. */
export interface FirstPassage {
  /** Assets over the barrier. */
  readonly ratio: number;
  readonly maturity: number;
  readonly volatility: number;
  readonly rate: Process;
  readonly correlation: number;
}

/** The probability of reaching the barrier by maturity, under the measure of the zero that matures then. */
export function* passageProbability(firm: FirstPassage): Work<number> {
  const probability = yield* expectedLoss({
    ...firm,
    distance: Math.log(firm.ratio),
    payout: 0,
    rate: vasicekRate(firm.rate),
    atMaturity: () => 0,
    atBarrier: () => () => 1,
  });
  return Math.min(1, probability);
}

/** The mean and variance of the change in ln(ratio) up to `time`, under that measure. */
function momentsAt(
  { maturity, volatility, rate, correlation }: FirstPassage,
  time: number,
): { mean: number; variance: number } {
  const { speed } = rate;
  const [covariance, rateVariance] = [correlation * volatility * rate.volatility, rate.volatility ** 2];
  const [loading, squaredLoading] = [integratedLoading(speed, time), integralCovariance(speed, speed, time)];
  // B(T − s) = B(T − t) + e^(−κ(T − t))·B(t − s) splits the drift of the forward measure.
  const [later, fade] = [decayIntegral(speed, maturity - time), Math.exp(-speed * (maturity - time))];
  const pull =
    covariance * (later * time + fade * loading) + rateVariance * (later * loading + fade * squaredLoading);
  return {
    mean: meanIntegral(rate, time) - (volatility * volatility * time) / 2 - pull,
    variance: volatility * volatility * time + 2 * covariance * loading + rateVariance * squaredLoading,
  };
}

/** The recursion of Longstaff and Schwartz (1995). It takes the assets alone for Markov, so it is an approximation. */
export function* recursionProbability(firm: FirstPassage, steps: number): Work<number> {
  const moments = Array.from({ length: steps }, (_, i) => momentsAt(firm, ((i + 1) * firm.maturity) / steps));
  const passages: number[] = [];
  for (const { mean, variance } of moments) {
    let first = normalCdf((-Math.log(firm.ratio) - mean) / Math.sqrt(variance));
    for (let j = 0; j < passages.length; j++)
      first -= passages[j] * normalCdf((moments[j].mean - mean) / Math.sqrt(variance - moments[j].variance));
    passages.push(first);
    yield;
  }
  const probability = sum(passages);
  if (probability >= 0 && probability <= 1) return probability;
  const outcome = Number.isFinite(probability) ? `the probability ${brief(probability)}` : 'no probability';
  throw new InputError('options, method', `the recursion gives ${outcome} for these inputs.`, {
    remedy: using('method', 'exact'),
  });
}
