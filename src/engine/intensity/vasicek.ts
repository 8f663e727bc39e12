// The Gaussian process of Vasicek (1977), in forms that hold at a speed of 0.
import { decayIntegral, meanDecay, weightedDecay } from '../math/decay';
import { gaussLegendre, integrate } from '../math/quadrature';
import { meanIntegral, type Process } from './process';

const RULE = gaussLegendre(8);

/** ∫Bₖ(s) ds up to `time`, which is (time − Bₖ)/k. */
export const integratedLoading = (speed: number, time: number): number =>
  time * time * (meanDecay(speed * time) - weightedDecay(speed * time));

/**
 * ∫B_a(s)·B_b(s) ds up to `time`, which is (time − B_a − B_b + B_(a+b))/(ab): the covariance of the integrals
 * of two processes with these speeds, unit volatilities and the same shocks.
 */
export function integralCovariance(a: number, b: number, time: number): number {
  const product = (s: number): number => decayIntegral(a, s) * decayIntegral(b, s);
  // The closed form cancels at low speeds, where the rule is exact to rounding.
  if ((a + b) * time < 0.5) return time * integrate((z) => product(z * time), RULE);
  return (integratedLoading(a, time) + integratedLoading(b, time) - product(time)) / (a + b);
}

/** ln E[exp(−∫x)] up to `time`. */
export function vasicekLogFactor(process: Process, time: number): number {
  const { speed, volatility } = process;
  return (volatility * volatility * integralCovariance(speed, speed, time)) / 2 - meanIntegral(process, time);
}

/** E[exp(−∫x)]: a zero-coupon price if x is a rate, a survival probability if it is an intensity. */
export const vasicekFactor = (process: Process, time: number): number =>
  Math.exp(vasicekLogFactor(process, time));
