import { decayIntegral } from '../math/decay';
import { normalCdf } from '../math/normal';
import type { Process } from './process';

export const PROCESS_KINDS = ['gaussian', 'cir'] as const;
export type ProcessKind = (typeof PROCESS_KINDS)[number];

/** Above this ratio of variance to squared mean, a square-root process is drawn as an exponential. */
const NEAR_ZERO = 1.5;

/** Andersen's (2008) quadratic-exponential draw: never negative, with the given mean and variance. */
function squareRootDraw(mean: number, variance: number, shock: number): number {
  const ratio = variance / (mean * mean);
  if (!(ratio > 1e-30)) return mean;
  if (ratio <= NEAR_ZERO) {
    const squaredShift = 2 / ratio - 1 + Math.sqrt((2 / ratio) * (2 / ratio - 1));
    return (mean / (1 + squaredShift)) * (Math.sqrt(squaredShift) + shock) ** 2;
  }
  const aboveZero = 2 / (ratio + 1);
  const tail = normalCdf(-shock);
  return tail >= aboveZero ? 0 : (mean / aboveZero) * Math.log(aboveZero / tail);
}

/** One simulated path of a process and of its integral, in equal steps that have the exact mean and variance. */
export class ProcessPath {
  value = 0;
  integral = 0;
  private readonly decay: number;
  private readonly span: number;
  /** The variance of a step is fixedVariance + varianceSlope × the value at its start. */
  private readonly fixedVariance: number;
  private readonly varianceSlope: number;

  constructor(
    private readonly process: Process,
    private readonly kind: ProcessKind,
    private readonly step: number,
  ) {
    const { speed, level, volatility } = process;
    this.decay = Math.exp(-speed * step);
    this.span = decayIntegral(speed, step);
    const unitVariance =
      kind === 'cir' ? (level * speed * this.span ** 2) / 2 : decayIntegral(2 * speed, step);
    this.fixedVariance = volatility ** 2 * unitVariance;
    this.varianceSlope = kind === 'cir' ? volatility ** 2 * this.decay * this.span : 0;
  }

  restart(): void {
    this.value = this.process.start;
    this.integral = 0;
  }

  advance(shock: number): void {
    const { level } = this.process;
    const gap = this.value - level;
    const mean = level + gap * this.decay;
    const variance = this.fixedVariance + this.varianceSlope * this.value;
    this.value =
      this.kind === 'cir' ? squareRootDraw(mean, variance, shock) : mean + Math.sqrt(variance) * shock;
    // The mean of the step's integral given both its ends: the trapezoid rule, corrected for reversion.
    this.integral +=
      level * this.step + gap * this.span + ((this.value - mean) * this.span) / (1 + this.decay);
  }
}
