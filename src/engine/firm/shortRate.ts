import { cirTerms } from '../intensity/cir';
import { meanAt, type AffineTerms, type Process } from '../intensity/process';
import { vasicekLogFactor } from '../intensity/vasicek';
import { decayIntegral } from '../math/decay';

/** What the two-factor equation needs to know of the default-free rate. */
export interface ShortRate {
  readonly process: Process;
  /** Of the zero-coupon price for a time to maturity. */
  readonly termsAt: (time: number) => AffineTerms;
  readonly volatilityAt: (rate: number) => number;
  /** A smooth map of [0, 1] onto the rates that matter up to `maturity`. */
  readonly axis: (maturity: number) => (position: number) => number;
}

export const zeroPrice = ({ constant, loading }: AffineTerms, rate: number): number =>
  Math.exp(-constant - loading * rate);

/** In standard deviations. */
const REACH = 5;

/** The span of a path from `start` to `end` with room on each side, even if it has no deviation. */
function spanOf(start: number, end: number, deviation: number): [number, number] {
  const margin = Math.max(REACH * deviation, Math.abs(end - start) / 2, 0.005);
  return [Math.min(start, end) - margin, Math.max(start, end) + margin];
}

export function vasicekRate(process: Process): ShortRate {
  const { start, speed, volatility } = process;
  return {
    process,
    termsAt: (time) => ({
      constant: -vasicekLogFactor({ ...process, start: 0 }, time),
      loading: decayIntegral(speed, time),
    }),
    volatilityAt: () => volatility,
    axis(maturity) {
      const deviation = volatility * Math.sqrt(decayIntegral(2 * speed, maturity));
      const [low, high] = spanOf(start, meanAt(process, maturity), deviation);
      // The forward measure pulls the rate down by up to this.
      const lowest = low - (volatility * decayIntegral(speed, maturity)) ** 2 / 2;
      return (position) => lowest + position * (high - lowest);
    },
  };
}

export function cirRate(process: Process): ShortRate {
  const { start, speed, volatility } = process;
  return {
    process,
    termsAt: (time) => cirTerms(process, time),
    volatilityAt: (rate) => volatility * Math.sqrt(rate),
    // Even in √r, whose volatility is constant; that also crowds the nodes at 0, which the rate may touch.
    axis(maturity) {
      const deviation = (volatility / 2) * Math.sqrt(decayIntegral(speed, maturity));
      const [low, high] = spanOf(Math.sqrt(start), Math.sqrt(meanAt(process, maturity)), deviation);
      const lowest = Math.max(0, low);
      return (position) => (lowest + position * (high - lowest)) ** 2;
    },
  };
}
