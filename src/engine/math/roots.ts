// Root finders are ours because they sit inside every hot loop and must run to machine precision.
import type { Work } from '../work';
import { runSearch, runSearchOfWork, type Search } from './search';

const MAX_STEPS = 300;

/**
 * A root between two points at which the function has opposite signs, by Brent's method (1973).
 * NaN if the signs agree, which the caller must turn into a refusal.
 */
export function* rootSearch(low: number, high: number, tolerance = 0): Search {
  let [last, best] = [low, high];
  let fLast = yield last;
  let fBest = yield best;
  if (fLast === 0) return last;
  if (!(Math.sign(fLast) * Math.sign(fBest) <= 0)) return NaN;
  let [opposite, fOpposite] = [last, fLast];
  let step = best - last;
  let olderStep = step;

  for (let count = 0; count < MAX_STEPS; count++) {
    if (Math.abs(fOpposite) < Math.abs(fBest)) {
      [last, best, opposite] = [best, opposite, best];
      [fLast, fBest, fOpposite] = [fBest, fOpposite, fBest];
    }
    const resolution = 2 * Number.EPSILON * Math.abs(best) + tolerance / 2 + Number.MIN_VALUE;
    const bisection = (opposite - best) / 2;
    if (fBest === 0 || Math.abs(bisection) <= resolution) break;

    const secant = (fBest * (last - best)) / (fBest - fLast);
    // Inverse quadratic interpolation is the secant step plus a second divided difference.
    const bend =
      last === opposite
        ? 0
        : ((opposite - last) / (fOpposite - fLast) - (last - best) / (fLast - fBest)) / (fOpposite - fBest);
    const proposal = secant + bend * fBest * fLast;
    const isSound =
      proposal / bisection >= 0 &&
      proposal / bisection < 1.5 &&
      Math.abs(proposal) < Math.abs(olderStep) / 2 &&
      Math.abs(olderStep) >= resolution;
    olderStep = isSound ? step : bisection;
    step = isSound ? proposal : bisection;

    [last, fLast] = [best, fBest];
    best += Math.abs(step) > resolution ? step : Math.sign(bisection) * resolution;
    fBest = yield best;
    if (fBest > 0 === fOpposite > 0) {
      [opposite, fOpposite] = [last, fLast];
      step = olderStep = best - last;
    }
  }
  return best;
}

/** A root of `f` between `low` and `high`; NaN if it has the same sign at both. */
export const findRoot = (f: (x: number) => number, low: number, high: number, tolerance = 0): number =>
  runSearch(rootSearch(low, high, tolerance), f);

export const findRootOfWork = (
  f: (x: number) => Work<number>,
  low: number,
  high: number,
  tolerance = 0,
): Work<number> => runSearchOfWork(rootSearch(low, high, tolerance), f);

/** The point of [low, high] at which a function with one peak is largest, by golden-section search. */
export function* peakSearch(low: number, high: number, tolerance = 1e-9): Search {
  const ratio = (Math.sqrt(5) - 1) / 2;
  let [left, right] = [high - ratio * (high - low), low + ratio * (high - low)];
  let [fLeft, fRight] = [yield left, yield right];
  for (let count = 0; count < MAX_STEPS && high - low > tolerance * Math.abs(high); count++) {
    if (fLeft < fRight) {
      [low, left, fLeft] = [left, right, fRight];
      right = low + ratio * (high - low);
      fRight = yield right;
    } else {
      [high, right, fRight] = [right, left, fLeft];
      left = high - ratio * (high - low);
      fLeft = yield left;
    }
  }
  return (low + high) / 2;
}
