import { decayIntegral } from '../math/decay';

/** dx = speed·(level − x)·dt + volatility·dW (Vasicek), or with volatility·√x·dW (CIR). */
export interface Process {
  readonly start: number;
  readonly speed: number;
  readonly level: number;
  readonly volatility: number;
}

/** E[exp(−∫x)] = exp(−constant − loading·x₀), whatever the start x₀. */
export interface AffineTerms {
  readonly constant: number;
  readonly loading: number;
}

/** E[x] at `time`, for either kind of process. */
export const meanAt = ({ start, speed, level }: Process, time: number): number =>
  level + (start - level) * Math.exp(-speed * time);

/** E[∫x] up to `time`, for either kind of process. */
export const meanIntegral = ({ start, speed, level }: Process, time: number): number =>
  level * time + (start - level) * decayIntegral(speed, time);

/** Roughly the fastest rate a year at which exp(−∫x) and the process's own moments change. */
export const paceOf = ({ start, speed, level, volatility }: Process): number =>
  speed + 2 * volatility + Math.abs(start) + Math.sqrt(Math.abs(level) * speed);
