import type { Stencil } from './axis';

/** target += weight·source. */
export function addLine(target: Float64Array, source: Float64Array, weight: number): void {
  for (let i = 0; i < target.length; i++) target[i] += weight * source[i];
}

/**
 * A derivative along one axis, and the solution of (I − weight·operator)·x = values. It keeps its
 * factors, unlike `solveTridiagonal`, because each serves many lines and division is most of the cost.
 */
export class LineOperator implements Stencil {
  readonly below: Float64Array;
  readonly above: Float64Array;
  /** Elimination is x[i] = scale·values[i] + fromBelow·x[i−1]; then, going back, x[i] += fromAbove·x[i+1]. */
  private readonly scale: Float64Array;
  private readonly fromBelow: Float64Array;
  private readonly fromAbove: Float64Array;

  constructor(size: number) {
    const line = (): Float64Array => new Float64Array(size);
    [this.below, this.above, this.scale, this.fromBelow, this.fromAbove] = Array.from({ length: 5 }, line);
  }

  factorise(weight: number): void {
    const { below, above, scale, fromBelow, fromAbove } = this;
    let carried = 0;
    for (let i = 0; i < scale.length; i++) {
      const lower = weight * below[i];
      const upper = weight * above[i];
      scale[i] = 1 / (1 + upper + lower * (1 - carried));
      fromBelow[i] = lower * scale[i];
      carried = fromAbove[i] = upper * scale[i];
    }
  }

  solve(values: Float64Array): void {
    const { scale, fromBelow, fromAbove } = this;
    let last = 0;
    for (let i = 0; i < values.length; i++) last = values[i] = scale[i] * values[i] + fromBelow[i] * last;
    for (let i = values.length - 2; i >= 0; i--) last = values[i] += fromAbove[i] * last;
  }

  /** Solves at every position of `lines` at once, with a line for each node of this axis. */
  solveAcross(lines: readonly Float64Array[]): void {
    lines.forEach((line, j) => {
      const [previous, scale, fromBelow] = [lines[j - 1] ?? line, this.scale[j], this.fromBelow[j]];
      for (let i = 0; i < line.length; i++) line[i] = scale * line[i] + fromBelow * previous[i];
    });
    for (let j = lines.length - 2; j >= 0; j--) addLine(lines[j], lines[j + 1], this.fromAbove[j]);
  }
}
