// The joint density of two surviving credit indices. They are major·w + minor·s and ±(major·w − minor·s), with w
// and s independent, so the density is smooth at any correlation and a step moves w and s apart.
import type { Work } from '../work';
import {
  Diffusion,
  FULL_FINENESS,
  latticesAt,
  nodeOf,
  sharesBelow,
  type Axis,
  type Span,
} from './indexLattice';

/** The chances that two names both live to the start of a period, and that each of them, or both, default in it. */
export interface PeriodDefaults {
  readonly first: number;
  readonly second: number;
  readonly both: number;
}

/** Smaller masses are dropped from the ends of a row. Over 400 periods they add up to about 1e-11. */
const NEGLIGIBLE = 1e-17;

/**
 * The lattice's fineness along w and s, up to each period. The density's area grows with time, so the lattice thins
 * out to keep a period's work level. w stays finer: the barriers cut it, where s is only summed over.
 */
const STAGES = [
  { upTo: 24, w: FULL_FINENESS, s: FULL_FINENESS },
  { upTo: 48, w: FULL_FINENESS, s: 1.75 },
  { upTo: 96, w: 2.4, s: 1.35 },
  { upTo: 192, w: 1.8, s: 1.15 },
  { upTo: 400, w: 1.4, s: 1.1 },
];

export const MOST_PERIODS = STAGES[STAGES.length - 1].upTo;

/** Masses on a square lattice. Most of it is empty, behind a barrier or out of reach, so each row keeps its span. */
class Density {
  readonly masses: Float64Array;
  readonly firsts: Int32Array;
  readonly ends: Int32Array;

  constructor(readonly size: number) {
    this.masses = new Float64Array(size * size);
    this.firsts = new Int32Array(size);
    this.ends = new Int32Array(size);
  }

  /** Notes that the rows of `span` hold a mass in `column`, which is beyond all their others. */
  extend({ first, end }: Span, column: number): void {
    const { firsts, ends } = this;
    for (let row = first; row < end; row++) {
      if (ends[row] === 0) firsts[row] = column;
      ends[row] = column + 1;
    }
  }

  /** Moves every row into a column of `target`, which must be empty, and leaves this one empty. */
  *moveInto(target: Density, diffusion: Diffusion): Work<void> {
    for (let row = 0; row < this.size; row++) {
      if (this.ends[row] === 0) continue;
      const span = this.spanThatCounts(row);
      if (span.first < span.end) target.extend(diffusion.moveRow(this.masses, row, target.masses, span), row);
      this.masses.fill(0, row * this.size + this.firsts[row], row * this.size + this.ends[row]);
      this.firsts[row] = this.ends[row] = 0;
      if (row % 64 === 0) yield;
    }
  }

  private spanThatCounts(row: number): Span {
    const { masses } = this;
    const offset = row * this.size;
    let first = this.firsts[row];
    let end = this.ends[row];
    while (first < end && Math.abs(masses[offset + first]) < NEGLIGIBLE) first++;
    while (first < end && Math.abs(masses[offset + end - 1]) < NEGLIGIBLE) end--;
    return { first, end };
  }
}

/** Takes the defaults out of a density. A row has one s, and each barrier cuts it once. */
function removeDefaults(
  { masses, firsts, ends }: Density,
  [wAxis, sAxis]: readonly Axis[],
  barriers: readonly number[],
  correlation: number,
): PeriodDefaults {
  const [major, minor] = [1, -1].map((sign) => Math.sqrt((1 + sign * Math.abs(correlation)) / 2));
  const isOpposed = correlation < 0;
  const [firstCut, secondCut] = [barriers[0], isOpposed ? -barriers[1] : barriers[1]];
  const [firstShares, secondShares, rowShares] = [0, 1, 2].map(() => new Float64Array(wAxis.size));
  // In the rows below this s the first name's cut lies above the second's.
  sharesBelow(sAxis, firstCut === secondCut ? 0 : (firstCut - secondCut) / (2 * minor), rowShares);
  let first = 0;
  let second = 0;
  let both = 0;
  for (let row = 0; row < sAxis.size; row++) {
    const end = ends[row];
    if (end === 0) continue;
    const shift = minor * nodeOf(sAxis, row);
    sharesBelow(wAxis, (firstCut - shift) / major, firstShares);
    sharesBelow(wAxis, (secondCut + shift) / major, secondShares);
    const firstIsHigher = rowShares[row];
    const offset = row * wAxis.size;
    for (let node = firsts[row]; node < end; node++) {
      const belowFirst = firstShares[node];
      const belowSecond = secondShares[node];
      const secondDefaults = isOpposed ? 1 - belowSecond : belowSecond;
      if (belowFirst === 0 && secondDefaults === 0) continue;
      const belowBoth = firstIsHigher * belowSecond + (1 - firstIsHigher) * belowFirst;
      const bothDefault = isOpposed ? belowFirst - belowBoth : belowBoth;
      const mass = masses[offset + node];
      first += belowFirst * mass;
      second += secondDefaults * mass;
      both += bothDefault * mass;
      masses[offset + node] = (1 - belowFirst - secondDefaults + bothDefault) * mass;
    }
  }
  return { first, second, both };
}

/** Each period's axes of w and s, all as long as the longest so that they share one square. */
function axesAt(times: readonly number[]): Axis[][] {
  const [ws, ss] = (['w', 's'] as const).map((along) =>
    latticesAt(times, (period) => STAGES.filter(({ upTo }) => period < upTo)[0][along]),
  );
  const { half, size } = ws.reduce((longest, axis) => (axis.size > longest.size ? axis : longest));
  return ws.map((w, period) => [w, ss[period]].map((axis) => ({ ...axis, half, size })));
}

/** Carries the density from each time to the next, by convolution. */
export function* jointDefaults(
  times: readonly number[],
  barriers: readonly (readonly number[])[],
  correlation: number,
): Work<PeriodDefaults[]> {
  const lattices = axesAt(times);
  const [[{ half, size }]] = lattices;
  const [density, halfMoved] = [new Density(size), new Density(size)];
  density.masses[half * size + half] = 1;
  density.extend({ first: half, end: half + 1 }, half);
  const periods: PeriodDefaults[] = [];
  for (const [i, axes] of lattices.entries()) {
    const [alongW, alongS] = axes.map((axis, k) => new Diffusion((lattices[i - 1] ?? axes)[k], axis));
    yield* density.moveInto(halfMoved, alongW);
    yield* halfMoved.moveInto(density, alongS);
    periods.push(removeDefaults(density, axes, [barriers[0][i], barriers[1][i]], correlation));
  }
  return periods;
}
