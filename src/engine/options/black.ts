import { normalCdf } from '../math/normal';
import { findRoot } from '../math/roots';

/** 1 for a call, −1 for a put. */
export type Direction = 1 | -1;

/** An option's expected payoff on a lognormal `forward` whose logarithm has this standard deviation (Black, 1976). */
export function blackPayoff(
  direction: Direction,
  forward: number,
  strike: number,
  deviation: number,
): number {
  const intrinsic = Math.max(0, direction * (forward - strike));
  if (deviation === 0 || forward === 0 || strike === 0) return intrinsic;
  // By parity both options have the time value of the one out of the money, which loses fewer digits.
  const [low, high] = [Math.min(forward, strike), Math.max(forward, strike)];
  const d = Math.log(low / high) / deviation + deviation / 2;
  return intrinsic + Math.max(0, low * normalCdf(d) - high * normalCdf(d - deviation));
}

/** Here the payoff has reached its upper bound to the last digit. */
const LARGEST_DEVIATION = 100;

/** The inverse of `blackPayoff`. NaN for a payoff outside its range. */
export const impliedDeviation = (
  direction: Direction,
  forward: number,
  strike: number,
  payoff: number,
): number =>
  findRoot((deviation) => blackPayoff(direction, forward, strike, deviation) - payoff, 0, LARGEST_DEVIATION);
