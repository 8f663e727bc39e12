// The square-root process of Cox, Ingersoll and Ross (1985). The usual formulas divide by σ² and by the
// speed; these are rearranged so that either may be 0.
import { demand } from '../errors';
import { decayIntegral } from '../math/decay';
import type { AffineTerms, Process } from './process';

export interface CirTerms extends AffineTerms {
  /** The derivative of `loading` in time. */
  readonly loadingSlope: number;
}

/** Refuses what a square-root process cannot be. It may touch 0: the Feller condition is not needed. */
export function checkCir({ start, level }: Process, argument: string): void {
  demand(start >= 0, argument, start, 'a square-root process with a start of 0 or more');
  demand(level >= 0, argument, level, 'a square-root process with a level of 0 or more');
}

/** −ln(1 − z)/z, which is 1 at z = 0. */
const logRatio = (z: number): number => (z === 0 ? 1 : -Math.log1p(-z) / z);

/** The terms of Φ(time; scale) = E[exp(−scale·∫x)]. A negative scale needs speed² + 2σ²·scale ≥ 0. */
export function cirTerms({ speed, level, volatility }: Process, time: number, scale = 1): CirTerms {
  const growth = Math.sqrt(speed * speed + 2 * volatility * volatility * scale);
  const span = decayIntegral(growth, time);
  const bend = ((growth - speed) * span) / 2;
  const longRunRate = speed === 0 ? 0 : (2 * speed * level * scale) / (growth + speed);
  return {
    constant: longRunRate * (time - span * logRatio(bend)),
    loading: (scale * span) / (1 - bend),
    loadingSlope: (scale * Math.exp(-growth * time)) / (1 - bend) ** 2,
  };
}

/** Φ(time; scale): a zero-coupon price if x is a rate, a survival probability if it is an intensity. */
export function cirFactor(process: Process, time: number, scale = 1): number {
  const { constant, loading } = cirTerms(process, time, scale);
  return Math.exp(-constant - loading * process.start);
}

/** Today's value of 1/P(time, time + term), paid at `time`: what a deposit made then will grow to. */
export function cirGrowthValue(rate: Process, time: number, term: number): number {
  const { start, speed, level, volatility } = rate;
  const deposit = cirTerms(rate, term);
  const { loading, loadingSlope } = cirTerms(rate, time);
  // Under the forward measure the rate is a scaled non-central chi-square; this is its generating function.
  const bend = (deposit.loading * volatility * volatility * loading) / 2;
  const exponent = speed * level * loading * logRatio(bend) + (start * loadingSlope) / (1 - bend);
  return cirFactor(rate, time) * Math.exp(deposit.constant + deposit.loading * exponent);
}
