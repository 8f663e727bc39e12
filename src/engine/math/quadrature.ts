export interface QuadratureRule {
  readonly points: Float64Array;
  readonly weights: Float64Array;
}

/** The Gauss-Legendre rule on [0, 1], points ascending. Ours, as it is shorter than any package's import. */
export function gaussLegendre(order: number): QuadratureRule {
  const points = new Float64Array(order);
  const weights = new Float64Array(order);
  for (let i = 0; i < order; i++) {
    let root = Math.cos((Math.PI * (i + 0.75)) / (order + 0.5));
    let slope = 1;
    for (let step = 0; step < 6; step++) {
      // Bonnet's recursion: n·Pₙ = (2n−1)·x·Pₙ₋₁ − (n−1)·Pₙ₋₂.
      let [lower, value] = [1, root];
      for (let n = 2; n <= order; n++)
        [lower, value] = [value, ((2 * n - 1) * root * value - (n - 1) * lower) / n];
      slope = (order * (root * value - lower)) / (root * root - 1);
      root -= value / slope;
    }
    points[i] = (1 - root) / 2;
    weights[i] = 1 / ((1 - root * root) * slope * slope);
  }
  return { points, weights };
}

/** `rule` repeated between each pair of neighbouring `cuts`, which ascend. */
export function compositeRule(rule: QuadratureRule, cuts: ArrayLike<number>): QuadratureRule {
  const order = rule.points.length;
  const points = new Float64Array(order * (cuts.length - 1));
  const weights = new Float64Array(points.length);
  for (let panel = 0; panel < cuts.length - 1; panel++) {
    const width = cuts[panel + 1] - cuts[panel];
    for (let i = 0; i < order; i++) {
      points[panel * order + i] = cuts[panel] + width * rule.points[i];
      weights[panel * order + i] = width * rule.weights[i];
    }
  }
  return { points, weights };
}

export function integrate(f: (x: number) => number, { points, weights }: QuadratureRule): number {
  let sum = 0;
  for (let i = 0; i < points.length; i++) sum += weights[i] * f(points[i]);
  return sum;
}
