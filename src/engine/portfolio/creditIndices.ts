// Hull and White (2001): a name defaults on the first premium date on which its Brownian index is below a barrier.
import { findRoot } from '../math/roots';
import type { Work } from '../work';
import { axisAt, Diffusion, nodeOf, ORIGIN, sharesBelow, type Axis } from './indexLattice';

const lattices = (times: readonly number[]): Axis[] =>
  times.map((time, i) => axisAt(time, time - (times[i - 1] ?? 0)));

/** The barriers at which a name's chance of a first default at each time is the one given; ±∞ if it is certain. */
export function* defaultBarriers(times: readonly number[], defaults: readonly number[]): Work<number[]> {
  const barriers: number[] = [];
  let [previous, masses] = [ORIGIN, Float64Array.of(1)];
  for (const [i, axis] of lattices(times).entries()) {
    const moved = new Float64Array(axis.size);
    new Diffusion(previous, axis).moveRow(masses, 0, moved);
    const shares = new Float64Array(axis.size);
    const excess = (barrier: number): number =>
      sharesBelow(axis, barrier, shares).reduce(
        (sum, share, node) => sum + share * moved[node],
        -defaults[i],
      );
    const far = 2 * nodeOf(axis, axis.size);
    if (defaults[i] === 0) barriers.push(-Infinity);
    else barriers.push(excess(far) <= 0 ? Infinity : findRoot(excess, -far, far, 1e-13));
    masses = sharesBelow(axis, barriers[i], shares).map((share, node) => (1 - share) * moved[node]);
    previous = axis;
    yield;
  }
  return barriers;
}

/** The chances that two names both live to the start of a period, and that each of them, or both, default in it. */
export interface PeriodDefaults {
  readonly first: number;
  readonly second: number;
  readonly both: number;
}

/**
 * Takes the defaults out of `masses`. The indices are major·w + minor·s and ±(major·w − minor·s), with w and s
 * independent, so the density is smooth at any correlation. A row has one s, and each barrier cuts it once.
 */
function removeDefaults(
  masses: Float64Array,
  axis: Axis,
  barriers: readonly number[],
  correlation: number,
): PeriodDefaults {
  const [major, minor] = [1, -1].map((sign) => Math.sqrt((1 + sign * Math.abs(correlation)) / 2));
  const isOpposed = correlation < 0;
  const [firstCut, secondCut] = [barriers[0], isOpposed ? -barriers[1] : barriers[1]];
  const [firstShares, secondShares, rowShares] = [0, 1, 2].map(() => new Float64Array(axis.size));
  // In the rows below this s the first name's cut lies above the second's.
  sharesBelow(axis, firstCut === secondCut ? 0 : (firstCut - secondCut) / (2 * minor), rowShares);
  let [first, second, both] = [0, 0, 0];
  for (let row = 0; row < axis.size; row++) {
    const shift = minor * nodeOf(axis, row);
    sharesBelow(axis, (firstCut - shift) / major, firstShares);
    sharesBelow(axis, (secondCut + shift) / major, secondShares);
    const firstIsHigher = rowShares[row];
    for (let node = 0; node < axis.size; node++) {
      const [belowFirst, belowSecond] = [firstShares[node], secondShares[node]];
      const belowBoth = firstIsHigher * belowSecond + (1 - firstIsHigher) * belowFirst;
      const secondDefaults = isOpposed ? 1 - belowSecond : belowSecond;
      const bothDefault = isOpposed ? belowFirst - belowBoth : belowBoth;
      const mass = masses[row * axis.size + node];
      first += belowFirst * mass;
      second += secondDefaults * mass;
      both += bothDefault * mass;
      masses[row * axis.size + node] = (1 - belowFirst - secondDefaults + bothDefault) * mass;
    }
  }
  return { first, second, both };
}

/** Carries the density of two surviving indices from each time to the next, by convolution. */
export function* jointDefaults(
  times: readonly number[],
  barriers: readonly (readonly number[])[],
  correlation: number,
): Work<PeriodDefaults[]> {
  const periods: PeriodDefaults[] = [];
  let [previous, masses] = [ORIGIN, Float64Array.of(1)];
  for (const [i, axis] of lattices(times).entries()) {
    const diffusion = new Diffusion(previous, axis);
    for (const rows of [previous.size, axis.size]) {
      const moved = new Float64Array(rows * axis.size);
      for (let row = 0; row < rows; row++) {
        diffusion.moveRow(masses, row, moved);
        if (row % 64 === 0) yield;
      }
      masses = moved;
    }
    periods.push(removeDefaults(masses, axis, [barriers[0][i], barriers[1][i]], correlation));
    previous = axis;
  }
  return periods;
}
