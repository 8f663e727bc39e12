/** The weights of a node's lower and upper neighbours in a derivative; the node's own makes them sum to 0. */
export interface Stencil {
  readonly below: Float64Array;
  readonly above: Float64Array;
}

/** The unevenly spaced nodes of a finite-difference grid in one direction. */
export class Axis {
  readonly nodes: Float64Array;
  /** Central inside. At the ends the slope is one-sided and the curvature 0. */
  readonly slope: Stencil;
  readonly curvature: Stencil;

  /** `place` maps [0, 1] smoothly onto the axis, so that errors fall with the square of the spacing. */
  constructor(place: (position: number) => number, intervals: number) {
    const nodes = Float64Array.from({ length: intervals + 1 }, (_, i) => place(i / intervals));
    const empty = (): Stencil => ({ below: nodes.map(() => 0), above: nodes.map(() => 0) });
    const [slope, curvature] = [empty(), empty()];
    for (let i = 1; i < intervals; i++) {
      const [down, up] = [nodes[i] - nodes[i - 1], nodes[i + 1] - nodes[i]];
      slope.below[i] = -up / (down * (down + up));
      slope.above[i] = down / (up * (down + up));
      curvature.below[i] = 2 / (down * (down + up));
      curvature.above[i] = 2 / (up * (down + up));
    }
    slope.above[0] = 1 / (nodes[1] - nodes[0]);
    slope.below[intervals] = -1 / (nodes[intervals] - nodes[intervals - 1]);
    [this.nodes, this.slope, this.curvature] = [nodes, slope, curvature];
  }

  /** Fills `operator` with drift·∂ + diffusion·∂² at node `i`. An end takes no drift from beyond the grid. */
  setOperator(operator: Stencil, i: number, drift: number, diffusion: number): void {
    const isOutward = i === 0 ? drift < 0 : i === this.nodes.length - 1 && drift > 0;
    const inward = isOutward ? 0 : drift;
    operator.below[i] = inward * this.slope.below[i] + diffusion * this.curvature.below[i];
    operator.above[i] = inward * this.slope.above[i] + diffusion * this.curvature.above[i];
  }

  /** The cubic through the four nodes around `point`. */
  interpolate(point: number, valueAt: (node: number) => number): number {
    const { nodes } = this;
    const first = Math.min(Math.max(nodes.findIndex((node) => node > point) - 2, 0), nodes.length - 4);
    let sum = 0;
    for (let i = first; i < first + 4; i++) {
      let weight = 1;
      for (let k = first; k < first + 4; k++)
        if (k !== i) weight *= (point - nodes[k]) / (nodes[i] - nodes[k]);
      sum += weight * valueAt(i);
    }
    return sum;
  }
}
