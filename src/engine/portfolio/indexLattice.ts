// The density of a Brownian credit index, as masses on an even lattice. Sums over such a lattice integrate a
// smooth density almost exactly; only a barrier needs care.
import { normalDensity } from '../math/normal';

/** Nodes at (i − half)·spacing, for i from 0 to 2·half. */
export interface Axis {
  readonly spacing: number;
  readonly half: number;
  readonly size: number;
  /** Nodes to a standard deviation of the step that leads to this lattice. */
  readonly fineness: number;
}

export const FULL_FINENESS = 3;
/** In standard deviations; beyond lies a probability of 1e-13. */
const REACH = 7.3;

export const ORIGIN: Axis = { spacing: 1, half: 0, size: 1, fineness: FULL_FINENESS };

export const nodeOf = ({ spacing, half }: Axis, index: number): number => (index - half) * spacing;

/** The index's lattice at each of `times`. */
export const latticesAt = (times: readonly number[], finenessOf: (period: number) => number): Axis[] =>
  times.map((time, period) => {
    const [duration, fineness] = [time - (times[period - 1] ?? 0), finenessOf(period)];
    const half = Math.ceil(REACH * fineness * Math.sqrt(time / duration));
    return { spacing: Math.sqrt(duration) / fineness, half, size: 2 * half + 1, fineness };
  });

/** The nodes from `first` up to but not including `end`. */
export interface Span {
  readonly first: number;
  readonly end: number;
}

const chanceOfMoving = (nodes: number, { fineness }: Axis): number =>
  normalDensity(nodes / fineness) / fineness;
const BLOCK = 8;

/** sums[i] = Σ chances[k]·line[i + k] for i below `count`, a BLOCK at a time so that each mass is read once for all. */
function convolve(chances: Float64Array, line: Float64Array, count: number, sums: Float64Array): void {
  for (let i = 0; i < count; i += BLOCK) {
    // prettier-ignore
    let sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0, sum4 = 0, sum5 = 0, sum6 = 0, sum7 = 0;
    // prettier-ignore
    let mass0 = line[i], mass1 = line[i + 1], mass2 = line[i + 2], mass3 = line[i + 3], mass4 = line[i + 4], mass5 = line[i + 5], mass6 = line[i + 6];
    for (let k = 0; k < chances.length; k++) {
      const chance = chances[k];
      const mass7 = line[i + k + 7];
      sum0 += chance * mass0;
      sum1 += chance * (mass0 = mass1);
      sum2 += chance * (mass1 = mass2);
      sum3 += chance * (mass2 = mass3);
      sum4 += chance * (mass3 = mass4);
      sum5 += chance * (mass4 = mass5);
      sum6 += chance * (mass5 = mass6);
      sum7 += chance * (mass6 = mass7);
    }
    sums[i] = sum0;
    sums[i + 1] = sum1;
    sums[i + 2] = sum2;
    sums[i + 3] = sum3;
    sums[i + 4] = sum4;
    sums[i + 5] = sum5;
    sums[i + 6] = sum6;
    sums[i + 7] = sum7;
  }
}

interface Sources {
  readonly first: number;
  readonly chances: Float64Array;
}

/** A Brownian step from one lattice to the next. */
export class Diffusion {
  /** A row's masses between zeros, and what they become. */
  private readonly line: Float64Array;
  private readonly sums: Float64Array;
  private readonly sources: Sources[] = [];
  private readonly mostMoved: number;
  /** Between lattices of one spacing, the chances of moving by each number of nodes from −mostMoved to mostMoved. */
  private readonly chances: Float64Array;

  constructor(
    private readonly from: Axis,
    private readonly to: Axis,
  ) {
    const mostMoved = (this.mostMoved = Math.ceil(REACH * to.fineness));
    this.chances = Float64Array.from({ length: 2 * mostMoved + 1 }, (_, k) =>
      chanceOfMoving(k - mostMoved, to),
    );
    this.line = new Float64Array(from.size + 4 * mostMoved + BLOCK);
    this.sums = new Float64Array(this.line.length);
  }

  /**
   * Moves the `span` of one row of `masses` and stores it as a column of `moved`, so that two passes move both
   * indices. Gives the span that it wrote.
   */
  moveRow(
    masses: Float64Array,
    row: number,
    moved: Float64Array,
    span: Span = { first: 0, end: this.from.size },
  ): Span {
    const { from, to, line, sums, mostMoved } = this;
    const rows = (moved.length / to.size) | 0;
    const own = masses.subarray(row * from.size + span.first, row * from.size + span.end);
    const ratio = from.spacing / to.spacing;
    if (Math.abs(ratio - 1) > 1e-9) {
      for (let index = 0; index < to.size; index++) {
        const { first, chances } = this.sourcesOf(index);
        const end = Math.min(span.end, first + chances.length);
        let sum = 0;
        for (let k = Math.max(span.first, first); k < end; k++)
          sum += own[k - span.first] * chances[k - first];
        moved[index * rows + row] = sum;
      }
      return { first: 0, end: to.size };
    }
    const count = own.length + 2 * mostMoved;
    line.set(own, 2 * mostMoved);
    line.fill(0, count, count + 2 * mostMoved + BLOCK);
    convolve(this.chances, line, count, sums);
    const start = span.first - mostMoved + to.half - from.half;
    const [first, end] = [Math.max(0, start), Math.min(to.size, start + count)];
    for (let index = first; index < end; index++) moved[index * rows + row] = sums[index - start];
    return { first, end };
  }

  /** Where the spacing changes: the nodes within reach of node `index`, and the chance of moving from each. */
  private sourcesOf(index: number): Sources {
    const { from, to, mostMoved } = this;
    if (this.sources[index]) return this.sources[index];
    const [ratio, place] = [from.spacing / to.spacing, index - to.half];
    const first = Math.max(0, from.half + Math.ceil((place - mostMoved) / ratio));
    const end = Math.min(from.size, from.half + Math.floor((place + mostMoved) / ratio) + 1);
    const chances = Float64Array.from({ length: end - first }, (_, k) =>
      chanceOfMoving(place - (first + k - from.half) * ratio, to),
    );
    return (this.sources[index] = { first, chances });
  }
}

/** The nodes on each side of a cut that the interpolating polynomial goes through. */
const SIDE = 7;
const STENCIL = Array.from({ length: 2 * SIDE }, (_, i) => i - SIDE + 1);

/** For each node of the stencil, its Lagrange polynomial integrated from 0: the coefficients of θ, θ², …. */
const INTEGRALS = STENCIL.map((node) => {
  let polynomial = [1];
  for (const other of STENCIL.filter((each) => each !== node))
    polynomial = [...polynomial, 0].map(
      (c, power, all) => ((all[power - 1] ?? 0) - other * c) / (node - other),
    );
  return polynomial.map((coefficient, power) => coefficient / (power + 1));
});

function integralAt(coefficients: readonly number[], theta: number): number {
  let sum = 0;
  for (let power = coefficients.length - 1; power >= 0; power--) sum = (sum + coefficients[power]) * theta;
  return sum;
}

/** Each stencil node's weight in the integral over all the whole cells to the left of the stencil's own. */
const IN_EARLIER_CELLS = STENCIL.map((_, i) =>
  INTEGRALS.slice(i + 1).reduce((sum, coefficients) => sum + integralAt(coefficients, 1), 0),
);

/** Fills `shares` with the weights that integrate a smooth density below `cut`: 1, then 0, with a ripple between. */
export function sharesBelow(axis: Axis, cut: number, shares: Float64Array): Float64Array {
  const position = Math.max(-2 * SIDE, Math.min(axis.size + 2 * SIDE, axis.half + cut / axis.spacing));
  const cell = Math.floor(position);
  shares.fill(0).fill(1, 0, Math.max(0, cell));
  STENCIL.forEach((offset, i) => {
    if (cell + offset >= 0 && cell + offset < axis.size)
      shares[cell + offset] = IN_EARLIER_CELLS[i] + integralAt(INTEGRALS[i], position - cell);
  });
  return shares;
}
