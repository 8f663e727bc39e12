// Hull and White (2001): a name defaults on the first premium date on which its Brownian index is below a barrier.
import { findRoot } from '../math/roots';
import { longDot } from '../math/sums';
import type { Work } from '../work';
import { Diffusion, FULL_FINENESS, latticesAt, nodeOf, ORIGIN, sharesBelow } from './indexLattice';

/** The barriers at which a name's chance of a first default at each time is the one given; ±∞ if it is certain. */
export function* defaultBarriers(times: readonly number[], defaults: readonly number[]): Work<number[]> {
  const barriers: number[] = [];
  let [previous, masses] = [ORIGIN, Float64Array.of(1)];
  for (const [i, axis] of latticesAt(times, () => FULL_FINENESS).entries()) {
    const moved = new Float64Array(axis.size);
    new Diffusion(previous, axis).moveRow(masses, 0, moved);
    const shares = new Float64Array(axis.size);
    const excess = (barrier: number): number =>
      longDot(sharesBelow(axis, barrier, shares), moved) - defaults[i];
    const far = 2 * nodeOf(axis, axis.size);
    if (defaults[i] === 0) barriers.push(-Infinity);
    else barriers.push(excess(far) <= 0 ? Infinity : findRoot(excess, -far, far, 1e-13));
    masses = sharesBelow(axis, barriers[i], shares).map((share, node) => (1 - share) * moved[node]);
    previous = axis;
    yield;
  }
  return barriers;
}
