// The density of a Brownian credit index, as masses on an even lattice. Sums over such a lattice integrate a
// smooth density almost exactly; only a barrier needs care.
import { normalDensity } from '../math/normal';

/** Nodes at (i − half)·spacing, for i from 0 to 2·half. */
export interface Axis {
  readonly spacing: number;
  readonly half: number;
  readonly size: number;
}

const NODES_PER_DEVIATION = 3;
/** In standard deviations; beyond lies a probability of 1e-13. */
const REACH = 7.3;

export const ORIGIN: Axis = { spacing: 1, half: 0, size: 1 };

export const nodeOf = ({ spacing, half }: Axis, index: number): number => (index - half) * spacing;

/** The lattice for the index at `time`, fine enough for the step of `duration` that leads to it. */
export function axisAt(time: number, duration: number): Axis {
  const half = Math.ceil(REACH * NODES_PER_DEVIATION * Math.sqrt(time / duration));
  return { spacing: Math.sqrt(duration) / NODES_PER_DEVIATION, half, size: 2 * half + 1 };
}

/** A Brownian step from one lattice to the next. */
export class Diffusion {
  /** For each new node, the first old node within reach and the chances of arriving from there on. */
  private readonly bands: { first: number; chances: Float64Array }[];

  constructor(
    private readonly from: Axis,
    private readonly to: Axis,
  ) {
    const deviation = to.spacing * NODES_PER_DEVIATION;
    const reach = (REACH * deviation) / from.spacing;
    this.bands = Array.from({ length: to.size }, (_, index) => {
      const target = nodeOf(to, index);
      const centre = from.half + target / from.spacing;
      const first = Math.max(0, Math.ceil(centre - reach));
      const count = Math.max(0, Math.min(from.size - 1, Math.floor(centre + reach)) - first + 1);
      const chances = new Float64Array(count).map(
        (_, k) => normalDensity((target - nodeOf(from, first + k)) / deviation) / NODES_PER_DEVIATION,
      );
      return { first, chances };
    });
  }

  /** Moves one row of `masses` and stores it as a column of `moved`, so that two passes move both indices. */
  moveRow(masses: Float64Array, row: number, moved: Float64Array): void {
    const rows = moved.length / this.to.size;
    for (let index = 0; index < this.to.size; index++) {
      const { first, chances } = this.bands[index];
      const offset = row * this.from.size + first;
      let sum = 0;
      for (let k = 0; k < chances.length; k++) sum += chances[k] * masses[offset + k];
      moved[index * rows + row] = sum;
    }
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

const integralAt = (coefficients: readonly number[], theta: number): number =>
  coefficients.reduceRight((sum, coefficient) => (sum + coefficient) * theta, 0);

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
