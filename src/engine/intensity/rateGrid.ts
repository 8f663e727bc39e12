import { solveTridiagonal } from '../math/tridiagonal';
import { cirTerms } from './cir';
import type { Process } from './process';

const NODES = 401;
/** The grid ends where the rate's density has fallen by e to this power. */
const TAIL_EXPONENT = 20;
/** Added to the top rate, so that a process that stays at 0 still has a grid. */
const MARGIN = 0.01;

/** V_t + κ(θ − r)·V_r + ½σ²r·V_rr = r·V for a square-root rate, on nodes spaced evenly in √r. */
export class RateGrid {
  readonly rates: Float64Array;
  /** The equation's three diagonals. */
  private readonly below = new Float64Array(NODES);
  private readonly centre = new Float64Array(NODES);
  private readonly above = new Float64Array(NODES);

  constructor(
    private readonly process: Process,
    maturity: number,
  ) {
    const { start, speed, level, volatility } = process;
    const tailScale = (volatility ** 2 * cirTerms(process, maturity).loading) / 2;
    const top = (Math.sqrt(Math.max(start, level)) + Math.sqrt(TAIL_EXPONENT * tailScale)) ** 2 + MARGIN;
    const rates = Float64Array.from({ length: NODES }, (_, i) => top * (i / (NODES - 1)) ** 2);
    this.rates = rates;
    rates.forEach((rate, i) => {
      const drift = speed * (level - rate);
      const [down, up] = [rate - rates[i - 1], rates[i + 1] - rate];
      // At both ends the drift points inwards, so a one-sided difference needs no boundary value.
      if (i === 0) this.above[i] = drift / up;
      else if (i === NODES - 1) this.below[i] = -drift / down;
      else {
        this.below[i] = (volatility ** 2 * rate - drift * up) / (down * (down + up));
        this.above[i] = (volatility ** 2 * rate + drift * down) / (up * (down + up));
      }
      this.centre[i] = -this.below[i] - this.above[i] - rate;
    });
  }

  /** A function that takes values one Crank-Nicolson step of `length` back in time, in place. */
  stepper(length: number): (values: Float64Array) => void {
    const below = this.below.map((weight) => (-length / 2) * weight);
    const centre = this.centre.map((weight) => 1 - (length / 2) * weight);
    const above = this.above.map((weight) => (-length / 2) * weight);
    const [halfway, scratch] = [new Float64Array(NODES), new Float64Array(NODES)];
    return (values) => {
      // The step is an implicit half step, extended by as much again.
      halfway.set(values);
      solveTridiagonal(below, centre, above, halfway, scratch);
      for (let i = 0; i < NODES; i++) values[i] = 2 * halfway[i] - values[i];
    };
  }

  /** The value at the process's start, by a parabola through the three nearest nodes. */
  valueAtStart(values: Float64Array): number {
    const { rates } = this;
    const { start } = this.process;
    const nearest = Math.round((NODES - 1) * Math.sqrt(start / rates[NODES - 1]));
    const i = Math.min(Math.max(nearest, 1), NODES - 2);
    const slope = (from: number): number =>
      (values[from + 1] - values[from]) / (rates[from + 1] - rates[from]);
    const bend = (slope(i) - slope(i - 1)) / (rates[i + 1] - rates[i - 1]);
    return values[i - 1] + (start - rates[i - 1]) * (slope(i - 1) + (start - rates[i]) * bend);
  }
}
