// Default probabilities from the gap between risky and default-free zero-coupon prices.
import type { NegativeRule } from '../cds/bootstrap';
import { integralTo, type Curve } from '../curves/curve';
import { termText } from '../dates/term';
import { FLOOR_OR_ALLOW, inPercent, InputError, type Remedy } from '../errors';

export interface YieldPoint {
  readonly time: number;
  readonly defaultFreeFactor: number;
  readonly riskyFactor: number;
  /** The share of the default-free price that default takes away. */
  readonly expectedLoss: number;
}

export const yieldPoints = (times: readonly number[], defaultFree: Curve, risky: Curve): YieldPoint[] =>
  times.map((time) => {
    const [safe, unsafe] = [integralTo(defaultFree, time), integralTo(risky, time)];
    return {
      time,
      defaultFreeFactor: Math.exp(-safe),
      riskyFactor: Math.exp(-unsafe),
      expectedLoss: -Math.expm1(safe - unsafe),
    };
  });

/** Jarrow and Turnbull (1995): with recovery of treasury, expected loss = (1 − R) × default probability. */
export const treasuryProbabilities = (points: readonly YieldPoint[], recovery: number): number[] =>
  points.map(({ expectedLoss }) => expectedLoss / (1 - recovery));

/** A textbook rule of thumb: each period's default probability explains the growth in the price gap. */
export function priceGapProbabilities(points: readonly YieldPoint[], recovery: number): number[] {
  let [cumulative, previousGap] = [0, 0];
  return points.map(({ defaultFreeFactor, expectedLoss }) => {
    const gap = defaultFreeFactor * expectedLoss;
    cumulative += (gap - previousGap) / ((1 - recovery) * defaultFreeFactor);
    previousGap = gap;
    return cumulative;
  });
}

const ROUNDING = 1e-14;

/** Cumulative default probabilities, refused where they reach 1, and treated by `negative` where they fall. */
export function checkedProbabilities(
  times: readonly number[],
  probabilities: readonly number[],
  negative: NegativeRule,
): number[] {
  let previous = 0;
  return probabilities.map((probability, i) => {
    const refuse = (problem: string, remedy?: Remedy): InputError =>
      new InputError(
        'risky',
        `the ${termText(times[i])} yield implies a default probability of ${inPercent(probability)}${problem}`,
        { value: probability, remedy },
      );
    if (!(probability < 1)) throw refuse(', which must be below 100%. Check it, or lower the recovery.');
    if (probability < previous - ROUNDING && negative === 'error') {
      throw refuse(
        `, down from ${inPercent(previous)}. Give yields, not spreads; correct it.`,
        FLOOR_OR_ALLOW,
      );
    }
    previous = negative === 'allow' ? probability : Math.max(probability, previous);
    return previous;
  });
}
