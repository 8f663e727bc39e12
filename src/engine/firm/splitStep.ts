import type { Axis } from './axis';
import { addLine, LineOperator } from './lineOperator';

/** The implicit weight at which the scheme damps a jump in the data and is stable at any correlation. */
const THETA = 0.5 + Math.sqrt(3) / 6;

/** The coefficients of ∂u/∂τ = a·u_x + b·u_xx + c·u_r + d·u_rr + e·u_xr at one rate. None depends on x. */
export interface Coefficients {
  readonly assetDrift: number;
  readonly assetDiffusion: number;
  readonly rateDrift: number;
  readonly rateDiffusion: number;
  readonly covariance: number;
}

/**
 * Steps the equation by alternating directions (Hundsdorfer and Verwer, 2003), which is of second order and
 * needs only tridiagonal solves. Values are held as a line of x for each rate; the first x is the barrier.
 */
export class SplitStepper {
  readonly values: readonly Float64Array[];
  private readonly change: readonly Float64Array[];
  private readonly correction: readonly Float64Array[];
  private readonly alongAssets: readonly LineOperator[];
  private readonly alongRates: LineOperator;
  private readonly covariances: Float64Array;

  constructor(
    private readonly assets: Axis,
    private readonly rates: Axis,
    initial: Float64Array,
  ) {
    const lines = (): Float64Array[] => Array.from(rates.nodes, () => initial.slice());
    [this.values, this.change, this.correction] = [lines(), lines(), lines()];
    this.alongAssets = Array.from(rates.nodes, () => new LineOperator(initial.length));
    this.alongRates = new LineOperator(rates.nodes.length);
    this.covariances = new Float64Array(rates.nodes.length);
  }

  /** Moves on by `span`, with the coefficients of its middle and the barrier's values at its end. */
  step(
    span: number,
    coefficientsAt: (rate: number) => Coefficients,
    atBarrier: (rate: number) => number,
  ): void {
    const { values, change, correction, rates } = this;
    this.setOperators(THETA * span, coefficientsAt);
    // Predict: (I − θΔ·A_r)(I − θΔ·A_x)·δ = Δ·A·u.
    change.forEach((line, j) => {
      line.fill(0);
      line[0] = atBarrier(rates.nodes[j]) - values[j][0];
    });
    this.addDerivative(values, span, change);
    change.forEach((line, j) => correction[j].set(line));
    this.solveInTurn(change);
    // Correct towards the trapezoidal rule: the same system, for Δ·A·(u + δ/2) − δ.
    this.addDerivative(change, span / 2, correction);
    correction.forEach((line, j) => addLine(line, change[j], -1));
    this.solveInTurn(correction);
    for (const part of [change, correction]) values.forEach((line, j) => addLine(line, part[j], 1));
  }

  private setOperators(weight: number, coefficientsAt: (rate: number) => Coefficients): void {
    const { assets, rates } = this;
    rates.nodes.forEach((rate, j) => {
      const { assetDrift, assetDiffusion, rateDrift, rateDiffusion, covariance } = coefficientsAt(rate);
      const operator = this.alongAssets[j];
      for (let i = 1; i < assets.nodes.length; i++)
        assets.setOperator(operator, i, assetDrift, assetDiffusion);
      operator.factorise(weight);
      rates.setOperator(this.alongRates, j, rateDrift, rateDiffusion);
      this.covariances[j] = j > 0 && j < rates.nodes.length - 1 ? covariance : 0;
    });
    this.alongRates.factorise(weight);
  }

  /** Adds scale·A·u to `target`, off the barrier. */
  private addDerivative(u: readonly Float64Array[], scale: number, target: readonly Float64Array[]): void {
    const slope = this.assets.slope;
    u.forEach((line, j) => {
      const [lower, upper, sums, last] = [u[j - 1] ?? line, u[j + 1] ?? line, target[j], line.length - 1];
      const { below, above } = this.alongAssets[j];
      const [toLower, toUpper] = [this.alongRates.below[j], this.alongRates.above[j]];
      const crossLower = this.covariances[j] * this.rates.slope.below[j];
      const crossUpper = this.covariances[j] * this.rates.slope.above[j];
      const cross = (i: number): number =>
        crossLower * (lower[i] - line[i]) + crossUpper * (upper[i] - line[i]);
      let crossBefore = cross(0);
      let crossHere = cross(1);
      for (let i = 1; i <= last; i++) {
        const here = line[i];
        let sum = toLower * (lower[i] - here) + toUpper * (upper[i] - here) + below[i] * (line[i - 1] - here);
        if (i < last) {
          const crossAfter = cross(i + 1);
          sum += above[i] * (line[i + 1] - here);
          sum += slope.below[i] * (crossBefore - crossHere) + slope.above[i] * (crossAfter - crossHere);
          crossBefore = crossHere;
          crossHere = crossAfter;
        }
        sums[i] += scale * sum;
      }
    });
  }

  private solveInTurn(lines: readonly Float64Array[]): void {
    const barrier = lines.map((line) => line[0]);
    this.alongRates.solveAcross(lines);
    lines.forEach((line, j) => {
      line[0] = barrier[j];
      this.alongAssets[j].solve(line);
    });
  }
}
